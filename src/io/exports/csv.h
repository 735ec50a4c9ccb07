#pragma once

#include "io/exports/table.h"

#include <string>
#include <string_view>

namespace waypost::io {

/// Tells Excel that a CSV file is UTF-8.
inline constexpr std::string_view byteOrderMark = "\xEF\xBB\xBF";

/// The fewest digits that read back as the same number, with a decimal point whatever the locale.
void appendNumber(std::string& text, double number);

/// Quoted where needed. Text that starts like a formula, after any apostrophes, gets one more apostrophe.
[[nodiscard]] std::string csvField(std::string_view text);

/// Takes off the apostrophe that csvField put on.
[[nodiscard]] std::string_view withoutFormulaGuard(std::string_view text);

/// The columns' keys, then the rows. A list of sites is their ids, between semicolons.
[[nodiscard]] std::string toCsv(const Table& table);

}  // namespace waypost::io
