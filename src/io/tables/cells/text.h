#pragma once

#include "model/message.h"

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

// UTF-8 text as cells hold it, and as messages show it.
namespace waypost::io {

[[nodiscard]] constexpr bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

[[nodiscard]] bool isDigits(std::string_view text);
[[nodiscard]] bool isAscii(std::string_view text);

/// Without the spaces at its ends, the invisible and non-breaking ones included.
[[nodiscard]] std::string_view trimmed(std::string_view text);

/// Removes the text from the front or the back if it is there.
bool dropPrefix(std::string_view& text, std::string_view prefix);
bool dropSuffix(std::string_view& text, std::string_view suffix);

[[nodiscard]] std::string caseFolded(std::string_view text);

/// Equal for ids that differ only in case, spacing, leading zeros or a trailing ".0".
[[nodiscard]] std::string looseKey(std::string_view id);

/// The shortest text that reads back as this number; whole numbers have no exponent.
[[nodiscard]] std::string exactText(double number);

/// In quotes, on one line, and cut short if it is long.
[[nodiscard]] std::string inQuotes(std::string_view text);

/// A list of the first few of these texts, each in quotes.
[[nodiscard]] std::string listedInQuotes(const std::vector<std::string>& texts, std::size_t most = 8);

/// Rounded, with thousands separators.
[[nodiscard]] std::string readable(double number);

}  // namespace waypost::io
