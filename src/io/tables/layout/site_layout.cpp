#include "io/tables/layout/site_layout.h"

#include "io/tables/cells/degrees.h"
#include "io/tables/cells/numbers.h"
#include "io/tables/cells/text.h"
#include "io/tables/cells/vocabulary.h"
#include "io/tables/layout/header.h"

#include <algorithm>
#include <cmath>
#include <tuple>

namespace waypost::io {
namespace {

class SiteRoles {
public:
    SiteRoles(const Grid& table, const TableRequest& request, const KnownIds& flowIds, Layout& layout,
              Remarks& remarks)
        : table_(table),
          request_(request),
          flowIds_(flowIds),
          layout_(layout),
          remarks_(remarks),
          firstRow_(table.rowFrom(layout.firstLine)) {}

    void assign() {
        layout_.applyRoles(request_, TableKind::Sites);
        choosePosition();
        for (const Role role : {Role::Cost, Role::Benefit, Role::Volume, Role::Status}) takeExact(role);
        if (!layout_.has(Role::Id)) chooseId();
        if (isOpen(Role::Name)) chooseName();
        if (layout_.headerLine == 0) guessUnnamedColumns();
        mentionLookAlikes();
    }

private:
    [[nodiscard]] ColumnSurvey survey(int column) const { return surveyColumn(table_, firstRow_, column); }
    [[nodiscard]] bool isOpen(Role role) const {
        return !request_.columns.contains(role) && !layout_.has(role);
    }

    [[nodiscard]] std::vector<int> freeColumns() const {
        constexpr int mostColumns = 1000;
        std::vector<int> columns;
        for (int column = 0; column < std::min(layout_.width(), mostColumns); ++column) {
            if (!layout_.roleOf(column) && survey(column).filled > 0) columns.push_back(column);
        }
        return columns;
    }

    [[nodiscard]] std::vector<int> columnsThatFit(Role role, Fit fit) const {
        std::vector<int> columns = freeColumns();
        std::erase_if(columns, [&](int column) { return fitOf(layout_.headers[column], role) != fit; });
        return columns;
    }

    void take(Role role, std::vector<int> candidates) {
        layout_.columns[role] = {candidates.front()};
        candidates.erase(candidates.begin());
        if (candidates.empty()) return;
        remarks_.push_back({{},
                            "Took " + std::string(infoOf(role).meaning) + " from " +
                                layout_.describe(layout_.column(role)) + ", not from " +
                                layout_.describe(candidates) + "."});
    }

    void takeExact(Role role) {
        const std::vector<int> columns = columnsThatFit(role, Fit::Exact);
        if (isOpen(role) && !columns.empty()) take(role, columns);
    }

    /// The share of a column's first cells that are angles, up to this size.
    [[nodiscard]] double shareOfAngles(int column, double largest, std::size_t fewestDecimals = 0) const {
        int filled = 0;
        int angles = 0;
        for (int row = firstRow_; row < std::min(table_.size(), firstRow_ + 500); ++row) {
            const std::string_view text = table_[row].text(column);
            if (text.empty()) continue;
            const std::optional<Angle> angle = parseAngle(text);
            const std::size_t decimals = text.size() - std::min(text.size(), text.find_first_of(".,") + 1);
            const bool precise =
                fewestDecimals == 0 || (decimals >= fewestDecimals && decimals < text.size());
            ++filled;
            angles += angle && std::abs(angle->degrees) <= largest && precise ? 1 : 0;
        }
        return filled == 0 ? 0 : static_cast<double>(angles) / filled;
    }

    [[nodiscard]] std::vector<int> coordinateColumns(Role role) const {
        if (layout_.has(role)) return layout_.columns.at(role);
        if (!isOpen(role)) return {};
        std::vector<int> columns = columnsThatFit(role, Fit::Exact);
        if (!columns.empty()) return columns;
        columns = columnsThatFit(role, Fit::Partial);
        std::erase_if(columns, [&](int column) { return shareOfAngles(column, 1e9) < 0.5; });
        return columns;
    }

