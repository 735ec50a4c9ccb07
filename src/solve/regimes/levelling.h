#pragma once

#include "solve/regimes/blocks.h"

namespace waypost {

/// Improves a peeling order, which misplaces whole clusters, by evening out the loads at the two ends of each
/// link, over and over, in floats. Returns the sites by falling load, each as a block of its own; or the
/// peeling order, if that shows no two clusters.
[[nodiscard]] Blocks levelRoughly(const Problem& problem, std::span<const Amount> weights,
                                  const Blocks& peeled, const Control& control);

}  // namespace waypost
