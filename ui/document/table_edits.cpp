#include "ui/document/edit.h"
#include "ui/document/edits.h"

#include <QStringList>

#include <waypost/error.h>

#include <algorithm>
#include <string_view>
#include <unordered_set>

namespace waypost::ui {
namespace {

using IdSet = std::unordered_set<std::string_view>;

/// The statuses of every scenario, for the edits that change which ids exist.
class ScenarioStatuses {
public:
    /// `newId` gives what becomes of an id; an empty one drops the status.
    ScenarioStatuses(const Study& study, const std::function<std::string(const std::string&)>& newId) {
        for (const Scenario& scenario : study.scenarios) {
            auto& kept = statuses_.emplace_back();
            for (const auto& [id, status] : scenario.assumptions.statuses) {
                if (std::string renamed = newId(id); !renamed.empty()) kept[std::move(renamed)] = status;
            }
        }
    }

    void swapWith(Study& study) {
        for (std::size_t index = 0; index < statuses_.size(); ++index) {
            std::swap(study.scenarios[index].assumptions.statuses, statuses_[index]);
        }
    }

private:
    std::vector<std::map<std::string, Status>> statuses_;
};

/// Takes sites out of a study with their flows, and puts them back.
class SiteRemoval {
public:
    SiteRemoval(std::vector<int> indices, ScenarioStatuses statuses)
        : indices_(std::move(indices)), statuses_(std::move(statuses)) {}

    void operator()(Study& study) {
        if (sites_.empty()) {
            takeOut(study);
        } else {
            putBack(study);
        }
        statuses_.swapWith(study);
    }

private:
    void takeOut(Study& study) {
        std::vector<int> newIndex(study.sites.size());
        for (const int index : indices_) newIndex[index] = -1;
        std::vector<Site> kept;
        for (int index = 0; index < std::ssize(newIndex); ++index) {
            const bool stays = newIndex[index] == 0;
            if (stays) newIndex[index] = static_cast<int>(kept.size());
            (stays ? kept : sites_).push_back(std::move(study.sites[index]));
            for (const Flow& flow : study.flows.from(index)) {
                if (!stays || newIndex[flow.destination] < 0) flows_.push_back(flow);
            }
        }
        study.flows = study.flows.renumbered(newIndex, static_cast<int>(kept.size()));
        study.sites = std::move(kept);
    }

    void putBack(Study& study) {
        std::vector<Site> all(study.sites.size() + sites_.size());
        std::vector<int> newIndex;
        std::size_t returned = 0;
        for (int index = 0; index < std::ssize(all); ++index) {
            if (returned < indices_.size() && indices_[returned] == index) {
                all[index] = std::move(sites_[returned++]);
            } else {
                all[index] = std::move(study.sites[newIndex.size()]);
                newIndex.push_back(index);
            }
        }
        study.flows = study.flows.renumbered(newIndex, static_cast<int>(all.size()));
        study.flows.set(std::exchange(flows_, {}));
        study.sites = std::move(all);
        sites_.clear();
    }

