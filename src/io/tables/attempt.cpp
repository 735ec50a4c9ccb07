#include "io/tables/attempt.h"

#include "io/tables/cells/text.h"
#include "io/tables/cells/vocabulary.h"
#include "io/tables/layout/site_layout.h"
#include "io/tables/limits.h"
#include "io/tables/pair_table.h"
#include "io/tables/reading/distances.h"
#include "io/tables/reading/matching.h"
#include "io/tables/reading/positions.h"
#include "io/tables/reading/projection.h"
#include "io/tables/reading/provenance.h"
#include "io/tables/reading/update.h"
#include "io/tables/review/review.h"
#include "model/message.h"

#include <algorithm>
#include <unordered_map>

namespace waypost::io {
namespace {

/// The two tables explain each other: the site table's cells show which columns of the flows hold ids, and
/// the flows' ids then show which column of the site table does.
class Importer {
public:
    Importer(const ImportRequest& request, const Study* base, const AttemptControl& control)
        : request_(request), base_(base), control_(control), study_(base != nullptr ? *base : Study{}) {}

    ImportAttempt run() {
        if (request_.sites) {
            attempt_.sites.emplace().place.file = displayNameOf(*request_.sites, TableKind::Sites);
        }
        if (request_.flows) {
            attempt_.flows.emplace().place.file = displayNameOf(*request_.flows, TableKind::Flows);
        }
        if (request_.distances) {
            attempt_.distances.emplace().place.file =
                displayNameOf(*request_.distances, TableKind::Distances);
        }
        const auto tryTo = [&](TableKind table, void (Importer::*step)()) {
            try {
                (this->*step)();
            } catch (const TableError& error) {
                if (attempt_.error) return;
                attempt_.error = findingOf(table, error.remark());
                attempt_.choice = error.choice();
            }
        };
        // Each table is taken as far as it goes even if the other fails, so that both can be shown.
        if (request_.sites) tryTo(TableKind::Sites, &Importer::loadSites);
        if (request_.flows) tryTo(TableKind::Flows, &Importer::readFlows);
        if (siteGrid_.size() > 0) tryTo(TableKind::Sites, &Importer::readSiteTable);
        if (!attempt_.error && (request_.sites || request_.flows)) tryTo(mainTable(), &Importer::assemble);
        if (!attempt_.error && request_.distances) tryTo(TableKind::Distances, &Importer::readDistances);

        for (const Remark& remark : siteRemarks_) {
            attempt_.warnings.push_back(findingOf(TableKind::Sites, remark));
        }
        for (const Remark& remark : flowRemarks_) {
            attempt_.warnings.push_back(findingOf(TableKind::Flows, remark));
        }
        for (const Remark& remark : distanceRemarks_) {
            attempt_.warnings.push_back(findingOf(TableKind::Distances, remark));
        }
        if (!attempt_.error) finish();
        return std::move(attempt_);
    }

private:
    static constexpr int mostIdColumns = 12;

    [[nodiscard]] TableKind mainTable() const { return request_.flows ? TableKind::Flows : TableKind::Sites; }

    [[nodiscard]] Finding findingOf(TableKind table, const Remark& remark) const {
        const std::optional<TablePreview>& preview = table == TableKind::Sites   ? attempt_.sites
                                                     : table == TableKind::Flows ? attempt_.flows
                                                                                 : attempt_.distances;
        return {table, remark.lines.first(), preview->place.describe(remark)};
    }

    [[nodiscard]] ReadProgress progressBetween(double from, double to) const {
        if (!control_.progress) return {};
        return [=, this](double share) { control_.progress(from + (to - from) * share); };
    }

    void loadSites() {
        const OpenedTable table(*request_.sites, TableKind::Sites, control_.stop, *attempt_.sites,
                                siteRemarks_);
        const std::unique_ptr<RowReader> rows =
            table.read(progressBetween(0, request_.flows || request_.distances ? 0.05 : 0.9));
        constexpr std::size_t roomForTitles = 1000;
        Grid grid;
        for (Row row; rows->next(row); grid.add(row)) {
            if (static_cast<std::size_t>(grid.size()) > limits::sites + roomForTitles) {
                throw TableError(Message::tr("There are more than %Ln site(s), which is the limit.", nullptr,
                                             limits::sites));
            }
            if (grid.cellCount() > limits::siteTableCells || grid.byteCount() > limits::heldBytes) {
                throw TableError(Message::tr("A site table is limited to %Ln cell(s) and %1 MB. Remove the "
                                             "columns that are not needed.",
                                             nullptr, limits::siteTableCells)
                                     .arg(std::to_string(limits::heldBytes / limits::megabyte)));
            }
        }
        siteGrid_ = std::move(grid);
        attempt_.sites->dialect = rows->dialect();
        for (Remark& remark : rows->remarks()) siteRemarks_.push_back(std::move(remark));
    }

