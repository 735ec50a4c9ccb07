#pragma once

#include "solve/search/effort.h"
#include "solve/search/subproblem.h"

#include <span>

namespace waypost {

/// Looks for better choices by tabu search, from those of the `start` sites that are still open.
///
/// The walk swings about the capacity, adding the site that gains most for its weight and dropping the one
/// that earns least; a site that has just moved rests for a while. When it stalls it takes in a whole new
/// cluster, grown from a random site, since single swaps never cross from one cluster to another.
void walkFrom(const Subproblem& subproblem, std::span<const int> start, std::uint64_t seed,
              Incumbent& incumbent, Effort& effort);

}  // namespace waypost
