#include "ui/document/edit.h"
#include "ui/document/edits.h"
#include "ui/document/site_references.h"

#include <QStringList>

#include <waypost/error.h>

#include <algorithm>
#include <string_view>
#include <unordered_map>
#include <unordered_set>

namespace waypost::ui {
namespace {

using IdSet = std::unordered_set<std::string_view>;

/// What the swap of SiteReferences may change.
constexpr Document::Changes referenceChanges =
    Document::CurrentAssumptions | Document::CurrentSchedule | Document::OwnSites;

/// Takes sites out of a study with their flows and distances, and puts them back.
class SiteRemoval {
public:
    SiteRemoval(std::vector<int> indices, SiteReferences references)
        : indices_(std::move(indices)), references_(std::move(references)) {}

    void operator()(Study& study) {
        if (sites_.empty()) {
            takeOut(study);
        } else {
            putBack(study);
        }
        references_.swapWith(study);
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
            keepLostFlows(study.flows, index, newIndex);
        }
        study.flows = study.flows.renumbered(newIndex, static_cast<int>(kept.size()));
        distances_ = study.distances;
        if (distances_) study.distances = distances_->renumbered(newIndex, static_cast<int>(kept.size()));
        study.sites = std::move(kept);
    }

    void keepLostFlows(const Flows& flows, int origin, const std::vector<int>& newIndex) {
        constexpr std::size_t stepsOfLookUp = 16;
        const bool stays = newIndex[origin] >= 0;
        if (stays && stepsOfLookUp * indices_.size() < flows.from(origin).size()) {
            for (const int removed : indices_) {
                const double volume = flows.volume(origin, removed);
                if (volume != 0) flows_.push_back({origin, removed, volume});
            }
            return;
        }
        for (const Flow& flow : flows.from(origin)) {
            if (!stays || newIndex[flow.destination] < 0) flows_.push_back(flow);
        }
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
        study.distances = std::exchange(distances_, std::nullopt);
        study.sites = std::move(all);
        sites_.clear();
    }

