#pragma once

#include <QString>

#include <set>

namespace waypost::ui {

/// Says which of these letters no installed font can print, and which font to install. Empty when all is
/// well. Safe on any thread.
[[nodiscard]] QString missingFontWarning(const std::set<char32_t>& letters);

/// The font to install for a letter, such as "Noto Sans CJK KR (package fonts-noto-cjk)".
[[nodiscard]] QString fontFor(char32_t letter);

}  // namespace waypost::ui
