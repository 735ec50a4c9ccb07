#include "io/tables/layout/matrix_layout.h"

#include "io/tables/cells/numbers.h"
#include "io/tables/cells/text.h"
#include "io/tables/cells/vocabulary.h"
#include "io/tables/cells/words.h"
#include "model/message.h"

#include <algorithm>
#include <unordered_set>

namespace waypost::io {
namespace {

bool holdsCodes(const Grid& grid, int firstRow, int column) {
    int withDigits = 0;
    for (int row = firstRow; row < grid.size(); ++row) {
        withDigits += std::ranges::any_of(grid[row].text(column), isDigit) ? 1 : 0;
    }
    return 2 * withDigits > surveyColumn(grid, firstRow, column).filled;
}

/// Whether a column whose header is no row's label holds something other than flows.
bool isAside(std::string_view header, const ColumnSurvey& cells, bool besideLabels) {
    if (cells.texts > 1 && cells.texts > 4 * cells.numbers) return true;
    if (!besideLabels) return false;
    // Capitals may well be a site's code.
    return header.empty() ? cells.filled == 0 : header.back() >= 'a' && describesRow(header);
}

/// Sets apart the columns that are not part of the matrix: names, codes, years, remarks.
void chooseMatrixColumns(const Grid& grid, int firstRow, Layout& layout, Remarks& remarks) {
    const int labelColumn = layout.column(Role::Origin);
    std::unordered_set<std::string> rowLabels;
    for (int row = firstRow; row < grid.size(); ++row) {
        rowLabels.insert(labelKey(grid[row].text(labelColumn)));
    }

    std::vector<int> ignored;
    for (int column = 0; column < layout.width(); ++column) {
        if (layout.roleOf(column)) continue;
        const std::string& header = layout.headers[column];
        const bool isSite = !header.empty() && rowLabels.contains(labelKey(header));
        const bool besideLabels = layout.matrixColumns.empty() && column < mostLabelColumns;
        const ColumnSurvey cells =
            isSite && column > labelColumn ? ColumnSurvey{} : surveyColumn(grid, firstRow, column);
        if (column > labelColumn && (isSite || !isAside(header, cells, besideLabels))) {
            layout.matrixColumns.push_back(column);
        } else if (!besideLabels) {
            ignored.push_back(column);
        } else if (cells.texts > cells.numbers && 10 * cells.distinct > 9 * cells.filled &&
                   2 * cells.filled > grid.size() - firstRow) {
            layout.columns.try_emplace(Role::OriginName, std::vector{column});
        }
    }
    if (!ignored.empty())
        remarks.push_back({{}, Message::tr("Left out the text in %1.").arg(layout.describe(ignored))});
}

/// The caption that says what the rows are, or failing that what the columns are.
void orient(const Grid& grid, int firstHeaderRow, int firstRow, Layout& layout, Remarks& remarks) {
    const int bodyColumn = layout.matrixColumns.empty() ? layout.width() : layout.matrixColumns.front();
    const auto conclude = [&](std::string_view caption, int row, bool aboutRows) {
        const std::optional<End> end = endOfCaption(caption);
        if (!end) return false;
        layout.rowsAreDestinations = (*end == End::Destination) == aboutRows;
        if (layout.rowsAreDestinations) {
            remarks.push_back(
                {{grid[row].line},
                 Message::tr("Because of %1, the rows were read as destinations and the columns as origins.")
                     .arg(inQuotes(caption))});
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
                     column < bodyColumn && (grid[row].filledCount() > 1 || namesBothEnds(caption)))) {
            return;
        }
        if (column < bodyColumn && conclude(grid[row].text(bodyColumn), row, false)) return;
    }
    if (firstRow < grid.size() && layout.column(Role::Origin) > 0 &&
        surveyColumn(grid, firstRow, 0).distinct == 1) {
        conclude(grid[firstRow].text(0), firstRow, true);
    }
}

/// So that the odd row with an unquoted comma stands out.
int usualWidth(const Grid& grid, int firstRow) {
    std::vector<int> widths{0};
    for (int row = firstRow; row < grid.size(); ++row) {
        if (grid[row].filledCount() > 1) widths.push_back(grid[row].filledWidth());
    }
    std::ranges::sort(widths);
    return widths[widths.size() / 2];
}

std::vector<std::string> textsAlong(const Row& row, int shift, int width) {
    std::vector<std::string> texts(width);
    for (int column = shift; column < width; ++column) texts[column] = row.text(column - shift);
    return texts;
}

}  // namespace

Layout matrixLayoutAt(const Grid& grid, const Corner& corner, const TableRequest& request, Remarks& remarks) {
    Corner ids = corner;
    std::optional<Corner> names = corner.matches > 0 ? findSecondCorner(grid, corner) : std::nullopt;
    const int firstRow = request.headerRow ? grid.rowFrom(*request.headerRow + 1)
                                           : firstBodyRow(grid, corner, names ? names->row : corner.row);
    if (names && holdsCodes(grid, firstRow, names->column) && !holdsCodes(grid, firstRow, ids.column)) {
        std::swap(ids, *names);
    }

    const int shift = corner.missing ? 1 : 0;
    const int width =
        std::max(usualWidth(grid, firstRow), std::min(grid.width(), grid[ids.row].width() + shift));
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
    if (names && !request.columns.contains(Role::OriginName)) {
        layout.columns[Role::OriginName] = {names->column};
    }
    if (names && layout.column(Role::OriginName) == names->column) {
        layout.matrixNames = textsAlong(grid[names->row], 0, width);
    }
    // A total's caption often stands in only one of the header rows.
    for (int row = firstRow - 1; row >= std::max(0, corner.row - 1); --row) {
        for (int column = ids.column + 1; column < width; ++column) {
            const std::string_view text = grid[row].text(column);
            if (layout.headers[column].empty() && !text.empty() && totalNameOf(text) == TotalName::Yes) {
                layout.headers[column] = text;
            }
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
    if (!request.rowsAreDestinations && !corner.missing) orient(grid, corner.row, firstRow, layout, remarks);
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
         top.header ? Message::tr(
                          "The matrix has no row labels, so its rows were taken in the order of its columns.")
         : hasRowLabels
             ? Message::tr("The matrix has no header, so its columns were taken in the order of its rows.")
             : Message::tr("The matrix has no labels, so its sites were numbered from 1.")});
    return layout;
}

}  // namespace waypost::io
