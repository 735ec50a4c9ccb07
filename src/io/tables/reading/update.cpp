#include "io/tables/reading/update.h"

#include "io/tables/cells/text.h"
#include "io/tables/layout/flow_layout.h"
#include "io/tables/reading/site_index.h"
#include "model/message.h"

#include <algorithm>
#include <set>

namespace waypost::io {
namespace {

/// What a scenario's rules and schedule name, and the study lacks.
std::vector<std::string> namedInVain(const Scenario& scenario, const Study& study,
                                     const std::set<std::string_view>& ids) {
    std::vector<std::string> gone;
    const auto expect = [&](const std::string& name, bool found) {
        if (!found && std::ranges::count(gone, name) == 0) gone.push_back(name);
    };
    for (const Rule& rule : scenario.assumptions.rules) {
        if (const auto* const quota = std::get_if<Quota>(&rule.condition)) {
            expect(quota->column, std::ranges::count(study.attributeColumns, quota->column) > 0);
        } else if (const auto* const rivals = std::get_if<AtMostOne>(&rule.condition)) {
            for (const std::string& id : rivals->sites) expect(id, ids.contains(id));
        } else if (const auto* const partners = std::get_if<Together>(&rule.condition)) {
            for (const std::string& id : partners->sites) expect(id, ids.contains(id));
        }
    }
    if (scenario.schedule) {
        for (const auto& [id, timing] : scenario.schedule->pins) expect(id, ids.contains(id));
    }
    return gone;
}

}  // namespace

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
    remarks.push_back(
        {{},
         Message::tr("Added %Ln site(s) that the study did not have: %1.", nullptr, added.size())
             .arg(listedInQuotes(added))});
}

void carryOver(const Study& before, Study& study, Remarks& remarks) {
    if (!before.distances && std::ranges::none_of(before.sites, &Site::located)) return;
    const SiteIndex index(study.sites);
    std::vector<int> newIndex;
    std::vector<bool> isOld(study.sites.size());
    for (const Site& old : before.sites) newIndex.push_back(index.find(old.id));
    // A site whose id is spelt as before has the first claim.
    for (const bool exact : {true, false}) {
        for (std::size_t old = 0; old < newIndex.size(); ++old) {
            int& site = newIndex[old];
            if (site < 0 || (study.sites[site].id == before.sites[old].id) != exact) continue;
            if (isOld[site]) {
                site = -1;
            } else {
                isOld[site] = true;
            }
        }
    }
    for (std::size_t old = 0; old < newIndex.size(); ++old) {
        const bool fits = study.coordinates == Coordinates::None || study.coordinates == before.coordinates;
        if (newIndex[old] < 0 || !before.sites[old].located || !fits) continue;
        Site& site = study.sites[newIndex[old]];
        if (site.position || site.name != before.sites[old].name) continue;
        site.position = before.sites[old].position;
        site.located = true;
        study.coordinates = before.coordinates;
    }

    if (!before.distances) return;
    study.distances = before.distances->renumbered(newIndex, static_cast<int>(study.sites.size()));
    std::vector<std::string> added;
    for (std::size_t site = 0; site < isOld.size(); ++site) {
        if (!isOld[site]) added.push_back(study.sites[site].id);
    }
    if (!added.empty()) {
        remarks.push_back(
            {{}, Message::tr("The study's table of distances lacks %1.").arg(listedInQuotes(added))});
    }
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
                               Message::tr("The scenario %1 now uses these flows instead of an estimate.")
                                   .arg(inQuotes(scenario.name))});
        }
        std::vector<std::string> gone;
        for (const auto& [id, status] : assumptions.statuses) {
            if (!ids.contains(id)) gone.push_back(id);
        }
        for (const std::string& id : gone) assumptions.statuses.erase(id);
        if (!gone.empty()) {
            remarks.push_back(
                {{},
                 Message::tr("The scenario %1 required or excluded %2, which the study no longer has.")
                     .arg(inQuotes(scenario.name), listedInQuotes(gone))});
        }
        gone = namedInVain(scenario, study, ids);
        if (!gone.empty()) {
            remarks.push_back({{},
                               Message::tr("The rules or the schedule of the scenario %1 name %2, which the "
                                           "study no longer has. They were kept.")
                                   .arg(inQuotes(scenario.name), listedInQuotes(gone))});
        }
    }
    return remarks;
}

}  // namespace waypost::io
