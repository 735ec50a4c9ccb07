#pragma once

#include "io/tables/layout/flow_layout.h"

namespace waypost::io {

/// Finds the header and the columns' roles. The id column is the one that the flows' ids match. Fills
/// `layout` as it goes, so that there is something to show when it throws TableError.
void findSiteLayout(const Grid& table, const TableRequest& request, const KnownIds& flowIds, Layout& layout,
                    Remarks& remarks);

/// Whether these rows start a site table.
[[nodiscard]] Likelihood siteLikelihood(const Grid& sample);

}  // namespace waypost::io
