#include "io/tables/layout/matrix_corner.h"

#include "io/tables/cells/numbers.h"
#include "io/tables/cells/text.h"
#include "io/tables/cells/vocabulary.h"
#include "io/tables/layout/header.h"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

namespace waypost::io {
namespace {

constexpr int deepestCorner = 60;
constexpr int mostHeaderRows = 4;

/// "Bath*", "Bath 1)", "Bath (a)", "Bath²".
std::string_view withoutFootnoteMark(std::string_view label) {
    std::string_view bare = label;
    if (dropSuffix(bare, ")") || dropSuffix(bare, "]")) {
        if (bare.size() < 3) return label;
        bare.remove_suffix(1);
        if (!dropSuffix(bare, "(") && !dropSuffix(bare, "[") && !isDigit(label[label.size() - 2])) {
            return label;
        }
    }
    while (dropSuffix(bare, "*") || dropSuffix(bare, "¹") || dropSuffix(bare, "²") || dropSuffix(bare, "³")) {
    }
    return bare.empty() ? label : trimmed(bare);
}

/// The labels along one row, and the last column of each.
using LabelColumns = std::unordered_map<std::string, int>;

LabelColumns labelsAlong(const Row& row) {
    LabelColumns labels;
    for (int column = 0; column < row.width(); ++column) {
        if (!row.text(column).empty()) labels[labelKey(row.text(column))] = column;
    }
    return labels;
}

/// The same without the words that most of them start or end with: "Leeds 2024", "to_17". Empty if there are
/// none.
LabelColumns bareLabelsAlong(const Row& row) {
    constexpr std::string_view separators = " _.-:,/";
    const std::string_view one = row.text(row.filledWidth() / 2);
    const std::string_view next = row.text(row.filledWidth() / 2 + 1);
    std::string_view prefix(one.begin(), std::ranges::mismatch(one, next).in1);
    prefix = prefix.substr(0, prefix.find_last_of(separators) + 1);
    std::string_view suffix(std::mismatch(one.rbegin(), one.rend(), next.rbegin(), next.rend()).first.base(),
                            one.end());
    suffix.remove_prefix(std::min(suffix.size(), suffix.find_first_of(separators)));
    LabelColumns labels;
    if ((prefix.empty() && suffix.empty()) || contentOf(one) == Content::Number) return labels;
    for (int column = 0; column < row.width(); ++column) {
        std::string_view text = row.text(column);
        if (dropPrefix(text, prefix) && dropSuffix(text, suffix) && !text.empty())
            labels[labelKey(text)] = column;
    }
    if (2 * std::ssize(labels) <= row.filledCount()) labels.clear();
    return labels;
}

/// How many labels down the column are also along the row; 0 unless they frame a block of numbers.
int matchesAt(const Grid& grid, const Corner& corner, const LabelColumns& along) {
    const int shift = corner.missing ? 1 : 0;
    std::unordered_set<std::string> down;
    std::vector<std::pair<int, int>> matched;  // A label's row and column.
    int labelled = 0;
    bool allNumbers = true;
    for (int row = corner.row + 1; row < grid.size(); ++row) {
        if (grid[row].sameTexts(grid[corner.row])) {
            // The header again: a new page, or a new table if the labels start over.
            if (row + 1 < grid.size() && down.contains(labelKey(grid[row + 1].text(corner.column)))) break;
            continue;
        }
        const std::string_view label = grid[row].text(corner.column);
        if (label.empty()) continue;
        const auto found = along.find(labelKey(label));
        const bool isMatch = found != along.end() && found->second + shift > corner.column;
        if (!isMatch && grid[row].filledCount() == 1) continue;
        ++labelled;
        if (!down.insert(labelKey(label)).second || !isMatch) continue;
        matched.emplace_back(row, found->second + shift);
        allNumbers = allNumbers && contentOf(label) == Content::Number;
    }
    const auto across =
        std::ranges::count_if(along, [&](const auto& label) { return label.second + shift > corner.column; });
    const double share = static_cast<double>(matched.size()) /
                         static_cast<double>(std::max<std::ptrdiff_t>(1, std::min(across, std::ssize(down))));
    // Numbers agree by chance more easily than words, and a list repeats its origins.
    const bool repeats = 10 * std::ssize(down) < 6 * labelled;
    if (share < (allNumbers ? 0.6 : 0.3) || (repeats && (allNumbers || matched.size() < 3))) return 0;
    if (matched.size() == 1) {
        return surveyColumn(grid, corner.row + 1, matched.front().second).isNumeric() ? 1 : 0;
    }

    int cells = 0;
    int texts = 0;
    for (std::size_t i = 0; i < std::min<std::size_t>(matched.size(), 20); ++i) {
        for (std::size_t j = 0; j < std::min<std::size_t>(matched.size(), 20); ++j) {
            cells += i != j ? 1 : 0;
            texts +=
                i != j && contentOf(grid[matched[i].first].text(matched[j].second)) == Content::Text ? 1 : 0;
        }
    }
    return 2 * texts > cells ? 0 : static_cast<int>(matched.size());
}

/// A number in the corner means an unlabelled table, unless the labels count up from it: 0, 1, 2, 3.
bool mayBeCorner(const Row& row, int column) {
    if (contentOf(row.text(column)) != Content::Number) return true;
    for (int label = 1; column + label < row.filledWidth(); ++label) {
        if (row.text(column + label) != std::to_string(label)) return false;
    }
    return row.filledWidth() - column > 4;
}

bool hasNumberBefore(const Row& row, int column) {
    return std::any_of(row.cells.begin(), row.cells.begin() + std::min(column, row.width()),
                       [](const Cell& cell) { return contentOf(cell.text) == Content::Number; });
}

}  // namespace

std::string labelKey(std::string_view label) {
    if (label.size() > 1 && label.front() == 'X' && isDigit(label[1])) label.remove_prefix(1);
    std::string key = looseKey(withoutFootnoteMark(label));
    std::ranges::replace_if(
        key, [](char c) { return c == '.' || c == '_' || c == '-' || c == ',' || c == '\''; }, ' ');
    for (const std::string_view end : {"to ", "from "}) {
        if (key.starts_with(end)) key.erase(0, end.size());
    }
    if (!isDigit(key.empty() ? ' ' : key.back())) std::erase(key, ' ');
    return key;
}

std::optional<Corner> findCorner(const Grid& grid, const TableRequest& request) {
    int first = 0;
    int end = std::min(grid.size() - 1, deepestCorner);
    if (request.headerRow) {
        end = topAtLine(grid, *request.headerRow).firstRow;
        first = std::max(0, end - mostHeaderRows);
    }
    const int usualFilled = usualFilledCount(grid);
    for (int row = first, dataRows = 0; row < end && dataRows < 3; ++row) {
        const Row& header = grid[row];
        if (header.filledCount() < 2) continue;
        const LabelColumns along = labelsAlong(header);
        Corner best;
        for (int column = 0; column < std::min(mostLabelColumns, header.filledWidth() - 1); ++column) {
            if (!mayBeCorner(header, column) || hasNumberBefore(header, column)) continue;
            const int matches = matchesAt(grid, {row, column}, along);
            if (matches > best.matches + 1 || best.matches == 0) best = {row, column, matches};
        }
        if (row + 1 < grid.size() && !header.text(0).empty() && grid[row + 1].width() == header.width() + 1) {
            const int matches = matchesAt(grid, {row, 0, 0, true}, along);
            if (matches >= 2 && matches > best.matches) best = {row, 0, matches, true};
        }
        if (const LabelColumns bare = best.matches == 0 ? bareLabelsAlong(header) : LabelColumns{};
            !bare.empty()) {
            const int matches = mayBeCorner(header, 0) ? matchesAt(grid, {row, 0}, bare) : 0;
            if (matches >= 3) best = {row, 0, matches};
        }
        if (best.matches > 1 ||
            (best.matches == 1 && dataRows == 0 && 2 * header.filledCount() >= usualFilled)) {
            return best;
        }
        dataRows += 2 * numberCount(header) >= usualFilled ? 1 : 0;
    }
    return std::nullopt;
}

std::optional<Corner> findSecondCorner(const Grid& grid, const Corner& first) {
    const LabelColumns firstLabels = labelsAlong(grid[first.row]);
    for (int row = first.row + 1; row < std::min(grid.size(), first.row + mostHeaderRows) && !first.missing;
         ++row) {
        const auto label = firstLabels.find(labelKey(grid[row].text(first.column)));
        if (label != firstLabels.end() && label->second > first.column) break;
        const LabelColumns along = labelsAlong(grid[row]);
        for (int column = 0; column < mostLabelColumns; ++column) {
            Corner second{row, column};
            second.matches = column == first.column ? 0 : matchesAt(grid, second, along);
            if (second.matches >= 2 && 2 * second.matches > first.matches) return second;
        }
    }
    return std::nullopt;
}

int firstBodyRow(const Grid& grid, const Corner& corner, int lastHeaderRow) {
    const LabelColumns labels = labelsAlong(grid[corner.row]);
    int row = lastHeaderRow + 1;
    for (; row < std::min(grid.size() - 1, corner.row + mostHeaderRows); ++row) {
        const std::string_view label = grid[row].text(corner.column);
        const auto found = labels.find(labelKey(label));
        if (!label.empty() && found != labels.end() && (corner.missing || found->second > corner.column)) {
            break;
        }
        const bool caption = label.empty() || endOfCaption(label) || isPlainHeader(label);
        // The rows' caption may share its row with the period, repeated under every label.
        const Row& cells = grid[row];
        const bool repeatsPeriod =
            !label.empty() && cells.filledCount() > 3 &&
            std::ranges::count(cells.cells, cells.text(cells.filledWidth() - 1), &Cell::text) + 1 ==
                cells.filledCount();
        if (!caption || (numberCount(cells) > 0 && !repeatsPeriod)) break;
    }
    return row;
}

}  // namespace waypost::io
