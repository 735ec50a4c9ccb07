#pragma once

#include "geo/places/reference_table.h"
#include "io/tables/request.h"

namespace waypost::io {

/// Reads a GeoNames postal file, or any table that could be a site table with positions, for the rows that
/// this study's sites could use. It may be of any length, and repeat its codes. Throws InputError and
/// Stopped.
[[nodiscard]] geo::ReferenceTable readReferenceTable(const TableRequest& request, const Study& study,
                                                     const std::stop_token& stop);

}  // namespace waypost::io
