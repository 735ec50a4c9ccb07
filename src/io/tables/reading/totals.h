#pragma once

#include "io/tables/layout/flow_layout.h"
#include "io/tables/reading/flow_table.h"

namespace waypost::io {

/// Takes the total rows and columns out of the flows, with a warning.
///
/// A name alone proves nothing, since a site may be called "Total" and a total "Exits". So every suspect is
/// held against the sums of the others: a named one may be off by rounding or by withheld figures, and an
/// unnamed one must agree in every line. A site that the site table lists is dropped only if name and sums
/// both say so.
void dropTotals(FlowTable& table, Shape shape, const KnownIds& siteIds, Remarks& remarks);

}  // namespace waypost::io
