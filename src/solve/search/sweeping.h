#pragma once

#include "solve/search/subproblem.h"

#include <cstdint>

namespace waypost {

struct Sweeping {
    int sweeps = 0;
    double heat = 0;  ///< The first temperature, as a share of what a site earns for its weight.
    std::uint64_t seed = 0;
};

/// Simulated annealing for a size or a budget, where the core is too wide for a tabu walk to get far. It
/// sweeps over the open sites, and steers a price on weight so that those that are in about fill the
/// capacity. Returns them, numbered as in the problem like `start`, for a walk to make them fit.
[[nodiscard]] std::vector<int> annealBySweeps(const Subproblem& core, const Goal& goal,
                                              std::span<const int> start, const Sweeping& sweeping,
                                              const Control& control);

}  // namespace waypost
