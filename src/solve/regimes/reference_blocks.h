#pragma once

#include "solve/regimes/blocks.h"

namespace waypost {

/// The same blocks as findBlocks, the plain way: Rhys's cut by LEMON's Preflow, with contraction and nothing
/// else. Tests and benchmarks hold the tuned path against it.
///
/// Weights must be positive, links not negative, and total benefit × total weight below 2^61.
[[nodiscard]] Blocks findReferenceBlocks(const Problem& problem, std::span<const Amount> weights);

}  // namespace waypost
