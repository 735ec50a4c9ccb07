#pragma once

#include "io/tables/attempt.h"
#include "io/tables/reading/flow_table.h"

namespace waypost::io {

/// The table's figures as distances between these sites, which it may name by id or by name. It may cover a
/// larger network. Throws TableError for a negative distance, or if none joins two of the sites.
[[nodiscard]] Distances takeDistances(FlowTable& table, const TablePreview& preview,
                                      const std::vector<Site>& sites, const std::stop_token& stop,
                                      Remarks& remarks);

}  // namespace waypost::io
