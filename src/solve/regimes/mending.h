#pragma once

#include "solve/regimes/blocks.h"

#include <limits>

namespace waypost {

/// The true blocks, from ones that are each level in themselves but may stand in the wrong order. Weights
/// must be positive. If it is stopped, or would have to level sites that have more than `mostLinks`, it
/// returns `levelled`, as incomplete.
///
/// A sharing is as level as it can be once no link is held by the end with the higher rate. So the blocks
/// that such links join are levelled together, while their other links stay where they are, until none is
/// left. Each round lowers the sum of the squared loads, and touches only the neighbourhood of a wrong guess.
[[nodiscard]] Blocks mendBlocks(const Problem& problem, std::span<const Amount> weights, Blocks levelled,
                                const Control& control,
                                std::size_t mostLinks = std::numeric_limits<std::size_t>::max());

}  // namespace waypost
