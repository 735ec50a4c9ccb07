#include "io/tables/reading/update.h"

#include "io/tables/cells/text.h"
#include "io/tables/layout/flow_layout.h"

#include <algorithm>
#include <set>

namespace waypost::io {

FlowTable flowTableOf(const Study& study) {
    FlowTable table;
    std::vector<int> labelOf(study.sites.size(), -1);
    const auto label = [&](int site) {
        if (labelOf[site] < 0) {
            labelOf[site] = table.add(study.sites[site].id, 0);
            table.labels.back().name = study.sites[site].name;
        }
        return labelOf[site];
    };
    for (int site = 0; site < study.flows.siteCount(); ++site) {
        for (const Flow& flow : study.flows.from(site)) {
            const int origin = label(flow.origin);
            table.addFlow(origin, label(flow.destination), flow.volume, 0);
        }
    }
    return table;
}

void addNewSites(const FlowTable& table, std::vector<Site>& sites, Remarks& remarks) {
    KnownIds known;
    for (const Site& site : sites) known.insert(looseKey(site.id));
    std::vector<std::string> added;
    bool anyKnown = false;
    for (const Label& label : table.labels) {
        if (label.isDropped) continue;
        if (known.contains(looseKey(label.id)) ||
            (!label.name.empty() && known.contains(looseKey(label.name)))) {
            anyKnown = true;
        } else {
            added.push_back(label.id);
        }
    }
    // Flows that share no id with the study belong to another, and matching will refuse them.
    if (added.empty() || !anyKnown) return;
    for (const std::string& id : added) sites.push_back({.id = id});
    remarks.push_back({{},
                       "Added " + counted(added.size(), "site") +
                           " that the study did not have: " + listedInQuotes(added) + "."});
}

Remarks adaptScenarios(Study& study, const Study* before, bool importedFlows) {
    const bool hasVolumes =
        std::ranges::any_of(study.sites, [](const Site& site) { return site.volume.has_value(); });
    const bool hadFlows = before != nullptr && before->flows.count() > 0;
    const bool flowsArrived = importedFlows && !hadFlows && study.flows.count() > 0;
    std::set<std::string_view> ids;
    for (const Site& site : study.sites) ids.insert(site.id);

    Remarks remarks;
    for (Scenario& scenario : study.scenarios) {
        Assumptions& assumptions = scenario.assumptions;
        if (!importedFlows && !hadFlows && hasVolumes && assumptions.estimate == Estimate::None) {
            assumptions.estimate = Estimate::Proportional;
        } else if (flowsArrived && assumptions.estimate != Estimate::None) {
            assumptions.estimate = Estimate::None;
            remarks.push_back({{},
                               "The scenario " + inQuotes(scenario.name) +
                                   " now uses these flows instead of an estimate."});
        }
        std::vector<std::string> gone;
        for (const auto& [id, status] : assumptions.statuses) {
            if (!ids.contains(id)) gone.push_back(id);
        }
        for (const std::string& id : gone) assumptions.statuses.erase(id);
        if (!gone.empty()) {
            remarks.push_back({{},
                               "The scenario " + inQuotes(scenario.name) + " required or excluded " +
                                   listedInQuotes(gone) + ", which the study no longer has."});
        }
    }
    return remarks;
}

}  // namespace waypost::io
