#pragma once

#include "solve/constrained/chain.h"

#include <waypost/control.h>

#include <cstdint>
#include <optional>

namespace waypost::constrained {

struct Cooling {
    std::int64_t effort = 0;  ///< In the steps of Effort.
    double heat = 0;          ///< The first temperature, as a share of what a site is worth on average.
    std::uint64_t seed = 0;
};

/// Simulated annealing, which swaps and shifts the sites' openings. It may pass through chains that break
/// the rules or the capacities, at a fine that rises for as long as it stays there. Returns the best allowed
/// chain that it met.
[[nodiscard]] std::optional<Openings> anneal(Chain& chain, const Cooling& cooling, const Control& control);

}  // namespace waypost::constrained
