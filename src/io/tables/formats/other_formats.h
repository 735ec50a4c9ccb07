#pragma once

#include <string>
#include <string_view>
#include <vector>

// Formats that are known but not read. Each of these throws a TableError that names the format and the way
// out, if it knows it.
namespace waypost::io {

void refuseOtherBinary(std::string_view head);

/// `text` is the start of the file, decoded.
void refuseOtherText(std::string_view text);

/// By the names of its files.
void refuseOtherArchive(const std::vector<std::string>& names);

}  // namespace waypost::io
