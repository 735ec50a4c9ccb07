#include "io/tables/layout/site_layout.h"

#include "io/tables/cells/numbers.h"
#include "io/tables/cells/text.h"
#include "io/tables/cells/vocabulary.h"
#include "io/tables/layout/header.h"
#include "io/tables/layout/matrix_corner.h"
#include "io/tables/layout/role_guesser.h"
#include "model/message.h"

#include <algorithm>
#include <tuple>
#include <utility>

namespace waypost::io {
namespace {

class SiteRoles : public RoleGuesser {
public:
    SiteRoles(const RoleGuesser& guesser, const KnownIds& flowIds)
        : RoleGuesser(guesser), flowIds_(flowIds) {}

    void assign() {
        layout_.applyRoles(request_, TableKind::Sites);
        choosePositionColumns(*this);
        for (const Role role : {Role::Cost, Role::Benefit, Role::Volume, Role::Status}) takeExact(role);
        if (!layout_.has(Role::Id)) chooseId();
        if (isOpen(Role::Name)) chooseName();
        if (layout_.headerLine == 0) {
            guessUnnamedColumns();
        } else {
            findUnnamedPositions(*this);
        }
        mentionLookAlikes();
    }

private:
    void takeExact(Role role) {
        const std::vector<int> columns = columnsThatFit(role, Fit::Exact);
        if (!columns.empty()) take(role, columns);
    }

    [[nodiscard]] int matchesIn(int column) const {
        KnownIds matched;
        for (int row = firstRow_; row < grid_.size() && !flowIds_.empty(); ++row) {
            std::string key = looseKey(grid_[row].text(column));
            if (flowIds_.contains(key)) matched.insert(std::move(key));
        }
        return static_cast<int>(matched.size());
    }

    /// As GeoNames publishes them: a country, a postcode that may repeat, a place, and nine more columns.
    [[nodiscard]] bool isPostcodeDump() const {
        return layout_.headerLine == 0 && layout_.width() == 12 && grid_[firstRow_].text(0).size() == 2 &&
               survey(0).distinct == 1 && survey(2).texts > 0;
    }

    void chooseId() {
        std::vector<int> candidates = freeColumns();
        if (layout_.has(Role::Name)) candidates.push_back(layout_.column(Role::Name));
        if (candidates.empty())
            throw TableError(Message::tr("There is no column of site ids. Add one, headed \"id\"."));
        std::vector<std::tuple<int, bool, bool, Fit, int>> ranks;
        for (const int column : candidates) {
            const ColumnSurvey cells = survey(column);
            const bool unique = 10 * cells.distinct >= 9 * cells.filled &&
                                2 * cells.filled > std::min(2000, grid_.size() - firstRow_);
            if (column == 1 && flowIds_.empty() && isPostcodeDump()) {
                layout_.columns[Role::Id] = {column};
                return;
            }
            const bool plain = caseFolded(layout_.headers[column]) == "id";
            ranks.emplace_back(matchesIn(column), plain, unique, fitOf(layout_.headers[column], Role::Id),
                               -column);
        }
        const auto best = *std::ranges::max_element(ranks);
        const int column = -std::get<4>(best);
        layout_.columns[Role::Id] = {column};
        if (std::get<0>(best) == 0 && std::get<3>(best) == Fit::None &&
            fitOf(layout_.headers[column], Role::Volume) >= Fit::Partial && survey(column).isNumeric()) {
            remarks_.push_back({{},
                                Message::tr("Took the site's id from %1, although it looks like a volume, "
                                            "because no other column tells the sites apart.")
                                    .arg(layout_.describe(column))});
        }
        for (const auto& [matches, plain, unique, fit, negated] : ranks) {
            if (-negated == column || matches == 0 || !unique || !survey(column).isNumeric() ||
                !survey(-negated).isNumeric()) {
                continue;
            }
            // Row numbers match numeric ids as well as the true ids do.
            if ((plain || (matches == std::get<0>(best) && !std::get<1>(best))) &&
                !sameTexts(column, -negated)) {
                remarks_.push_back({{},
                                    Message::tr("The flows' ids were matched with %1, but %2 fits too.")
                                        .arg(layout_.describe(column), layout_.describe(-negated))});
            }
        }
    }

    [[nodiscard]] bool sameTexts(int column, int other) const {
        return std::all_of(grid_.begin() + firstRow_, grid_.end(), [&](const Row& row) {
            return looseKey(row.text(column)) == looseKey(row.text(other));
        });
    }

    [[nodiscard]] bool hasFinerPlace(int column) const {
        return std::ranges::any_of(columnsThatFit(Role::Name, Fit::Faint), [&](int place) {
            const ColumnSurvey cells = survey(place);
            return !cells.isNumeric() && cells.distinct > survey(column).distinct;
        });
    }

