#pragma once

#include "ui/sheet/sheet.h"

// The spreadsheet habits that are the same on every sheet. All are safe on a worker thread.
namespace waypost::ui {

/// Puts what was typed into every cell of `ranges`.
[[nodiscard]] SheetChange typeInto(const Sheet& sheet, const CellRanges& ranges, const QString& text);

/// Repeats each range's first row downwards (Qt::Vertical) or its first column rightwards. A range that is
/// only one cell deep takes the cells before it.
[[nodiscard]] SheetChange fillAlong(const Sheet& sheet, const CellRanges& ranges, Qt::Orientation direction);

/// Pastes a spreadsheet's range: by its headings if it has them, else from the corner of `selection`, and
/// repeatedly when that is a multiple of its size.
[[nodiscard]] SheetChange pasteInto(const Sheet& sheet, const QRect& selection, const QString& text);

/// Names the first few refused cells, each with its reason.
[[nodiscard]] QString describeRefusals(const Sheet& sheet, const std::vector<Refusal>& refusals);

}  // namespace waypost::ui
