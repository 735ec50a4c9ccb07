#include "io/tables/layout/flow_layout.h"

#include "io/tables/cells/numbers.h"
#include "io/tables/cells/text.h"
#include "io/tables/cells/vocabulary.h"
#include "io/tables/layout/header.h"
#include "io/tables/layout/matrix_layout.h"
#include "io/tables/layout/site_layout.h"
#include "model/message.h"

#include <algorithm>

namespace waypost::io {
namespace {

/// Of a table that neither names its columns nor repeats its labels.
struct Body {
    int start = 0;
    int width = 0;
    int labelColumns = 0;
    int rows = 0;
    bool repeatsLabels = false;
    bool isSquare = false;
};

Body measureBody(const Grid& grid, Top top) {
    Body body;
    body.start = grid.width();
    std::unordered_set<std::string_view> labels;
    std::vector<int> rows;
    for (int row = top.firstRow; row < grid.size(); ++row) {
        if (numberCount(grid[row]) == 0) continue;
        rows.push_back(row);
        body.start = std::min(body.start, grid[row].firstFilled());
        body.width = std::max(body.width, grid[row].filledWidth());
    }
    body.rows = static_cast<int>(rows.size());
    body.width = std::max(0, body.width - body.start);
    for (const int row : rows) {
        body.repeatsLabels = !labels.insert(grid[row].text(body.start)).second || body.repeatsLabels;
    }
    for (; body.labelColumns < std::min(body.width, 4); ++body.labelColumns) {
        const ColumnSurvey survey = surveyColumn(grid, top.firstRow, body.start + body.labelColumns);
        if (survey.texts <= survey.numbers) break;
    }

    const int size = body.width - body.labelColumns;
    body.isSquare =
        body.labelColumns <= 1 && size > 1 && (grid.isWhole() ? body.rows == size : body.rows < size);
    // Three numbers in three rows are more often a short list, unless the diagonal is empty.
    for (int i = 0; body.isSquare && body.width <= 3 && i < body.rows; ++i) {
        const Number number = parseNumber(grid[rows[i]].text(body.start + body.labelColumns + i));
        body.isSquare = number.withPoint.value_or(0) == 0;
    }
    return body;
}

bool isLabelledMatrix(const Grid& grid, Top top, const Body& body) {
    if (!top.header || body.repeatsLabels || body.width - body.labelColumns < 2) return false;
    const std::string_view corner = grid[*top.header].text(body.start);
    if (body.labelColumns == 0) {
        return (corner.empty() && overlapOf(grid, top.firstRow, body.start + 1, body.start + 2) < 0.9) ||
               namesBothEnds(corner);
    }
    return body.labelColumns == 1 || (body.labelColumns == 2 && corner.empty());
}

/// A column that repeats the headers of columns of numbers holds a matrix's row labels, in an unusual place.
void refuseMisplacedRowLabels(const Grid& grid, Top top) {
    if (!top.header) return;
    const Row& header = grid[*top.header];
    std::unordered_set<std::string_view> overNumbers;
    for (int column = 0; column < header.width(); ++column) {
        if (contentOf(header.text(column)) == Content::Text &&
            surveyColumn(grid, top.firstRow, column).isNumeric()) {
            overNumbers.insert(header.text(column));
        }
    }
    for (int column = 1; column < grid.width(); ++column) {
        int repeats = 0;
        for (int row = top.firstRow; row < grid.size(); ++row)
            repeats += overNumbers.contains(grid[row].text(column));
        if (repeats < 2) continue;
        throw TableError(
            Message::tr(
                "This looks like a matrix with its row labels in column %1. Move them to the first column.")
                .arg(std::to_string(column + 1)),
            {header.line});
    }
}

bool givesBothEnds(const TableRequest& request) {
    const auto destination = request.columns.find(Role::Destination);
    return destination != request.columns.end() && !destination->second.empty();
}

/// Fills the layout if the table is a matrix; otherwise says where the list starts.
std::optional<Top> findShape(const Grid& sample, const TableRequest& request, Layout& layout,
                             Remarks& remarks) {
    const std::optional<Shape> shape = request.shape || !givesBothEnds(request) ? request.shape : Shape::List;
    std::optional<int> named =
        shape == Shape::Matrix ? std::nullopt : findNamedHeader(sample, TableKind::Flows);
    if (request.headerRow && named && sample[*named].line != *request.headerRow) named.reset();

    const std::optional<Corner> corner = shape == Shape::List ? std::nullopt : findCorner(sample, request);
    if (corner && (!named || (corner->matches >= 2 && corner->row <= *named + 2))) {
        layout = matrixLayoutAt(sample, *corner, request, remarks);
        return std::nullopt;
    }
    const Top top = request.headerRow ? topAtLine(sample, *request.headerRow)
                    : named           ? Top{named, *named + 1}
                                      : findTopByContent(sample);
    if (named || shape == Shape::List) return top;

    if (!shape && siteLikelihood(sample) == Likelihood::Clear) {
        layout = listLayoutAt(sample, top, false);
        throw TableError(
            Message::tr("This looks like a site table: it has no columns for origin and destination, and is "
                        "no matrix. Import it as the sites, or choose those columns."));
    }
    const Body body = measureBody(sample, top);
    if (!shape && body.labelColumns == 0) refuseMisplacedRowLabels(sample, top);
    const bool bareSquare = body.isSquare && (!top.header || body.labelColumns == 0);
    if (bareSquare && !(top.header && sample[*top.header].text(body.start).empty())) {
        layout = unlabelledMatrixLayout(sample, top, body.labelColumns == 1, remarks);
    } else if (top.header && (shape || isLabelledMatrix(sample, top, body))) {
        layout = matrixLayoutAt(sample, {*top.header, body.rows > 0 ? body.start : 0}, request, remarks);
    } else if (shape) {
        layout = unlabelledMatrixLayout(sample, top, body.labelColumns > 0, remarks);
    } else {
        return top;
    }
    return std::nullopt;
}

}  // namespace

double overlapOf(const Grid& grid, int firstRow, int column, int other) {
    std::unordered_set<std::string_view> own;
    std::unordered_set<std::string_view> others;
    for (int row = firstRow; row < grid.size(); ++row) {
        own.insert(grid[row].text(column));
        others.insert(grid[row].text(other));
    }
    own.erase("");
    const auto shared =
        std::ranges::count_if(own, [&](std::string_view text) { return others.contains(text); });
    return own.empty() ? 0 : static_cast<double>(shared) / static_cast<double>(own.size());
}

void findFlowLayout(const Grid& sample, const TableRequest& request, TableKind kind, const KnownIds& siteIds,
                    Layout& layout, Remarks& remarks) {
    const std::optional<Top> top = findShape(sample, request, layout, remarks);
    if (!top) {
        layout.rowsAreDestinations = request.rowsAreDestinations.value_or(layout.rowsAreDestinations);
        if (layout.matrixColumns.empty())
            throw TableError(Message::tr("The matrix has no columns of numbers."));
        if (const auto value = request.columns.find(Role::Value);
            value != request.columns.end() && !request.shape) {
            throw TableError(
                Message::tr("A value column was chosen, but the table looks like a matrix. If it is a list, "
                            "set its shape."));
        }
        return;
    }
    layout = listLayoutAt(sample, *top, request.headerRow.has_value());
    if (!request.headerRow) {
        checkSkippedRows(sample, sample[top->header.value_or(top->firstRow)].line, remarks);
    }
    assignFlowRoles(sample, request, kind, siteIds, layout, remarks);
}

Likelihood flowLikelihood(const Grid& sample) {
    if (sample.size() == 0) return Likelihood::No;
    const std::optional<Corner> corner = findCorner(sample, {});
    if (corner && corner->matches >= 2) return Likelihood::Clear;
    const Likelihood sites = siteLikelihood(sample);
    if (const std::optional<int> header = findNamedHeader(sample, TableKind::Flows)) {
        const auto isEnd = [](const Cell& cell) {
            const std::vector<EndHeader> readings = endHeadersOf(cell.text);
            return !readings.empty() && readings.front().certainty == EndHeader::Certainty::Named;
        };
        if (sites != Likelihood::Clear || std::ranges::count_if(sample[*header].cells, isEnd) >= 2) {
            return Likelihood::Clear;
        }
    }
    if (sites == Likelihood::Clear) return Likelihood::No;
    const Top top = findTopByContent(sample);
    const Body body = measureBody(sample, top);
    const bool linked = body.repeatsLabels || overlapOf(sample, top.firstRow, body.start, body.start + 1) > 0;
    return body.width >= 3 && (linked || body.isSquare || corner || isLabelledMatrix(sample, top, body))
               ? Likelihood::Possible
               : Likelihood::No;
}

}  // namespace waypost::io