    std::vector<int> indices_;
    ScenarioStatuses statuses_;
    std::vector<Site> sites_;
    std::vector<Flow> flows_;
};

IdSet idsOf(const std::vector<Site>& sites) {
    IdSet ids(sites.size());
    for (const Site& site : sites) ids.insert(site.id);
    return ids;
}

void claimId(IdSet& ids, const std::string& id) {
    if (id.empty()) throw InputError(Edit::tr("A site needs an id.").toStdString());
    if (!ids.insert(id).second) {
        const QString message = Edit::tr("Another site has the id “%1” already.");
        throw InputError(message.arg(QString::fromStdString(id)).toStdString());
    }
}

}  // namespace

UndoStep::UndoStep(Document& document, const QString& text) : document_(document) {
    document_.undoStack()->beginMacro(text);
}

UndoStep::~UndoStep() {
    document_.undoStack()->endMacro();
}

void setFlows(Document& document, std::vector<Flow> cells, const QString& text) {
    const Flows& flows = document.study().flows;
    const auto isThere = [&](const Flow& cell) {
        return flows.volume(cell.origin, cell.destination) == cell.volume;
    };
    if (std::ranges::all_of(cells, isThere)) return;
    Edit::push(document, text, Document::FlowCells, [held = std::move(cells)](Study& study) mutable {
        std::vector<Flow> replaced = held;
        for (Flow& cell : replaced) cell.volume = study.flows.volume(cell.origin, cell.destination);
        study.flows.set(held);
        held = std::move(replaced);
    });
}

void replaceFlows(Document& document, Flows flows, const QString& text) {
    Q_ASSERT(flows.siteCount() == document.study().flows.siteCount());
    Edit::assign(
        document, text, Document::FlowCells, [](auto& study) -> auto& { return study.flows; },
        std::move(flows));
}

void adoptEstimatedFlows(Document& document, Flows flows, const QString& warning) {
    std::vector<std::string> warnings = document.study().warnings;
    warnings.push_back(warning.toStdString());
    Edit::push(document, Edit::tr("Make the estimate editable"),
               Document::FlowCells | Document::CurrentAssumptions | Document::Description,
               [flows = std::move(flows), warnings = std::move(warnings),
                estimate = Estimate::None](Study& study) mutable {
                   std::swap(study.flows, flows);
                   std::swap(study.warnings, warnings);
                   std::swap(study.scenario().assumptions.estimate, estimate);
               });
}

void setSites(Document& document, std::vector<SiteEdit> edits, const QString& text) {
    const Study& study = document.study();
    std::erase_if(edits, [&](const SiteEdit& edit) { return study.sites.at(edit.index) == edit.site; });
    if (edits.empty()) return;

    std::map<std::string, std::string> newIds;
    for (const SiteEdit& edit : edits) {
        const std::string& oldId = study.sites[edit.index].id;
        if (oldId != edit.site.id) newIds[oldId] = edit.site.id;
    }
    std::optional<ScenarioStatuses> statuses;
    if (!newIds.empty()) {
        IdSet ids = idsOf(study.sites);
        for (const auto& [oldId, newId] : newIds) ids.erase(oldId);
        for (const auto& [oldId, newId] : newIds) claimId(ids, newId);
        statuses.emplace(study, [&](const std::string& id) { return newIds.contains(id) ? newIds[id] : id; });
    }
    Edit::push(document, text, Document::SiteFields,
               [held = std::move(edits), statuses = std::move(statuses)](Study& edited) mutable {
                   for (SiteEdit& edit : held) std::swap(edited.sites[edit.index], edit.site);
                   if (statuses) statuses->swapWith(edited);
               });
}

void addSites(Document& document, std::vector<Site> sites) {
    if (sites.empty()) return;
    const Study& study = document.study();
    IdSet ids = idsOf(study.sites);
    for (const Site& site : sites) {
        if (!site.id.empty()) claimId(ids, site.id);
    }
    std::size_t number = study.sites.size();
    for (Site& site : sites) {
        while (site.id.empty()) {
            if (std::string id = std::to_string(++number); !ids.contains(id)) site.id = std::move(id);
        }
    }

    Flows flows = study.flows;
    flows.addSites(static_cast<int>(sites.size()));
    const QString text =
        sites.size() == 1 ? Edit::tr("Add site") : Edit::tr("Add %L1 sites").arg(sites.size());
    Edit::push(document, text, Document::Tables,
               [held = std::move(sites), flows = std::move(flows)](Study& edited) mutable {
                   std::swap(edited.flows, flows);
                   if (edited.flows.siteCount() > flows.siteCount()) {
                       edited.sites.insert(edited.sites.end(), held.begin(), held.end());
                   } else {
                       edited.sites.resize(edited.sites.size() - held.size());
                   }
               });
}

void removeSites(Document& document, std::vector<int> sites) {
    if (sites.empty()) return;
    std::ranges::sort(sites);
    sites.erase(std::unique(sites.begin(), sites.end()), sites.end());

    const Study& study = document.study();
    IdSet ids;
    for (const int site : sites) ids.insert(study.sites.at(site).id);
    ScenarioStatuses statuses(study, [&](const std::string& id) { return ids.contains(id) ? "" : id; });
    const QString text =
        sites.size() == 1 ? Edit::tr("Remove %1").arg(QString::fromStdString(study.sites[sites[0]].label()))
                          : Edit::tr("Remove %L1 sites").arg(sites.size());
    Edit::push(document, text, Document::Tables, SiteRemoval(std::move(sites), std::move(statuses)));
}

void setCoordinates(Document& document, Coordinates coordinates) {
    Edit::assign(
        document, Edit::tr("Change the kind of positions"), Document::SiteFields,
        [](auto& study) -> auto& { return study.coordinates; }, coordinates);
}

void replaceTables(Document& document, Study imported) {
    const IdSet ids = idsOf(imported.sites);
    QStringList lost;
    ScenarioStatuses statuses(document.study(), [&](const std::string& id) {
        if (ids.contains(id)) return id;
        lost << QString::fromStdString(id);
        return std::string();
    });
    if (!lost.isEmpty()) {
        lost.removeDuplicates();
        const QString warning =
            Edit::tr("A scenario set the status of sites that the new tables do not have: %1.");
        imported.warnings.push_back(warning.arg(lost.join(QStringLiteral(", "))).toStdString());
    }
    Edit::push(document, Edit::tr("Import tables"), Document::Tables | Document::Description,
               [held = std::move(imported), statuses = std::move(statuses)](Study& study) mutable {
                   std::swap(study.coordinates, held.coordinates);
                   std::swap(study.sites, held.sites);
                   std::swap(study.flows, held.flows);
                   std::swap(study.sources, held.sources);
                   std::swap(study.warnings, held.warnings);
                   statuses.swapWith(study);
               });
}

void setTitle(Document& document, const QString& title) {
    Edit::assign(
        document, Edit::tr("Change title"), Document::Description,
        [](auto& study) -> auto& { return study.title; }, title.toStdString(), QStringLiteral("title"));
}

}  // namespace waypost::ui
