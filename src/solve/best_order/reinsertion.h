#pragma once

#include "solve/best_order/best_order.h"

namespace waypost {

/// The sum of the benefits of every beginning of `order` that is not empty, whatever the sites' status.
[[nodiscard]] Area sumOfBeginnings(const Problem& problem, const std::vector<int>& order);

/// Moves one site at a time to its best place, until no move adds area. O(n²) a pass.
void reinsertSites(const Problem& problem, std::vector<int>& order, const Control& control);

}  // namespace waypost
