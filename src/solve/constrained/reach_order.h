#pragma once

#include <waypost/orders.h>

#include <span>
#include <vector>

// Build orders under reach, in the problem's whole numbers. What a site adds then depends on which towns
// are served already, so neither the regimes' blocks nor Johnson's condition apply.
namespace waypost::constrained {

/// The required sites, then `beginning` less the excluded ones, then each time the site that adds most.
[[nodiscard]] std::vector<int> orderByIncrementUnderReach(const Problem& problem,
                                                          std::span<const int> beginning,
                                                          const Control& control);

/// Fills in the benefits and the area of a whole order, with a plain bound.
[[nodiscard]] BuildOrder valueOrderUnderReach(const Problem& problem, std::vector<int> sites);

/// A roll-out of one site a period, never worse than the `seeds`.
[[nodiscard]] BuildOrder findBestOrderUnderReach(const Problem& problem,
                                                 const std::vector<std::vector<int>>& seeds,
                                                 const Control& control);

}  // namespace waypost::constrained
