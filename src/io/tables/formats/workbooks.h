#pragma once

#include "io/tables/formats/table_file.h"

namespace waypost::io {

class ZipArchive;

// These two stream a sheet's XML, so that a workbook of any size is read in little memory and can be stopped.
[[nodiscard]] std::unique_ptr<TableFile> openXlsx(std::unique_ptr<ZipArchive> archive);
[[nodiscard]] std::unique_ptr<TableFile> openOds(std::unique_ptr<ZipArchive> archive);

[[nodiscard]] std::unique_ptr<TableFile> openXls(const ByteSource& source);

}  // namespace waypost::io
