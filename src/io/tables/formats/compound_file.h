#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace waypost::io {

/// One stream of a Microsoft compound file, the container of .xls; empty if there is none of that name.
/// Throws TableError if the container is damaged.
[[nodiscard]] std::optional<std::string> readCompoundStream(std::string_view file, std::u16string_view name);

/// The bytes at this offset as a little-endian number. Throws TableError past the end.
template <class Number>
[[nodiscard]] Number numberAt(std::string_view bytes, std::size_t offset);

[[noreturn]] void refuseDamagedXls();

}  // namespace waypost::io
