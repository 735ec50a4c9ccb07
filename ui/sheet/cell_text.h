#pragma once

#include "ui/sheet/sheet.h"

// Cells as text: typed in the user's locale, or on the clipboard.
namespace waypost::ui {

[[nodiscard]] constexpr bool isNumeric(CellKind kind) {
    return kind != CellKind::Text && kind != CellKind::Choice;
}

/// With every digit, so that readTyped gives the same value back.
[[nodiscard]] QString typedText(const CellValue& value);

/// Empty when a number was wanted and `text` is none.
[[nodiscard]] std::optional<CellValue> readTyped(const QString& text, CellKind kind);

/// Says that `text` is no number of this kind, and shows one that is.
[[nodiscard]] QString whyUnreadable(const QString& text, CellKind kind);

/// '.' or ',', whichever the user's locale is nearer to.
[[nodiscard]] char usualDecimalMark();

/// One cell of a tab-separated range. Text that a spreadsheet would run as a formula gets an apostrophe,
/// which io::splitRange takes off again.
[[nodiscard]] QString clipboardText(const CellValue& value);

/// The rows and columns that `ranges` touch, as a spreadsheet would copy them.
[[nodiscard]] QString copyCells(const Sheet& sheet, const CellRanges& ranges, bool withHeadings);

}  // namespace waypost::ui
