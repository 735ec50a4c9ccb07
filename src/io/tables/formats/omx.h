#pragma once

#include "io/tables/formats/table_file.h"

// Open Matrix files, which the program waypost-omx turns into text. Their matrices are sheets.
namespace waypost::io {

[[nodiscard]] bool isHdf5(std::string_view head);
[[nodiscard]] std::unique_ptr<TableFile> openOmx(const ByteSource& source);

}  // namespace waypost::io