    /// Whether the column says where each site lies, not what it is called.
    [[nodiscard]] bool groupsSites(int column) const {
        const std::string& header = layout_.headers[column];
        const Area area = areaOf(header);
        if (area == Area::None) return false;
        const ColumnSurvey cells = survey(column);
        const bool saysName = fitOf(header, Role::Name) >= Fit::Partial;
        // "state_name" beside "state_code" does name the site.
        const bool idIsOfArea = areaOf(layout_.headers[layout_.column(Role::Id)]) == area;
        if (area == Area::Region) return !idIsOfArea && !(saysName && cells.distinct == cells.filled);
        // Among hundreds of counties, many share a name.
        constexpr int many = 100;
        return !idIsOfArea && cells.distinct < cells.filled && cells.filled < many;
    }

    void chooseName() {
        const bool idIsName = fitOf(layout_.headers[layout_.column(Role::Id)], Role::Name) >= Fit::Partial;
        for (const Fit fit : {Fit::Exact, Fit::Partial, Fit::Faint, Fit::None}) {
            if (fit < Fit::Exact && idIsName) return;
            if (fit == Fit::None && layout_.headerLine > 0) return;
            for (const int column : columnsThatFit(Role::Name, fit)) {
                const ColumnSurvey cells = survey(column);
                if (groupsSites(column)) continue;
                // "admin_name" beside "city" names something larger.
                if (fit == Fit::Partial && hasFinerPlace(column)) continue;
                if (fit == Fit::Exact || (!cells.isNumeric() && 2 * cells.distinct > cells.filled &&
                                          shareOfAngles(column, 360) < 0.5)) {
                    layout_.columns[Role::Name] = {column};
                    return;
                }
            }
        }
    }

    /// As a transport model does: a node's number and two more numbers.
    [[nodiscard]] bool listsNodes(int x, int y) const {
        return layout_.column(Role::Id) < x &&
               std::ranges::all_of(std::array{layout_.column(Role::Id), x, y}, [&](int column) {
                   return survey(column).texts == 0 && survey(column).numbers > 1;
               });
    }

    void guessUnnamedColumns() {
        std::vector<int> rest = freeColumns();
        Message guess = Message::tr("There is no header, so %1 was read as the id.");
        Message guessWithSheet =
            Message::tr("There is no header, so %1 was read as the id, and %3, by the sheet's name, as %4.");
        std::string position;
        std::string bySheet;
        std::string meaning;
        const bool noPosition =
            isOpen(Role::Latitude) && isOpen(Role::Longitude) && isOpen(Role::X) && isOpen(Role::Y);
        if (const auto degrees = noPosition ? findDegreeColumns(rest, 1) : std::nullopt) {
            layout_.columns[Role::Latitude] = {degrees->latitude};
            layout_.columns[Role::Longitude] = {degrees->longitude};
            position = layout_.describe({degrees->latitude, degrees->longitude});
            guess = Message::tr(
                "There is no header, so %1 was read as the id, and %2 as latitude and longitude.");
            guessWithSheet = Message::tr(
                "There is no header, so %1 was read as the id, and %2 as latitude and longitude, and %3, by "
                "the sheet's name, as %4.");
            rest = freeColumns();
        } else if (noPosition && rest.size() == 2 && listsNodes(rest[0], rest[1])) {
            layout_.columns[Role::X] = {rest[0]};
            layout_.columns[Role::Y] = {rest[1]};
            position = layout_.describe(rest);
            guess = Message::tr("There is no header, so %1 was read as the id, and %2 as x and y.");
            rest.clear();
        }
        for (const Role role : {Role::Cost, Role::Volume}) {
            if (rest.size() != 1 || !isOpen(role) || !survey(rest[0]).isNumeric() ||
                fitOf(request_.sheet, role) == Fit::None) {
                continue;
            }
            bySheet = layout_.describe(rest);
            meaning = infoOf(role).meaning;
            guess = guessWithSheet;
            layout_.columns[role] = std::exchange(rest, {});
        }
        if (!request_.columns.empty()) return;
        remarks_.push_back(
            {{},
             paragraph({guess.arg(layout_.describe(layout_.columns[Role::Id]), position, bySheet, meaning),
                        rest.empty()
                            ? std::string()
                            : Message::tr("Nothing was taken from %1.").arg(layout_.describe(rest))})});
    }

    void mentionLookAlikes() {
        for (const Role role : {Role::Cost, Role::Benefit, Role::Volume}) {
            std::vector<int> columns = columnsThatFit(role, Fit::Partial);
            std::erase_if(columns, [&](int column) { return !survey(column).isNumeric(); });
            // With flows at hand, the sites' volumes are not missed.
            if (!isOpen(role) || columns.empty() || (role == Role::Volume && !flowIds_.empty())) continue;
            const std::string meaning(infoOf(role).meaning);
            if (role == Role::Volume && columns.size() == 1) {
                layout_.columns[role] = columns;
                remarks_.push_back({{},
                                    Message::tr("Took %1 from %2, the nearest match.")
                                        .arg(meaning, layout_.describe(columns))});
            } else {
                remarks_.push_back(
                    {{},
                     Message::tr("Did not take %1 from %2. If it is there, choose that column.")
                         .arg(meaning, layout_.describe(columns))});
            }
        }
    }

