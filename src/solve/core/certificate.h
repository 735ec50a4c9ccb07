#pragma once

#include <waypost/problem.h>

#include <span>

namespace waypost {

/// Johnson's condition [4.2.4], which proves that the first k sites of an order are optimal for every k.
///
/// Of any three candidates, the earlier two must have the strongest link; and what a candidate earns with the
/// required sites alone must never rise along the order. Then a network never loses by giving up its last
/// site for an earlier one. The condition is sufficient, not necessary. One pass over the links.
[[nodiscard]] bool meetsJohnsonsCondition(const Problem& problem, std::span<const int> order);

}  // namespace waypost
