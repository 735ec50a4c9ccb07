#pragma once

#include "solve/regimes/blocks.h"

namespace waypost {

/// Takes away the site that earns least for its weight until none is left, and lists them last to first, each
/// as a block of its own. Weights must be positive. O(m + n√n).
[[nodiscard]] Blocks peel(const Problem& problem, std::span<const Amount> weights,
                          const std::stop_token& stop);

}  // namespace waypost
