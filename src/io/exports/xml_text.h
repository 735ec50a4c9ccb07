#pragma once

#include <QChar>

namespace waypost::io {

/// XML 1.0 cannot hold the others, even escaped: most control characters, U+FFFE and U+FFFF. Surrogates pass,
/// since text that comes from UTF-8 has them only in pairs.
[[nodiscard]] constexpr bool isXmlCharacter(QChar character) {
    const char16_t code = character.unicode();
    return code < u' ' ? code == u'\t' || code == u'\n' || code == u'\r' : code < 0xFFFE;
}

}  // namespace waypost::io
