#pragma once

#include <QStringDecoder>

#include <string>
#include <string_view>

namespace waypost::io {

/// The legacy code page in which these bytes look most like words.
///
/// Tables hold too little prose for a statistical detector alone, so its answer only joins the usual code
/// pages as a candidate, and the one that gives the fewest oddities (such as "£ód" or "KÎln") wins.
[[nodiscard]] std::string guessCodePage(std::string_view bytes);

/// Throws TableError if there is no encoding of this name.
[[nodiscard]] QStringDecoder decoderFor(const std::string& encoding);

}  // namespace waypost::io
