#include "io/tables/attempt.h"

#include "io/tables/cells/text.h"
#include "io/tables/cells/vocabulary.h"
#include "io/tables/layout/site_layout.h"
#include "io/tables/limits.h"
#include "io/tables/opened_table.h"
#include "io/tables/reading/flow_reader.h"
#include "io/tables/reading/matching.h"
#include "io/tables/reading/positions.h"
#include "io/tables/reading/provenance.h"
#include "io/tables/reading/totals.h"
#include "io/tables/reading/update.h"

#include <algorithm>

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
        if (!attempt_.error) tryTo(request_.flows ? TableKind::Flows : TableKind::Sites, &Importer::assemble);

        for (const Remark& remark : siteRemarks_) {
            attempt_.warnings.push_back(findingOf(TableKind::Sites, remark));
        }
        for (const Remark& remark : flowRemarks_) {
            attempt_.warnings.push_back(findingOf(TableKind::Flows, remark));
        }
        if (!attempt_.error) finish();
        return std::move(attempt_);
    }

private:
    [[nodiscard]] Finding findingOf(TableKind table, const Remark& remark) const {
        const std::optional<TablePreview>& preview =
            table == TableKind::Sites ? attempt_.sites : attempt_.flows;
        return {table, remark.lines.first(), preview->place.describe(remark)};
    }

    [[nodiscard]] ReadProgress progressBetween(double from, double to) const {
        if (!control_.progress) return {};
        return [=, this](double share) { control_.progress(from + (to - from) * share); };
    }

    void loadSites() {
        const OpenedTable table(*request_.sites, TableKind::Sites, control_.stop, *attempt_.sites,
                                siteRemarks_);
        const std::unique_ptr<RowReader> rows = table.read(progressBetween(0, request_.flows ? 0.05 : 0.9));
        constexpr std::size_t roomForTitles = 1000;
        Grid grid;
        for (Row row; rows->next(row); grid.add(row)) {
            if (static_cast<std::size_t>(grid.size()) > limits::sites + roomForTitles) {
                throw TableError("There are more than " + counted(limits::sites, "site") +
                                 ", which is the limit.");
            }
            if (grid.cellCount() > limits::siteTableCells || grid.byteCount() > limits::heldBytes) {
                throw TableError("A site table is limited to " + counted(limits::siteTableCells, "cell") +
                                 " and " + std::to_string(limits::heldBytes / limits::megabyte) +
                                 " MB. Remove the columns that are not needed.");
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
            for (int column = 0; column < std::min(row.width(), 12); ++column) {
                if (!row.text(column).empty()) ids.insert(looseKey(row.text(column)));
            }
        }
        if (!request_.sites) {
            for (const Site& site : study_.sites) ids.insert(looseKey(site.id));
        }
        return ids;
    }

    void readFlows() {
        const TableRequest& request = *request_.flows;
        TablePreview& preview = *attempt_.flows;
        const Layout& layout = preview.layout;
        const OpenedTable table(request, TableKind::Flows, control_.stop, preview, flowRemarks_);
        const KnownIds siteIds = possibleSiteIds();
        findFlowLayout(*preview.rows, request, siteIds, preview.layout, flowRemarks_);
        if (control_.onPreview && !preview.rows->isWhole()) control_.onPreview(attempt_);

        const int firstRow = preview.rows->rowFrom(layout.firstLine);
        flowHints_ = {request.decimalMark, markProvenBy(*preview.rows, firstRow, numberColumnsBeside(layout)),
                      preview.dialect.delimiter};
        NumberReader sample;
        const std::vector<int> valueColumns =
            layout.shape == Shape::Matrix ? layout.matrixColumns : std::vector{layout.column(Role::Value)};
        for (int row = firstRow; row < preview.rows->size(); ++row) {
            for (const int column : valueColumns) {
                static_cast<void>(sample.read((*preview.rows)[row].cell(column), 1));
            }
        }
        // The first rows nearly always show the decimal mark. If later ones show another, all are read again.
        preview.decimalMark = sample.bestMark(flowHints_);
        if (!readFlowsWithMark(table)) readFlowsWithMark(table);

        if (siteIds.empty() || layout.shape == Shape::Matrix) {
            joinSpellings(flows_, layout.shape, flowRemarks_);
        }
        dropTotals(flows_, layout.shape, siteIds, flowRemarks_);
        if (layout.shape == Shape::Matrix) mentionOddLabels(flows_, flowRemarks_);
    }

    /// Columns whose numbers say something about the value's decimal mark: not ids, dates or years.
    [[nodiscard]] static std::vector<int> numberColumnsBeside(const Layout& layout) {
        std::vector<int> columns;
        for (int column = 0; column < layout.width() && layout.shape == Shape::List; ++column) {
            const std::optional<Role> role = layout.roleOf(column);
            if (role ? role > Role::OriginName && role != Role::DestinationName
                     : !describesRow(layout.headers[column]) ||
                           fitOf(layout.headers[column], Role::Latitude) != Fit::None) {
                columns.push_back(column);
            }
        }
        return columns;
    }

    bool readFlowsWithMark(const OpenedTable& table) {
        TablePreview& preview = *attempt_.flows;
        const bool isMatrix = preview.layout.shape == Shape::Matrix;
        const std::unique_ptr<RowReader> rows = table.read(progressBetween(0.05, 0.9));
        Volumes volumes(*request_.flows, preview.decimalMark);
        Remarks remarks;
        const FlowPass pass{*rows, preview.layout, *request_.flows, volumes, remarks};
        flows_ = {};
        flows_ = isMatrix ? readFlowMatrix(pass) : readFlowList(pass);
        const int value = preview.layout.column(Role::Value);
        volumes.numbers().check(
            flowHints_, isMatrix || value < 0 ? "the matrix" : preview.layout.describe(value), remarks);
        preview.dialect = rows->dialect();
        preview.decimalMark = volumes.numbers().bestMark(flowHints_);
        if (volumes.numbers().differsWith(preview.decimalMark)) return false;
        volumes.report(remarks);
        for (Remark& remark : rows->remarks()) flowRemarks_.push_back(std::move(remark));
        for (Remark& remark : remarks) flowRemarks_.push_back(std::move(remark));
        return true;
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
        study_.coordinates = table.coordinates;
    }

    void assemble() {
        Remarks& remarks = request_.flows ? flowRemarks_ : siteRemarks_;
        std::vector<int> siteOf;
        if (study_.sites.empty()) {
            siteOf = sitesFromLabels(flows_, study_.sites, remarks);
            if (study_.sites.empty()) throw TableError("There are no flows under the header.");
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
        if (flows_.positions.size() > 0) takeOwnPositions(siteOf);
        const bool transposed = request_.flows && attempt_.flows->layout.rowsAreDestinations;
        study_.flows = takeFlows(flows_, siteOf, study_.sites, transposed, control_.stop, remarks);
    }

    /// From a flow list that carries coordinates, for the sites that have none.
    void takeOwnPositions(const std::vector<int>& siteOf) {
        const Layout& layout = attempt_.flows->layout;
        const bool geographic = layout.has(Role::OriginLatitude) || layout.has(Role::DestinationLatitude);
        PositionColumns columns{geographic ? Coordinates::Geographic : Coordinates::Planar,
                                geographic ? "the latitude" : "the y coordinate",
                                geographic ? "the longitude" : "the x coordinate",
                                request_.flows->columns.contains(Role::OriginLatitude), flowHints_};
        if (study_.coordinates != Coordinates::None && study_.coordinates != columns.kind) return;
        std::vector<PositionCells> cells;
        for (const Row& row : flows_.positions) {
            const int site = siteOf[flows_.find(row.text(0))];
            if (site >= 0 && !study_.sites[site].position) {
                cells.push_back({site, row.line, row.cell(1), row.cell(2)});
            }
        }
        const Coordinates kind = readPositions(cells, columns, study_.sites, flowRemarks_);
        if (study_.coordinates == Coordinates::None) study_.coordinates = kind;
    }

    void finish() {
        if (base_ == nullptr) study_.title = titleOf(request_);
        if (request_.sites) forgetSource(study_, TableKind::Sites);
        if (request_.flows) forgetSource(study_, TableKind::Flows);
        if (request_.sites) {
            study_.sources.push_back(sourceOf(TableKind::Sites, *request_.sites, *attempt_.sites));
        }
        if (request_.flows) {
            study_.sources.push_back(sourceOf(TableKind::Flows, *request_.flows, *attempt_.flows));
        }
        for (const Remark& remark : adaptScenarios(study_, base_, request_.flows.has_value())) {
            attempt_.warnings.push_back(
                findingOf(request_.flows ? TableKind::Flows : TableKind::Sites, remark));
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
};

}  // namespace

ImportAttempt attemptImport(const ImportRequest& request, const Study* base, const AttemptControl& control) {
    if (!request.sites && !request.flows) {
        return {.error = Finding{.text = "Give a table of flows, a table of sites, or both."}};
    }
    return Importer(request, base, control).run();
}

}  // namespace waypost::io
