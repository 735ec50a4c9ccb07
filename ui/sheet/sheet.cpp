#include "ui/sheet/sheet.h"

#include "ui/common/numbers.h"
#include "ui/sheet/cell_text.h"

#include <waypost/error.h>

#include <array>
#include <charconv>
#include <cmath>

namespace waypost::ui {

Sheet::Sheet(std::shared_ptr<const Study> study, std::vector<int> order)
    : study_(std::move(study)), order_(std::move(order)), rows_(study_->sites.size(), -1) {
    for (int row = 0; row < siteRowCount(); ++row) rows_[order_[row]] = row;
}

QVariant Sheet::appearance(Cell cell, int role, const Theme&) const {
    switch (role) {
        case Qt::DisplayRole:
        case Qt::EditRole: return typedText(value(cell));
        case Qt::AccessibleTextRole: return tr("%1: %2").arg(cellName(cell), typedText(value(cell)));
        case Qt::TextAlignmentRole:
            return (Qt::AlignVCenter | (isNumeric(kind(cell.column)) ? Qt::AlignRight : Qt::AlignLeft))
                .toInt();
        default: return {};
    }
}

SheetChange Sheet::clear(const CellRanges& ranges) const {
    std::vector<CellEntry> entries;
    forEachCell(ranges, [&](Cell cell, const QRect&) { entries.push_back({cell, {}}); });
    return write(entries, tr("Clear cells"));
}

SheetChange Sheet::scale(const CellRanges& ranges, double factor) const {
    std::vector<CellEntry> entries;
    forEachCell(ranges, [&](Cell cell, const QRect&) {
        const CellValue old = value(cell);
        if (const double* number = std::get_if<double>(&old)) {
            entries.push_back({cell, roundedAsTyped(*number * factor)});
        }
    });
    if (entries.empty()) throw InputError(tr("There are no numbers in the selected cells.").toStdString());
    return write(entries, tr("Scale cells"));
}

qint64 cellCount(const CellRanges& ranges) {
    qint64 count = 0;
    for (const QRect& range : ranges) count += qint64{range.width()} * range.height();
    return count;
}

void checkCellCount(qint64 count) {
    if (count <= Sheet::mostCells) return;
    throw InputError(Sheet::tr("The most at a time is %Ln cell(s), and that is %1. Select fewer, or import "
                               "or export the whole table from the File menu.",
                               nullptr, static_cast<int>(Sheet::mostCells))
                         .arg(formatCount(count))
                         .toStdString());
}

void forEachCell(const CellRanges& ranges, const std::function<void(Cell, const QRect&)>& visit) {
    checkCellCount(cellCount(ranges));
    for (const QRect& range : ranges) {
        for (int row = range.top(); row <= range.bottom(); ++row) {
            for (int column = range.left(); column <= range.right(); ++column) visit({row, column}, range);
        }
    }
}

double roundedAsTyped(double number) {
    if (!std::isfinite(number) || number == std::floor(number)) return number;
    constexpr int trustedDigits = 15;
    std::array<char, 32> text{};
    const auto written = std::to_chars(text.data(), text.data() + text.size(), number,
                                       std::chars_format::general, trustedDigits);
    std::from_chars(text.data(), written.ptr, number);
    return number;
}

}  // namespace waypost::ui
