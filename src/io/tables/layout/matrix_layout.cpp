#include "io/tables/layout/matrix_layout.h"

#include "io/tables/cells/numbers.h"
#include "io/tables/cells/text.h"
#include "io/tables/cells/vocabulary.h"
#include "io/tables/cells/words.h"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

namespace waypost::io {
namespace {

constexpr int mostTitleRows = 60;
constexpr int mostLabelColumns = 8;
constexpr int mostHeaderRows = 4;

/// The labels along one row, and the last column of each.
using LabelColumns = std::unordered_map<std::string, int>;

LabelColumns labelsAlong(const Row& row) {
    LabelColumns labels;
    for (int column = 0; column < row.width(); ++column) {
        if (!row.text(column).empty()) labels[labelKey(row.text(column))] = column;
    }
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
        // Another table starts, unless this is a first row that happens to equal the header.
        if (row > corner.row + 1 && grid[row].sameTexts(grid[corner.row])) break;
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
    if (share < (allNumbers ? 0.6 : 0.3) || 10 * std::ssize(down) < 6 * labelled) return 0;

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

/// A second pair of label row and label column, as when codes and names are both given.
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

bool holdsCodes(const Grid& grid, int firstRow, int column) {
    int withDigits = 0;
    for (int row = firstRow; row < grid.size(); ++row)
        withDigits += std::ranges::any_of(grid[row].text(column), isDigit) ? 1 : 0;
    return 2 * withDigits > surveyColumn(grid, firstRow, column).filled;
}

/// Rows between the labels and the numbers hold captions, units, or the labels in another form.
int firstBodyRow(const Grid& grid, const Corner& corner, int lastHeaderRow) {
    const LabelColumns labels = labelsAlong(grid[corner.row]);
    int row = lastHeaderRow + 1;
    for (; row < std::min(grid.size() - 1, corner.row + mostHeaderRows); ++row) {
        const std::string_view label = grid[row].text(corner.column);
        const auto found = labels.find(labelKey(label));
        if (!label.empty() && found != labels.end() && (corner.missing || found->second > corner.column))
            break;
        const bool caption = label.empty() || endOfCaption(label) || isPlainHeader(label);
        if (numberCount(grid[row]) > 0 || !caption) break;
    }
    return row;
}

/// Columns beside the labels or after the numbers that are not part of the matrix: names, codes, remarks.
void chooseMatrixColumns(const Grid& grid, int firstRow, Layout& layout, Remarks& remarks) {
    std::unordered_set<std::string> rowLabels;
    for (int row = firstRow; row < grid.size(); ++row)
        rowLabels.insert(labelKey(grid[row].text(layout.column(Role::Origin))));
    const auto isAside = [&](int column) {
        const std::string& header = layout.headers[column];
        if (layout.roleOf(column)) return true;
        if (!header.empty() && rowLabels.contains(labelKey(header))) return false;
        const ColumnSurvey survey = surveyColumn(grid, firstRow, column);
        const bool namesRole =
            header.size() > 1 &&
            std::ranges::any_of(std::array{Role::Id, Role::Latitude, Role::Longitude}, [&](Role role) {
                return fitOf(header, role) == Fit::Exact && isPlainHeader(header) && header.back() >= 'a';
            });
        return namesRole || (survey.texts > 1 && survey.texts > 4 * survey.numbers) ||
               (header.empty() && survey.filled == 0);
    };
    int first = layout.column(Role::Origin) + 1;
    int end = layout.width();
    while (first < std::min(end, mostLabelColumns) && isAside(first)) ++first;
    while (end > first && isAside(end - 1)) --end;

    std::vector<int> ignored;
    for (int column = 0; column < layout.width(); ++column) {
        if (column >= first && column < end) {
            layout.matrixColumns.push_back(column);
        } else if (const ColumnSurvey survey = surveyColumn(grid, firstRow, column); !layout.roleOf(column)) {
            const bool names = column < first && survey.texts > survey.numbers &&
                               10 * survey.distinct > 9 * survey.filled &&
                               2 * survey.filled > grid.size() - firstRow;
            if (names && !layout.has(Role::OriginName)) {
                layout.columns[Role::OriginName] = {column};
            } else if (column >= end && survey.filled > 0) {
                ignored.push_back(column);
            }
        }
    }
    if (!ignored.empty())
        remarks.push_back(
            {{}, "Left out " + layout.describe(ignored) + ", which holds text rather than flows."});
}

/// The caption that says what the rows are, or failing that what the columns are.
void orient(const Grid& grid, int firstHeaderRow, int firstRow, Layout& layout, Remarks& remarks) {
    const int bodyColumn = layout.matrixColumns.empty() ? layout.width() : layout.matrixColumns.front();
    const auto conclude = [&](std::string_view caption, int row, bool aboutRows) {
        const std::optional<End> end = endOfCaption(caption);
        if (!end) return false;
        layout.rowsAreDestinations = (*end == End::Destination) == aboutRows;
        if (layout.rowsAreDestinations) {
            remarks.push_back({{grid[row].line},
                               "Because of " + inQuotes(caption) +
                                   ", the rows were read as destinations and the columns as origins."});
        }
        return true;
    };
    // The caption nearest to the row labels is theirs: a pivot table puts the columns' one above it.
    for (int row = firstRow - 1; row >= firstHeaderRow; --row) {
        for (int column = 0; column < bodyColumn; ++column) {
            if (conclude(grid[row].text(column), row, true)) return;
        }
    }
    for (int row = firstHeaderRow - 1; row >= std::max(0, firstHeaderRow - 2) && !grid[row + 1].afterGap;
         --row) {
        const int column = grid[row].firstFilled();
        const std::string_view caption = grid[row].text(column);
        const bool isTitle = column < bodyColumn && (wordsOf(caption).size() > 3 ||
                                                     (namesBothEnds(caption) && grid[row].filledCount() > 1));
        if (!isTitle &&
            conclude(caption, row,
                     column < bodyColumn && (grid[row].filledCount() > 1 || namesBothEnds(caption))))
            return;
        if (column < bodyColumn && conclude(grid[row].text(bodyColumn), row, false)) return;
    }
    if (firstRow < grid.size() && layout.column(Role::Origin) > 0 &&
        surveyColumn(grid, firstRow, 0).distinct == 1) {
        conclude(grid[firstRow].text(0), firstRow, true);
    }
}

std::vector<std::string> textsAlong(const Row& row, int shift, int width) {
    std::vector<std::string> texts(width);
    for (int column = shift; column < width; ++column) texts[column] = row.text(column - shift);
    return texts;
}

}  // namespace

std::string labelKey(std::string_view label) {
    if (label.size() > 1 && label.front() == 'X' && isDigit(label[1])) label.remove_prefix(1);
    std::string key = looseKey(label);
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
    int end = std::min(grid.size() - 1, mostTitleRows);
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
        if (best.matches > 1 ||
            (best.matches == 1 && dataRows == 0 && 2 * header.filledCount() >= usualFilled))
            return best;
        dataRows += 2 * numberCount(header) >= usualFilled ? 1 : 0;
    }
    return std::nullopt;
}

Layout matrixLayoutAt(const Grid& grid, const Corner& corner, const TableRequest& request, Remarks& remarks) {
    Corner ids = corner;
    std::optional<Corner> names = corner.matches > 0 ? findSecondCorner(grid, corner) : std::nullopt;
    const int firstRow = request.headerRow ? grid.rowFrom(*request.headerRow + 1)
                                           : firstBodyRow(grid, corner, names ? names->row : corner.row);
    if (names && holdsCodes(grid, firstRow, names->column) && !holdsCodes(grid, firstRow, ids.column))
        std::swap(ids, *names);

    const int shift = corner.missing ? 1 : 0;
    const int width = std::max(grid.width(), grid[ids.row].filledWidth() + shift);
    Layout layout;
    layout.shape = Shape::Matrix;
    layout.headers = textsAlong(grid[ids.row], shift, width);
    layout.applyRoles(request, TableKind::Flows);
    std::erase_if(layout.columns, [](const auto& entry) {
        return entry.first != Role::Origin && entry.first != Role::OriginName;
    });
    if (names && layout.column(Role::Origin) == names->column) {
        std::swap(ids, *names);
        layout.headers = textsAlong(grid[ids.row], shift, width);
    }
    layout.columns.try_emplace(Role::Origin, std::vector{ids.column});
    if (names && !request.columns.contains(Role::OriginName))
        layout.columns[Role::OriginName] = {names->column};
    if (names && layout.column(Role::OriginName) == names->column)
        layout.matrixNames = textsAlong(grid[names->row], 0, width);
    // A total's caption often stands in only one of the header rows.
    for (int row = firstRow - 1; row >= std::max(0, corner.row - 1); --row) {
        for (int column = ids.column + 1; column < width; ++column) {
            const std::string_view text = grid[row].text(column);
            if (layout.headers[column].empty() && !text.empty() && totalNameOf(text) == TotalName::Yes)
                layout.headers[column] = text;
        }
    }
    layout.labelLine = grid[ids.row].line;
    layout.headerLine = grid[firstRow - 1].line;
    layout.firstLine = layout.headerLine + 1;
    chooseMatrixColumns(grid, firstRow, layout, remarks);
    if (const auto given = request.columns.find(Role::OriginName);
        given != request.columns.end() && given->second.empty()) {
        layout.columns.erase(Role::OriginName);
    }
    if (!request.rowsAreDestinations) orient(grid, corner.row, firstRow, layout, remarks);
    if (!request.headerRow && corner.row > 0 && !grid[corner.row - 1].text(ids.column).empty()) {
        checkSkippedRows(grid, grid[corner.row].line, remarks);
    }
    return layout;
}

Layout unlabelledMatrixLayout(const Grid& grid, Top top, bool hasRowLabels, Remarks& remarks) {
    Layout layout;
    layout.shape = Shape::Matrix;
    int first = grid.width();
    int width = 0;
    for (int row = top.header.value_or(top.firstRow); row < grid.size(); ++row) {
        if (numberCount(grid[row]) == 0 && row != top.header) continue;
        first = std::min(first, grid[row].firstFilled());
        width = std::max(width, grid[row].filledWidth());
    }
    layout.headers.resize(width);
    if (hasRowLabels) layout.columns[Role::Origin] = {first++};
    for (int column = first; column < width; ++column) layout.matrixColumns.push_back(column);
    if (top.header) {
        layout.headers = textsAlong(grid[*top.header], 0, width);
        layout.headerLine = layout.labelLine = grid[*top.header].line;
    }
    layout.firstLine = top.header ? layout.headerLine + 1 : grid[top.firstRow].line;
    remarks.push_back(
        {{},
         top.header     ? "The matrix has no row labels, so its rows were taken in the order of its columns."
         : hasRowLabels ? "The matrix has no header, so its columns were taken in the order of its rows."
                        : "The matrix has no labels, so its sites were numbered from 1."});
    return layout;
}

}  // namespace waypost::io
