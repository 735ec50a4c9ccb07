#pragma once

#include <waypost/control.h>
#include <waypost/problem.h>

#include <vector>

// The build order of greatest area.
//
// Without negative links, some best order passes through every penalty regime (Sidney's decomposition), so
// each block of sites between two regimes is ordered on its own: by local search, then exactly by a recursion
// over subsets that keeps only the beginnings that can still win.
namespace waypost {

/// An area, in the problem's units. It is a sum of n amounts, so it can outgrow an Amount.
__extension__ using Area = __int128;

struct BestOrder {
    std::vector<int> sites;  ///< All that are not excluded, the required ones first.
    Area bound = 0;          ///< On the area of any order; this order's own area when it is proven best.
};

/// Never worse than any of the `seeds`, each a whole order with the required sites first, even when stopped.
[[nodiscard]] BestOrder findBestOrder(const Problem& problem, const std::vector<std::vector<int>>& seeds,
                                      const Control& control);

/// A bound on the area of any order, at about the cost of finding the regimes.
[[nodiscard]] Area quickAreaBound(const Problem& problem, const Control& control);

}  // namespace waypost