    std::vector<int> indices_;
    SiteReferences references_;
    std::vector<Site> sites_;
    std::vector<Flow> flows_;
    std::optional<Distances> distances_;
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

/// The distances of `study`, for another list of sites.
std::optional<Distances> distancesAmong(const std::vector<Site>& sites, const Study& study) {
    if (!study.distances) return std::nullopt;
    std::unordered_map<std::string_view, int> indices;
    for (int index = 0; index < std::ssize(sites); ++index) indices.emplace(sites[index].id, index);
    std::vector<int> newIndex;
    newIndex.reserve(study.sites.size());
    for (const Site& site : study.sites)
        newIndex.push_back(indices.contains(site.id) ? indices[site.id] : -1);
    return study.distances->renumbered(newIndex, static_cast<int>(sites.size()));
}

void warnOfLostSites(Study& study, const QString& warning, const std::set<std::string>& ids) {
    if (ids.empty()) return;
    QStringList list;
    for (const std::string& id : ids) list << QString::fromStdString(id);
    study.warnings.push_back(warning.arg(list.join(QStringLiteral(", "))).toStdString());
}

bool hasAttributeColumn(const Study& study, const std::string& column) {
    return std::ranges::find(study.attributeColumns, column) != study.attributeColumns.end();
}

std::string freeHeading(const Study& study, const QString& wanted) {
    const QString heading = wanted.simplified();
    if (heading.isEmpty()) throw InputError(Edit::tr("A column needs a heading.").toStdString());
    if (hasAttributeColumn(study, heading.toStdString())) {
        const QString message = Edit::tr("There is a column called “%1” already. Choose another heading.");
        throw InputError(message.arg(heading).toStdString());
    }
    return heading.toStdString();
}

/// Swaps the list of columns, and these cells of one column.
Edit::Swap attributeSwap(std::vector<std::string> columns, std::string column,
                         std::vector<AttributeCell> cells) {
    return [columns = std::move(columns), column = std::move(column),
            held = std::move(cells)](Study& study) mutable {
        std::swap(study.attributeColumns, columns);
        for (AttributeCell& cell : held) {
            auto& attributes = study.sites[cell.site].attributes;
            std::swap(attributes[column], cell.text);
            if (attributes[column].empty()) attributes.erase(column);
        }
    };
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
    std::optional<SiteReferences> references;
    if (!newIds.empty()) {
        IdSet ids = idsOf(study.sites);
        for (const auto& [oldId, newId] : newIds) ids.erase(oldId);
        for (const auto& [oldId, newId] : newIds) claimId(ids, newId);
        references.emplace(study).renameSites(newIds);
    }
    const Document::Changes changes =
        references ? referenceChanges | Document::SiteFields : Document::SiteFields;
    Edit::push(document, text, changes,
               [held = std::move(edits), references = std::move(references)](Study& edited) mutable {
                   for (SiteEdit& edit : held) std::swap(edited.sites[edit.index], edit.site);
                   if (references) references->swapWith(edited);
               });
}

void addSites(Document& document, std::vector<Site> sites) {
    if (sites.empty()) return;
    const Study& study = document.study();
    IdSet ids = idsOf(study.sites);
    for (const Site& site : sites) {
        if (!site.id.empty()) claimId(ids, site.id);
    }

    // A rule that outlived its site must not pass to a stranger.
    const std::set<std::string> spokenFor = SiteReferences(study).idsInRulesAndPins();
    ids.insert(spokenFor.begin(), spokenFor.end());
    std::size_t number = study.sites.size();
    for (Site& site : sites) {
        while (site.id.empty()) {
            if (std::string id = std::to_string(++number); !ids.contains(id)) site.id = std::move(id);
        }
    }

    Flows flows = study.flows;
    flows.addSites(static_cast<int>(sites.size()));
    std::optional<Distances> distances = study.distances;
    if (distances) distances->addSites(static_cast<int>(sites.size()));
    const QString text = Edit::tr("Add (site|%Ln sites)", nullptr, static_cast<int>(sites.size()));
    Edit::push(document, text, Document::Tables,
               [held = std::move(sites), flows = std::move(flows),
                distances = std::move(distances)](Study& edited) mutable {
                   std::swap(edited.flows, flows);
                   std::swap(edited.distances, distances);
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
    const auto isGone = [&](const std::string& id) { return ids.contains(id); };
    SiteReferences references(study);
    references.dropStatuses(isGone);
    references.dropPins(isGone);
    references.dropOwnSites(isGone);
    const QString text =
        sites.size() == 1 ? Edit::tr("Remove %1").arg(QString::fromStdString(study.sites[sites[0]].label()))
                          : Edit::tr("Remove %Ln site(s)", nullptr, static_cast<int>(sites.size()));
    Edit::push(document, text, referenceChanges | Document::Tables,
               SiteRemoval(std::move(sites), std::move(references)));
}

void setCoordinates(Document& document, Coordinates coordinates) {
    Edit::assign(
        document, Edit::tr("Change the kind of positions"), Document::SiteFields,
        [](auto& study) -> auto& { return study.coordinates; }, coordinates);
}

void setFoundPositions(Document& document, std::span<const SitePosition> found) {
    const Study& study = document.study();
    const auto isGiven = [](const Site& site) { return site.position && !site.located; };
    const bool isGeographic = study.coordinates == Coordinates::Geographic;
    if (!isGeographic && std::ranges::any_of(study.sites, isGiven)) {
        throw InputError(
            Edit::tr(
                "The study's positions are planar x and y, so latitudes and longitudes cannot join them.")
                .toStdString());
    }
    std::vector<SiteEdit> edits;
    for (const SitePosition& place : found) {
        const Site& site = study.sites.at(place.index);
        if (isGiven(site) || site.position == place.position) continue;
        Site& placed = edits.emplace_back(SiteEdit{place.index, site}).site;
        placed.position = place.position;
        placed.located = true;
    }
    if (edits.empty()) return;
    const QString text = Edit::tr("Locate sites");
    const UndoStep step(document, text);
    setCoordinates(document, Coordinates::Geographic);
    setSites(document, std::move(edits), text);
}

void moveSite(Document& document, int site, Position position) {
    Site moved = document.study().sites.at(site);
    moved.position = position;
    moved.located = false;
    setSites(document, {{site, moved}}, Edit::tr("Move %1").arg(QString::fromStdString(moved.label())));
}

void setAttributes(Document& document, const std::string& column, std::span<const AttributeCell> cells,
                   const QString& text) {
    const Study& study = document.study();
    std::map<int, std::string_view> lastTexts;
    for (const AttributeCell& cell : cells) lastTexts[cell.site] = cell.text;
    std::vector<AttributeCell> changed;
    for (const auto& [site, newText] : lastTexts) {
        const auto& attributes = study.sites.at(site).attributes;
        const auto cell = attributes.find(column);
        if (cell == attributes.end() ? !newText.empty() : cell->second != newText) {
            changed.push_back({site, std::string(newText)});
        }
    }
    std::vector<std::string> columns = study.attributeColumns;
    Document::Changes changes = Document::SiteFields;
    if (!hasAttributeColumn(study, column)) {
        columns.push_back(column);
        changes |= Document::AttributeColumns;
    } else if (changed.empty()) {
        return;
    }
    Edit::push(document, text, changes, attributeSwap(std::move(columns), column, std::move(changed)));
}

void addAttributeColumn(Document& document, const QString& heading) {
    setAttributes(document, freeHeading(document.study(), heading), {}, Edit::tr("Add column"));
}

void renameAttributeColumn(Document& document, const std::string& column, const QString& heading) {
    const Study& study = document.study();
    if (!hasAttributeColumn(study, column) || heading.simplified().toStdString() == column) return;
    std::string newColumn = freeHeading(study, heading);
    SiteReferences references(study);
    references.renameColumn(column, newColumn);
    Edit::push(document, Edit::tr("Rename column"),
               Document::AttributeColumns | Document::SiteFields | Document::CurrentAssumptions,
               [from = column, to = std::move(newColumn),
                references = std::move(references)](Study& edited) mutable {
                   std::ranges::replace(edited.attributeColumns, from, to);
                   for (Site& site : edited.sites) {
                       if (auto cell = site.attributes.extract(from))
                           site.attributes[to] = std::move(cell.mapped());
                   }
                   references.swapWith(edited);
                   std::swap(from, to);
               });
}

void removeAttributeColumn(Document& document, const std::string& column) {
    const Study& study = document.study();
    std::vector<std::string> columns = study.attributeColumns;
    if (std::erase(columns, column) == 0) return;
    std::vector<AttributeCell> blanks;
    for (int site = 0; site < std::ssize(study.sites); ++site) {
        if (study.sites[site].attributes.contains(column)) blanks.push_back({site, {}});
    }
    Edit::push(document, Edit::tr("Remove the column %1").arg(QString::fromStdString(column)),
               Document::AttributeColumns | Document::SiteFields,
               attributeSwap(std::move(columns), column, std::move(blanks)));
}

void setDistances(Document& document, std::optional<Distances> distances) {
    Q_ASSERT(!distances || distances->siteCount() == std::ssize(document.study().sites));
    const QString text =
        distances ? Edit::tr("Change the distance table") : Edit::tr("Remove the distance table");
    Edit::assign(
        document, text, Document::DistanceTable, [](auto& study) -> auto& { return study.distances; },
        std::move(distances));
}

void replaceTables(Document& document, Study imported) {
    const Study& before = document.study();
    if (!imported.distances) imported.distances = distancesAmong(imported.sites, before);
    Q_ASSERT(!imported.distances || imported.distances->siteCount() == std::ssize(imported.sites));

    const IdSet ids = idsOf(imported.sites);
    const auto isGone = [&](const std::string& id) { return !ids.contains(id); };
    SiteReferences references(before);
    warnOfLostSites(imported,
                    Edit::tr("A scenario set the status of sites that the new tables do not have: %1."),
                    references.dropStatuses(isGone));
    warnOfLostSites(imported,
                    Edit::tr("Your own order or network had sites that the new tables do not have: %1."),
                    references.dropOwnSites(isGone));
    std::set<std::string> named = references.idsInRulesAndPins();
    std::erase_if(named, std::not_fn(isGone));
    warnOfLostSites(
        imported, Edit::tr("Rules or roll-out pins name sites that the new tables do not have: %1."), named);

    std::vector<Estimate> estimates;
    for (const Scenario& scenario : before.scenarios) {
        const auto shared = std::ranges::find(imported.scenarios, scenario.name, &Scenario::name);
        estimates.push_back((shared == imported.scenarios.end() ? scenario : *shared).assumptions.estimate);
    }
    Edit::push(document, Edit::tr("Import tables"),
               referenceChanges | Document::Tables | Document::AttributeColumns | Document::Description,
               [held = std::move(imported), references = std::move(references),
                estimates = std::move(estimates)](Study& study) mutable {
                   std::swap(study.coordinates, held.coordinates);
                   std::swap(study.sites, held.sites);
                   std::swap(study.attributeColumns, held.attributeColumns);
                   std::swap(study.flows, held.flows);
                   std::swap(study.distances, held.distances);
                   std::swap(study.sources, held.sources);
                   std::swap(study.warnings, held.warnings);
                   references.swapWith(study);
                   for (std::size_t index = 0; index < estimates.size(); ++index) {
                       std::swap(study.scenarios[index].assumptions.estimate, estimates[index]);
                   }
               });
}

}  // namespace waypost::ui