    void choosePosition() {
        const bool planarGiven = layout_.has(Role::X) || layout_.has(Role::Y);
        const bool degreesGiven = layout_.has(Role::Latitude) || layout_.has(Role::Longitude);
        std::vector<int> alone;
        for (const auto& [first, second] :
             {std::pair(Role::Latitude, Role::Longitude), std::pair(Role::X, Role::Y)}) {
            if (first == Role::Latitude ? planarGiven && !degreesGiven : degreesGiven) continue;
            const std::vector<int> firsts = coordinateColumns(first);
            const std::vector<int> seconds = coordinateColumns(second);
            if (!firsts.empty() && firsts == seconds && first == Role::Latitude) {
                layout_.columns[first] =
                    layout_.columns[second] = {firsts.front()};  // "52.5, 13.4" in one cell.
                return;
            }
            if (!firsts.empty() && !seconds.empty() && firsts.front() != seconds.front()) {
                take(first, firsts);
                take(second, seconds);
                if (first == Role::X && !planarGiven) recogniseDegrees();
                return;
            }
            for (const int column : firsts.empty() ? seconds : firsts) {
                if (layout_.roleOf(column) ||
                    fitOf(layout_.headers[column], firsts.empty() ? second : first) == Fit::Exact)
                    alone.push_back(column);
            }
        }
        if (takeJointPosition()) return;
        if (!alone.empty())
            remarks_.push_back({{},
                                "A position needs two coordinates, but there is only " +
                                    layout_.describe(alone) + ". The sites have no positions."});
    }

    /// A column of points in well-known text, or of "latitude, longitude".
    bool takeJointPosition() {
        if (!isOpen(Role::Latitude) || !isOpen(Role::Longitude) || firstRow_ == table_.size()) return false;
        for (const int column : freeColumns()) {
            const std::string_view text = table_[firstRow_].text(column);
            const bool precise = std::ranges::count(text, '.') == 2;
            if (!splitPosition(text) || !(precise || text.starts_with("POINT"))) continue;
            layout_.columns[Role::Latitude] = layout_.columns[Role::Longitude] = {column};
            if (!text.starts_with("POINT"))
                remarks_.push_back(
                    {{}, "Read " + layout_.describe(column) + " as latitude, then longitude."});
            return true;
        }
        return false;
    }

    // GIS programs call the longitude X. Waypost's own layout has "lat" and "lon" for that, so its x and y
    // are planar.
    void recogniseDegrees() {
        const int x = layout_.column(Role::X);
        const int y = layout_.column(Role::Y);
        const bool ownLayout = std::ranges::all_of(layout_.headers, [](const std::string& header) {
            return header == "site_benefit" ||
                   std::ranges::find(roles, header, &RoleInfo::key) != roles.end();
        });
        if (ownLayout || !isOpen(Role::Latitude) || shareOfAngles(x, 180) < 0.98 ||
            shareOfAngles(y, 90) < 0.98)
            return;
        if (shareOfAngles(x, 180, 2) < 0.7 || shareOfAngles(x, 1) == 1) return;
        layout_.columns.erase(Role::X);
        layout_.columns.erase(Role::Y);
        layout_.columns[Role::Longitude] = {x};
        layout_.columns[Role::Latitude] = {y};
        remarks_.push_back({{},
                            "The numbers in " + layout_.describe({x, y}) +
                                " look like degrees, and were read as longitude and "
                                "latitude. If they are planar, choose them as x and y."});
    }

    [[nodiscard]] int matchesIn(int column) const {
        KnownIds matched;
        for (int row = firstRow_; row < table_.size() && !flowIds_.empty(); ++row) {
            std::string key = looseKey(table_[row].text(column));
            if (flowIds_.contains(key)) matched.insert(std::move(key));
        }
        return static_cast<int>(matched.size());
    }

