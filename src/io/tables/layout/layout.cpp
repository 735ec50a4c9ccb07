#include "io/tables/layout/layout.h"

#include "io/tables/cells/numbers.h"
#include "io/tables/cells/text.h"
#include "model/message.h"

#include <algorithm>
#include <unordered_set>

namespace waypost::io {
namespace {

std::optional<int> findOne(const std::vector<std::string>& headers, std::string_view name) {
    auto found = std::ranges::find(headers, name);
    if (found == headers.end()) found = std::ranges::find(headers, caseFolded(name), caseFolded);
    if (found != headers.end() && !name.empty()) return static_cast<int>(found - headers.begin());
    dropPrefix(name, "#");
    const double number = isDigits(name) ? parsePlainNumber(name).value_or(0) : 0;
    if (number >= 1 && number <= static_cast<double>(headers.size())) return static_cast<int>(number) - 1;

    // "Parcels (2022)" is known by either part, if no other header has it.
    const auto hasPart = [part = caseFolded(name)](const std::string& header) {
        const std::string folded = caseFolded(header);
        return folded.starts_with(part + " (") || folded.ends_with(" (" + part + ')');
    };
    if (name.empty() || std::ranges::count_if(headers, hasPart) != 1) return std::nullopt;
    return static_cast<int>(std::ranges::find_if(headers, hasPart) - headers.begin());
}

}  // namespace

int Layout::column(Role role) const {
    const auto found = columns.find(role);
    return found == columns.end() ? -1 : found->second.front();
}

std::optional<Role> Layout::roleOf(int column) const {
    for (const auto& [role, parts] : columns) {
        if (std::ranges::find(parts, column) != parts.end()) return role;
    }
    return std::nullopt;
}

std::string Layout::shownName(int column) const {
    return column < width() && !headers[column].empty() ? inQuotes(headers[column])
                                                        : std::to_string(column + 1);
}

std::string Layout::describe(int column) const {
    return describe(std::vector{column});
}

std::string Layout::describe(const std::vector<int>& several) const {
    constexpr std::size_t most = 12;
    std::vector<std::string> names;
    for (const int column : several) {
        if (names.size() == most) break;
        names.push_back(shownName(column));
    }
    return Message::tr("column(s) %1", "stands in other messages", several.size())
        .arg(listed(names, several.size()));
}

std::string Layout::nameOf(int column) const {
    return findOne(headers, headers.at(column)) == column ? headers[column]
                                                          : '#' + std::to_string(column + 1);
}

std::vector<int> Layout::find(const std::string& name) const {
    if (const auto whole = findOne(headers, trimmed(name))) return {*whole};
    std::vector<int> parts;
    for (std::string_view rest = name; parts.empty() || !rest.empty();) {
        const std::string_view part = rest.substr(0, rest.find('+'));
        rest.remove_prefix(std::min(rest.size(), part.size() + 1));
        const auto found = findOne(headers, trimmed(part));
        if (!found) {
            throw TableError(paragraph(
                {Message::tr("There is no column %1.").arg(inQuotes(name)),
                 headerLine > 0 ? Message::tr("The columns are %1.").arg(listedInQuotes(headers, 30))
                                : Message::tr("The table has no header, so give the column's number.")}));
        }
        parts.push_back(*found);
    }
    return parts;
}

void Layout::applyRoles(const TableRequest& request, TableKind kind) {
    for (const auto& [role, name] : request.columns) {
        if (infoOf(role).table != kind || name.empty()) continue;
        columns[role] = find(name);
        if (columns[role].size() > 1 && role != Role::Id && role != Role::Origin &&
            role != Role::Destination) {
            throw TableError(Message::tr("Only an id can be made of several columns, not %1.")
                                 .arg(std::string(infoOf(role).meaning)));
        }
    }
}

std::string_view idIn(const Row& row, const std::vector<int>& columns, std::string& joined) {
    if (columns.size() == 1) return row.text(columns.front());
    joined.clear();
    for (const int column : columns) {
        if (row.text(column).empty()) return {};
        joined.append(joined.empty() ? "" : "/").append(row.text(column));
    }
    return joined;
}

RowSelection::RowSelection(const std::vector<RowFilter>& filters, const Layout& layout) {
    for (const RowFilter& filter : filters) {
        wanted_.emplace_back(layout.find(filter.column).front(), trimmed(filter.text));
    }
}

bool RowSelection::keeps(const Row& row) const {
    return std::ranges::all_of(wanted_,
                               [&](const auto& wanted) { return row.text(wanted.first) == wanted.second; });
}

ColumnSurvey surveyColumn(const Grid& grid, int firstRow, int column) {
    constexpr int enoughRows = 2000;
    ColumnSurvey survey;
    std::unordered_set<std::string_view> seen;
    for (int row = firstRow; row < std::min(grid.size(), firstRow + enoughRows); ++row) {
        const std::string_view text = grid[row].text(column);
        const Content content = contentOf(text);
        if (content == Content::Empty) continue;
        ++survey.filled;
        survey.numbers += content == Content::Number ? 1 : 0;
        survey.texts += content == Content::Text ? 1 : 0;
        seen.insert(text);
    }
    survey.distinct = static_cast<int>(seen.size());
    return survey;
}

int numberCount(const Row& row) {
    return static_cast<int>(std::ranges::count_if(
        row.cells, [](const Cell& cell) { return contentOf(cell.text) == Content::Number; }));
}

int usualFilledCount(const Grid& grid) {
    // The median over cells, not rows, so that many short titles and notes do not outvote a small table.
    std::vector<int> counts;
    std::size_t cells = 0;
    for (const Row& row : grid) cells += counts.emplace_back(row.filledCount());
    std::ranges::sort(counts);
    std::size_t passed = 0;
    for (const int count : counts) {
        passed += count;
        if (2 * passed >= cells) return count;
    }
    return 0;
}

}  // namespace waypost::io
