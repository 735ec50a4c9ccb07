#include "ui/sheet/range_edits.h"

#include "ui/common/numbers.h"
#include "ui/sheet/cell_text.h"

#include <map>

namespace waypost::ui {

SheetChange typeInto(const Sheet& sheet, const CellRanges& ranges, const QString& text) {
    std::map<CellKind, std::optional<CellValue>> readings;
    std::vector<CellEntry> entries;
    SheetChange refused;
    forEachCell(ranges, [&](Cell cell, const QRect&) {
        const CellKind kind = sheet.kind(cell.column);
        const auto [reading, isNew] = readings.try_emplace(kind);
        if (isNew) reading->second = readTyped(text, kind);
        if (reading->second) {
            entries.push_back({cell, *reading->second});
        } else if (isNew) {
            refused.refusals.push_back({cell, whyUnreadable(text, kind)});
        }
    });
    if (!refused.refusals.empty()) return refused;
    return sheet.write(entries, entries.size() == 1
                                    ? Sheet::tr("Edit %1").arg(sheet.cellName(entries[0].cell))
                                    : Sheet::tr("Fill cells"));
}

SheetChange fillAlong(const Sheet& sheet, const CellRanges& ranges, Qt::Orientation direction) {
    std::vector<CellEntry> entries;
    SheetChange refused;
    forEachCell(ranges, [&](Cell cell, const QRect& range) {
        const Cell source = direction == Qt::Vertical
                                ? Cell{range.top() - (range.height() == 1 ? 1 : 0), cell.column}
                                : Cell{cell.row, range.left() - (range.width() == 1 ? 1 : 0)};
        if (source == cell || source.row < 0 || source.column < 0) return;
        const CellKind kind = sheet.kind(cell.column);
        if (kind == sheet.kind(source.column)) {
            entries.push_back({cell, sheet.value(source)});
        } else {
            refused.refusals.push_back({cell, Sheet::tr("The column to its left holds something else.")});
        }
    });
    if (!refused.refusals.empty()) return refused;
    return sheet.write(entries, direction == Qt::Vertical ? Sheet::tr("Fill down") : Sheet::tr("Fill right"));
}

QString describeRefusals(const Sheet& sheet, const std::vector<Refusal>& refusals) {
    constexpr std::ptrdiff_t mostNamed = 3;
    QStringList parts{Sheet::tr("Nothing was changed.")};
    for (std::ptrdiff_t index = 0; index < std::min(mostNamed, std::ssize(refusals)); ++index) {
        parts << Sheet::tr("%1: %2").arg(sheet.cellName(refusals[index].cell), refusals[index].reason);
    }
    if (std::ssize(refusals) > mostNamed) {
        parts << Sheet::tr("In all, %Ln cell(s) (was|were) refused; (it is|they are) crossed out.", nullptr,
                           static_cast<int>(refusals.size()));
    }
    return parts.join(u' ');
}

}  // namespace waypost::ui