    void chooseId() {
        std::vector<int> candidates = freeColumns();
        if (layout_.has(Role::Name)) candidates.push_back(layout_.column(Role::Name));
        if (candidates.empty()) throw TableError("There is no column of site ids. Add one, headed \"id\".");
        std::vector<std::tuple<int, bool, bool, Fit, int>> ranks;
        for (const int column : candidates) {
            const ColumnSurvey cells = survey(column);
            const bool unique = 10 * cells.distinct >= 9 * cells.filled &&
                                2 * cells.filled > std::min(2000, table_.size() - firstRow_);
            const bool plain = caseFolded(layout_.headers[column]) == "id";
            ranks.emplace_back(matchesIn(column), plain, unique, fitOf(layout_.headers[column], Role::Id),
                               -column);
        }
        const auto best = *std::ranges::max_element(ranks);
        const int column = -std::get<4>(best);
        layout_.columns[Role::Id] = {column};
        for (const auto& [matches, plain, unique, fit, negated] : ranks) {
            if (-negated == column || matches == 0 || !unique || !survey(column).isNumeric()) continue;
            // Row numbers match numeric ids as well as the true ids do.
            if ((plain || (matches == std::get<0>(best) && !std::get<1>(best))) &&
                !sameTexts(column, -negated)) {
                remarks_.push_back({{},
                                    "The flows' ids were matched with " + layout_.describe(column) +
                                        ", but " + layout_.describe(-negated) + " fits too."});
            }
        }
    }

    [[nodiscard]] bool sameTexts(int column, int other) const {
        return std::all_of(table_.begin() + firstRow_, table_.end(), [&](const Row& row) {
            return looseKey(row.text(column)) == looseKey(row.text(other));
        });
    }

    void chooseName() {
        const bool idIsName = fitOf(layout_.headers[layout_.column(Role::Id)], Role::Name) >= Fit::Partial;
        for (const Fit fit : {Fit::Exact, Fit::Partial, Fit::Faint, Fit::None}) {
            if (fit < Fit::Exact && idIsName) return;
            if (fit == Fit::None && layout_.headerLine > 0) return;
            for (const int column : columnsThatFit(Role::Name, fit)) {
                const ColumnSurvey cells = survey(column);
                if (fit == Fit::Exact || (!cells.isNumeric() && 2 * cells.distinct > cells.filled &&
                                          shareOfAngles(column, 360) < 0.5)) {
                    layout_.columns[Role::Name] = {column};
                    return;
                }
            }
        }
    }

    void guessUnnamedColumns() {
        std::vector<int> rest = freeColumns();
        std::string text =
            "There is no header, so " + layout_.describe(layout_.columns[Role::Id]) + " was read as the id";
        const bool noPosition =
            isOpen(Role::Latitude) && isOpen(Role::Longitude) && isOpen(Role::X) && isOpen(Role::Y);
        if (noPosition && rest.size() >= 2 && shareOfAngles(rest[0], 90, 1) > 0.7 &&
            shareOfAngles(rest[1], 180, 1) > 0.7) {
            layout_.columns[Role::Latitude] = {rest[0]};
            layout_.columns[Role::Longitude] = {rest[1]};
            text += ", and " + layout_.describe({rest[0], rest[1]}) + " as latitude and longitude";
            rest = freeColumns();
        }
        if (request_.columns.empty())
            remarks_.push_back(
                {{},
                 text + (rest.empty() ? "." : ". Nothing was taken from " + layout_.describe(rest) + ".")});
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
                remarks_.push_back(
                    {{}, "Took " + meaning + " from " + layout_.describe(columns) + ", the nearest match."});
            } else {
                remarks_.push_back({{},
                                    "Did not take " + meaning + " from " + layout_.describe(columns) +
                                        ". If it is there, choose that column."});
            }
        }
    }

    const Grid& table_;
    const TableRequest& request_;
    const KnownIds& flowIds_;
    Layout& layout_;
    Remarks& remarks_;
    int firstRow_;
};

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
    if (table.rowFrom(layout.firstLine) == table.size())
        throw TableError("There is a header but no site under it.", {layout.headerLine});
    SiteRoles(table, request, flowIds, layout, remarks).assign();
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
    return placed || (has(Role::Id, Fit::Faint) && described) ? Likelihood::Clear : Likelihood::Possible;
}

}  // namespace waypost::io
