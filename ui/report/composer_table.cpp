#include "ui/report/composer.h"

#include <QFontMetricsF>

#include <algorithm>
#include <numeric>

namespace waypost::ui {
namespace {

constexpr int cellTextSize = 11;
constexpr double cellPadding = 7;
constexpr double rowPadding = 2;
constexpr qsizetype mostLinesInCell = 12;
constexpr int headerRow = -1;

}  // namespace

void ReportTable::dropColumn(int column) {
    columns.erase(columns.begin() + column);
    for (QStringList& row : rows) row.removeAt(column);
}

void ReportTable::foldIfLong() {
    if (rows.size() <= 12) return;
    const std::size_t half = (rows.size() + 1) / 2;
    rows.resize(2 * half, QStringList(std::ssize(columns), QString()));
    for (std::size_t row = 0; row < half; ++row) rows[row] << QString() << rows[half + row];
    rows.resize(half);

    const std::vector<Column> again = columns;
    columns.emplace_back();
    columns.insert(columns.end(), again.begin(), again.end());
}

std::vector<double> Composer::columnWidths(const ReportTable& table) const {
    const QFontMetricsF metrics(reportFont(cellTextSize, true));
    std::vector<double> widths;
    std::vector<std::size_t> textColumns;
    double left = width();
    for (const ReportTable::Column& column : table.columns) {
        double widest = metrics.horizontalAdvance(column.title);
        for (const QStringList& row : table.rows) {
            widest = std::max(widest, metrics.horizontalAdvance(row[std::ssize(widths)]));
        }
        if (!column.isNumber) textColumns.push_back(widths.size());
        widths.push_back(widest + 2 * cellPadding + 1);
        if (column.isNumber) left -= widths.back();
    }

    // Narrow text columns keep their width, and the wide ones share the rest.
    std::ranges::sort(textColumns, {}, [&](std::size_t column) { return widths[column]; });
    auto waiting = static_cast<double>(textColumns.size());
    for (const std::size_t column : textColumns) {
        widths[column] = std::min(widths[column], std::max(left / waiting--, 60.0));
        left -= widths[column];
    }
    const double stretch = width() / std::accumulate(widths.begin(), widths.end(), 0.0);
    for (double& each : widths) each *= stretch;
    return widths;
}

bool Composer::putRow(const ReportTable& table, const std::vector<double>& widths, int row) {
    const bool isMarked = row != headerRow && row == table.markedRow;
    const TextStyle style{cellTextSize, row == headerRow || isMarked};
    const QFontMetricsF metrics(reportFont(style.size, style.bold));

    std::vector<QStringList> cells;
    qsizetype lineCount = 1;
    for (const ReportTable::Column& column : table.columns) {
        const QString& text = row == headerRow ? column.title : table.rows[row][std::ssize(cells)];
        const double room = widths[cells.size()] - 2 * cellPadding;
        QStringList& lines =
            cells.emplace_back(column.isNumber ? QStringList{text} : wrap(text, style, room));
        if (lines.size() > mostLinesInCell) {
            lines.resize(mostLinesInCell);
            lines.back() = QStringLiteral("…");
        }
        lineCount = std::max(lineCount, lines.size());
    }
    const double height = static_cast<double>(lineCount) * style.lineHeight() + 2 * rowPadding;
    if (height > heightLeft()) return false;

    if (isMarked) putBox({area_.left(), y_, width(), height}, theme_.heat(0.13));
    double left = area_.left();
    for (std::size_t column = 0; column < cells.size(); ++column) {
        double top = y_ + rowPadding;
        for (const QString& line : cells[column]) {
            const bool isNumber = table.columns[column].isNumber;
            const double indent =
                isNumber ? widths[column] - cellPadding - metrics.horizontalAdvance(line) : cellPadding;
            putText(line, style, {left + indent, top});
            top += style.lineHeight();
        }
        left += widths[column];
    }
    y_ += height;
    putBox({area_.left(), y_ - 0.5, width(), row == headerRow ? 1 : 0.5},
           row == headerRow ? theme_.text : theme_.border);
    return true;
}

void Composer::table(const ReportTable& table) {
    if (table.rows.empty()) return;
    constexpr double rowHeight = 20;
    const std::vector<double> widths = columnWidths(table);
    // A short table is not broken at all.
    keepTogether(rowHeight * static_cast<double>(table.rows.size() <= 8 ? table.rows.size() + 1 : 4));
    putRow(table, widths, headerRow);
    for (int row = 0; row < std::ssize(table.rows); ++row) {
        // One or two rows do not stand alone on the next page.
        const bool strandsRows = row > 0 && std::ssize(table.rows) - row == 3 && heightLeft() < 3 * rowHeight;
        if (!strandsRows && putRow(table, widths, row)) continue;
        newPage();
        putRow(table, widths, headerRow);
        putRow(table, widths, row);
    }
    skip(10);
}

}  // namespace waypost::ui
