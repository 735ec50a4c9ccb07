#pragma once

#include "io/tables/layout/layout.h"

#include <unordered_set>

namespace waypost::io {

/// The loose keys of ids that the other table has; empty if there is none.
using KnownIds = std::unordered_set<std::string>;

/// Decides between list and matrix, and finds the header and the columns' roles. Fills `layout` as it goes,
/// so that there is something to show when it throws TableError.
void findFlowLayout(const Grid& sample, const TableRequest& request, TableKind kind, const KnownIds& siteIds,
                    Layout& layout, Remarks& remarks);

/// The last step of that, for a list whose header is known.
void assignFlowRoles(const Grid& sample, const TableRequest& request, TableKind kind, const KnownIds& siteIds,
                     Layout& layout, Remarks& remarks);

/// The share of one column's distinct texts that the other also has.
[[nodiscard]] double overlapOf(const Grid& grid, int firstRow, int column, int other);

enum class Likelihood { No, Possible, Clear };

/// Whether these rows start a table of flows.
[[nodiscard]] Likelihood flowLikelihood(const Grid& sample);

}  // namespace waypost::io
