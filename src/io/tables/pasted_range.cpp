#include "io/tables/pasted_range.h"

#include "io/tables/cells/degrees.h"
#include "io/tables/cells/numbers.h"
#include "io/tables/cells/text.h"
#include "io/tables/formats/delimited.h"

#include <algorithm>
#include <cmath>

namespace waypost::io {
namespace {

using TextRows = std::vector<std::vector<std::string>>;

TextRows splitAtTabs(std::string_view text, Splitter::Quotes quotes) {
    Splitter splitter('\t', quotes);
    splitter.buffer() = text;
    TextRows rows;
    for (Row row; splitter.split(row, true);) {
        std::vector<std::string>& cells = rows.emplace_back();
        for (const Cell& cell : row.cells) cells.emplace_back(cell.text);
    }
    return rows;
}

}  // namespace

TextRows splitRange(std::string_view text) {
    TextRows rows;
    try {
        rows = splitAtTabs(text, Splitter::Quotes::Enclose);
    } catch (const TableError&) {
        // Spreadsheets copy a cell that merely starts with a quote as it is.
        rows = splitAtTabs(text, Splitter::Quotes::AreText);
    }
    std::size_t width = 0;
    for (const auto& row : rows) width = std::max(width, row.size());
    for (auto& row : rows) row.resize(width);
    return rows;
}

NumberColumn readNumberColumn(std::span<const std::string> cells, char usualDecimalMark) {
    NumberReader survey(usualDecimalMark);
    for (const std::string& cell : cells) static_cast<void>(survey.read({trimmed(cell)}, 1));
    const char mark = survey.provenMark().value_or(usualDecimalMark);

    NumberColumn column;
    for (const std::string& cell : cells) {
        const Number number = parseNumber(trimmed(cell));
        const std::optional<double> value = mark == '.' ? number.withPoint : number.withComma;
        if (!value) {
            const Content content = contentOf(trimmed(cell));
            if (content != Content::Empty && content != Content::Nothing) {
                column.badCells.push_back(column.values.size());
            }
        }
        column.values.push_back(value);
    }
    return column;
}

std::optional<double> readDegrees(std::string_view text, Axis axis) {
    const std::optional<Angle> angle = parseAngle(trimmed(text));
    if (!angle || (axis == Axis::Latitude ? angle->isLongitude() : angle->isLatitude())) return std::nullopt;
    return angle->degrees;
}

}  // namespace waypost::io