    /// Every text that could be a site's id.
    [[nodiscard]] KnownIds possibleSiteIds() const {
        KnownIds ids;
        for (const Row& row : siteGrid_) {
            throwIfStopped(control_.stop);
            for (int column = 0; column < std::min(row.width(), mostIdColumns); ++column) {
                if (!row.text(column).empty()) ids.insert(looseKey(row.text(column)));
            }
        }
        if (!request_.sites) {
            for (const Site& site : study_.sites) ids.insert(looseKey(site.id));
        }
        return ids;
    }

    /// Those of them that stand in several rows, as a region does, and so are no ids.
    [[nodiscard]] KnownIds textsOfSeveralSites() const {
        std::unordered_map<std::string, int> firstLine;
        KnownIds texts;
        for (const Row& row : siteGrid_) {
            throwIfStopped(control_.stop);
            for (int column = 0; column < std::min(row.width(), mostIdColumns); ++column) {
                const auto first = firstLine.try_emplace(looseKey(row.text(column)), row.line).first;
                if (first->second != row.line) texts.insert(first->first);
            }
        }
        return texts;
    }

    void readFlows() {
        TablePreview& preview = *attempt_.flows;
        const KnownIds siteIds = possibleSiteIds();
        PairTable table(*request_.flows, TableKind::Flows, siteIds, control_.stop, preview, flowRemarks_);
        if (control_.onPreview && !preview.rows->isWhole()) control_.onPreview(attempt_);
        flows_ = table.read(progressBetween(0.05, request_.distances ? 0.5 : 0.9));
        flowHints_ = table.markHints();

        std::optional<KnownIds> grouping;
        const auto isListed = [&](std::string_view id) {
            const std::string key = looseKey(id);
            if (!siteIds.contains(key)) return false;
            if (!grouping) grouping = textsOfSeveralSites();
            return !grouping->contains(key);
        };
        const Review review{flows_, preview.layout, isListed, control_.stop, flowRemarks_};
        settleLabels(review, !siteIds.empty());
        dropNonSites(review);
    }

    void readDistances() {
        TablePreview& preview = *attempt_.distances;
        KnownIds siteIds;
        for (const Site& site : study_.sites) siteIds.insert(looseKey(site.id));
        PairTable table(*request_.distances, TableKind::Distances, siteIds, control_.stop, preview,
                        distanceRemarks_);
        FlowTable lengths = table.read(progressBetween(request_.flows || request_.sites ? 0.5 : 0, 0.9));
        const auto isListed = [&](std::string_view id) { return siteIds.contains(looseKey(id)); };
        settleLabels({lengths, preview.layout, isListed, control_.stop, distanceRemarks_}, true);
        study_.distances = takeDistances(lengths, preview, study_.sites, control_.stop, distanceRemarks_);
    }

    void readSiteTable() {
        if (!request_.flows && base_ != nullptr) flows_ = flowTableOf(*base_);
        const KnownIds flowIds = idsOf(flows_);
        TablePreview& preview = *attempt_.sites;
        TableRequest request = *request_.sites;
        request.sheet = preview.place.sheet;
        findSiteLayout(siteGrid_, request, flowIds, preview.layout, siteRemarks_);
        throwIfStopped(control_.stop);
        SiteTable table = readSites(siteGrid_, preview.layout, *request_.sites, preview.dialect.delimiter,
                                    flowIds, siteRemarks_);
        study_.sites = std::move(table.sites);
        study_.coordinates =
            Projection(request, preview.dialect).apply(table.coordinates, study_.sites, siteRemarks_);
        study_.attributeColumns = std::move(table.attributeColumns);
    }