    const KnownIds& flowIds_;
};

/// Towns with their populations, and perhaps their states. Such a table is no list of flows, although a city
/// can be its own state and two towns can share a name.
bool listsTowns(const Grid& sample, int headerRow) {
    const Row& header = sample[headerRow];
    std::vector<int> places;
    bool hasVolume = false;
    for (int column = 0; column < header.width(); ++column) {
        const std::string_view heading = header.text(column);
        if (!endHeadersOf(heading).empty()) return false;
        if (fitOf(heading, Role::Volume) >= Fit::Partial) {
            hasVolume = true;
        } else if (fitOf(heading, Role::Id) == Fit::Faint && areaOf(heading) == Area::None) {
            places.push_back(column);
        }
    }
    if (!hasVolume || places.size() != 1 || findCorner(sample, {}).value_or(Corner{}).matches >= 2)
        return false;
    const ColumnSurvey towns = surveyColumn(sample, headerRow + 1, places.front());
    return !towns.isNumeric() && 4 * towns.distinct >= 3 * towns.filled;
}

Top findSiteTop(const Grid& table, const KnownIds& flowIds) {
    const auto holdsId = [&](int row) {
        return std::ranges::any_of(table[row].cells,
                                   [&](const Cell& cell) { return flowIds.contains(looseKey(cell.text)); });
    };
    const auto holdsPlainHeader = [&](int row) {
        return std::ranges::any_of(table[row].cells,
                                   [](const Cell& cell) { return isPlainHeader(cell.text); });
    };
    if (const std::optional<int> named = findNamedHeader(table, TableKind::Sites)) {
        if (holdsPlainHeader(*named) || !holdsId(*named)) return {named, *named + 1};
    }
    Top top = findTopByContent(table);
    if (top.header || numberCount(table[top.firstRow]) > 0) return top;
    // Nothing but text: the first row is a header if it speaks of ids and the flows do not know it.
    const int first = top.firstRow;
    const bool saysId = std::ranges::any_of(
        table[first].cells, [](const Cell& cell) { return fitOf(cell.text, Role::Id) >= Fit::Partial; });
    const bool isHeader = first + 1 < table.size() && !holdsId(first) && saysId;
    return isHeader ? Top{first, first + 1} : top;
}

}  // namespace

void findSiteLayout(const Grid& table, const TableRequest& request, const KnownIds& flowIds, Layout& layout,
                    Remarks& remarks) {
    const Top top = request.headerRow ? topAtLine(table, *request.headerRow) : findSiteTop(table, flowIds);
    layout = listLayoutAt(table, top, request.headerRow.has_value());
    if (!request.headerRow) checkSkippedRows(table, table[top.header.value_or(top.firstRow)].line, remarks);
    if (table.rowFrom(layout.firstLine) == table.size()) {
        throw TableError(Message::tr("There is a header but no site under it."), {layout.headerLine});
    }
    SiteRoles({table, request, layout, remarks}, flowIds).assign();
}

Likelihood siteLikelihood(const Grid& sample) {
    if (sample.size() == 0) return Likelihood::No;
    const std::optional<int> header = findNamedHeader(sample, TableKind::Sites);
    if (!header) {
        const Top top = findTopByContent(sample);
        const ColumnSurvey ids = surveyColumn(sample, top.firstRow, sample[sample.size() / 2].firstFilled());
        return ids.distinct == ids.filled && usualFilledCount(sample) > 1 ? Likelihood::Possible
                                                                          : Likelihood::No;
    }
    const auto has = [&](Role role, Fit least) {
        return std::ranges::any_of(sample[*header].cells,
                                   [&](const Cell& cell) { return fitOf(cell.text, role) >= least; });
    };
    const bool placed = (has(Role::Latitude, Fit::Partial) && has(Role::Longitude, Fit::Partial)) ||
                        (has(Role::X, Fit::Exact) && has(Role::Y, Fit::Exact) && has(Role::Id, Fit::Faint));
    const bool described = has(Role::Cost, Fit::Exact) || has(Role::Status, Fit::Exact) ||
                           has(Role::Name, Fit::Exact) ||
                           (has(Role::Volume, Fit::Partial) && sample[*header].filledCount() == 2);
    return placed || (has(Role::Id, Fit::Faint) && described) || listsTowns(sample, *header)
               ? Likelihood::Clear
               : Likelihood::Possible;
}

}  // namespace waypost::io
