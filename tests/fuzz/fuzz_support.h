#pragma once

#include "io/tables/request.h"

#include <waypost/study.h>

#include <cstdint>
#include <string>
#include <vector>

namespace waypost::fuzz {

/// An input holds several files, with a line of "@@" between them. Missing ones are empty.
[[nodiscard]] std::vector<std::string> partsOf(const std::uint8_t* data, std::size_t size, std::size_t count);

/// A sound zip archive, so that mutations reach the parts instead of failing their checksums.
[[nodiscard]] std::string zipOf(const std::vector<std::string>& names, const std::vector<std::string>& parts);

/// Aborts unless the study keeps the promises of study.h.
void checkStudy(const Study& study);

/// Aborts unless the import gives either a sound study or a message.
void checkImport(const io::ImportRequest& request);

}  // namespace waypost::fuzz