    void assemble() {
        Remarks& remarks = request_.flows ? flowRemarks_ : siteRemarks_;
        std::vector<int> siteOf;
        const bool hasSites = !study_.sites.empty();
        if (!hasSites) {
            siteOf = sitesFromLabels(flows_, study_.sites);
            if (study_.sites.empty()) throw TableError(Message::tr("There are no flows under the header."));
        } else {
            if (!request_.sites && !hasSiteTable(study_)) addNewSites(flows_, study_.sites, remarks);
            siteOf = matchLabels(flows_, study_.sites, remarks);
        }
        for (int label = 0; label < flows_.size(); ++label) {
            if (siteOf[label] < 0) continue;
            Site& site = study_.sites[siteOf[label]];
            if (site.name.empty() && flows_.labels[label].name != site.id) {
                site.name = flows_.labels[label].name;
            }
        }
        if (request_.flows) mentionDoubts(flows_, siteOf, attempt_.flows->layout.shape, hasSites, remarks);
        if (flows_.positions.size() > 0) takeOwnPositions(siteOf);
        const bool transposed = request_.flows && attempt_.flows->layout.rowsAreDestinations;
        study_.flows = takeFlows(flows_, siteOf, study_.sites, transposed, control_.stop, remarks);
        Remarks aboutOldDistances;
        if (base_ != nullptr) carryOver(*base_, study_, request_.distances ? aboutOldDistances : remarks);
    }

    /// From a flow list that carries coordinates, for the sites that have none.
    void takeOwnPositions(const std::vector<int>& siteOf) {
        const Layout& layout = attempt_.flows->layout;
        const bool geographic = layout.has(Role::OriginLatitude) || layout.has(Role::DestinationLatitude);
        PositionColumns columns{geographic ? Coordinates::Geographic : Coordinates::Planar,
                                geographic ? Message::tr("the latitude") : Message::tr("the y coordinate"),
                                geographic ? Message::tr("the longitude") : Message::tr("the x coordinate"),
                                request_.flows->columns.contains(Role::OriginLatitude), flowHints_};
        const Projection projection(*request_.flows, attempt_.flows->dialect);
        if (study_.coordinates != Coordinates::None &&
            study_.coordinates != projection.resultFor(columns.kind))
            return;
        std::vector<Site*> unplaced;
        for (Site& site : study_.sites) {
            if (!site.position) unplaced.push_back(&site);
        }
        std::vector<PositionCells> cells;
        for (int index = 0; index < flows_.positions.size(); ++index) {
            const Row& row = flows_.positions[index];
            const int site = siteOf[flows_.positionLabels[index]];
            if (site >= 0 && !study_.sites[site].position) {
                cells.push_back({site, row.line, row.cell(0), row.cell(1)});
            }
        }
        const Coordinates read = readPositions(cells, columns, study_.sites, flowRemarks_);
        const Coordinates kind = projection.apply(read, unplaced, flowRemarks_);
        if (study_.coordinates == Coordinates::None) study_.coordinates = kind;
    }

    void finish() {
        if (base_ == nullptr) {
            study_.title = titleOf(request_);
            study_.scenario().name = firstScenarioName();
        }
        if (request_.sites) forgetSource(study_, TableKind::Sites);
        if (request_.flows) forgetSource(study_, TableKind::Flows);
        if (request_.distances) forgetSource(study_, TableKind::Distances);
        if (request_.sites) {
            study_.sources.push_back(sourceOf(TableKind::Sites, *request_.sites, *attempt_.sites));
        }
        if (request_.flows) {
            study_.sources.push_back(sourceOf(TableKind::Flows, *request_.flows, *attempt_.flows));
        }
        if (request_.distances) {
            study_.sources.push_back(
                sourceOf(TableKind::Distances, *request_.distances, *attempt_.distances));
        }
        if (request_.sites || request_.flows) {
            for (const Remark& remark : adaptScenarios(study_, base_, request_.flows.has_value())) {
                attempt_.warnings.push_back(findingOf(mainTable(), remark));
            }
        }
        for (const Finding& warning : attempt_.warnings) study_.warnings.push_back(warning.text);
        attempt_.study = std::move(study_);
        if (control_.progress) control_.progress(1);
    }

    const ImportRequest& request_;
    const Study* base_;
    const AttemptControl& control_;

    ImportAttempt attempt_;
    Study study_;
    Grid siteGrid_;
    FlowTable flows_;
    MarkHints flowHints_;
    Remarks siteRemarks_;
    Remarks flowRemarks_;
    Remarks distanceRemarks_;
};

}  // namespace

ImportAttempt attemptImport(const ImportRequest& request, const Study* base, const AttemptControl& control) {
    if (!request.sites && !request.flows && (base == nullptr || !request.distances)) {
        return {.error = Finding{.text = Message::tr("Give a table of flows, a table of sites, or both.")}};
    }
    return Importer(request, base, control).run();
}

}  // namespace waypost::io
