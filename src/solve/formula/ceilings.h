#pragma once

#include "model/link_formula.h"
#include "solve/search/goal.h"

#include <waypost/control.h>

namespace waypost {

/// For each open site, the most that its links can earn with the other open sites of a choice whose weight is
/// at most `room`. The strongest sites should come first. Takes O(n) under a product, and else O(n²).
/// Throws Stopped, at the deadline too.
[[nodiscard]] std::vector<double> linkCeilings(const LinkFormula& formula, std::span<const int> open,
                                               std::span<const double> weights, double room,
                                               const Control& control);

}  // namespace waypost
