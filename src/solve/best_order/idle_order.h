#pragma once

#include "solve/best_order/best_order.h"

namespace waypost {

/// findBestOrder for a problem with `idle` sites, which all belong where the benefit is at its peak.
///
/// The area is then that of the other sites' order, plus the peak once for each idle site. The two parts are
/// bounded apart, so the order is proven when some best order of the others passes through their best
/// network.
[[nodiscard]] BestOrder findBestOrderWithIdle(const Problem& problem, const std::vector<int>& idle,
                                              const std::vector<std::vector<int>>& seeds,
                                              const Control& control);

}  // namespace waypost
