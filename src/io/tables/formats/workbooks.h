#pragma once

#include "io/tables/formats/table_file.h"

namespace waypost::io {

class ZipArchive;

// These two stream a sheet's XML, so that a workbook of any size is read in little memory and can be stopped.
[[nodiscard]] std::unique_ptr<TableFile> openXlsx(std::unique_ptr<ZipArchive> archive,
                                                  const std::string& part);
[[nodiscard]] std::unique_ptr<TableFile> openOds(std::unique_ptr<ZipArchive> archive);

/// Whether these bytes start an .xls workbook, in its usual container or bare.
[[nodiscard]] bool isXls(std::string_view head);

/// `encoding` is for a workbook older than Excel 97; if it is empty, the file's own code page is used.
[[nodiscard]] std::unique_ptr<TableFile> openXls(const ByteSource& source, const std::string& encoding);

}  // namespace waypost::io
