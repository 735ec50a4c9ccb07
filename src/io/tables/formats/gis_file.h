#pragma once

#include "io/tables/formats/table_file.h"

namespace waypost::io {

/// Whether this is a shapefile, a GeoPackage or KML.
[[nodiscard]] bool isGisFile(const ByteSource& source);

/// Whether a zip archive with these files is to be read for those formats, rather than for its text tables.
[[nodiscard]] bool isGisArchive(const std::vector<std::string>& names, const TableRequest& request);

/// Its layers are its sheets.
[[nodiscard]] std::unique_ptr<TableFile> openGisFile(const ByteSource& source, const TableRequest& request);

}  // namespace waypost::io
