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

/// The same for the `wanted` sites that follow the first `linkedCount`, when only those have their links in a
/// matrix. An outsider is credited with all of a link to one of them, but with half of a link to another
/// outsider. Throws likewise.
[[nodiscard]] std::vector<double> outsiderCeilings(const LinkFormula& formula, std::span<const int> open,
                                                   std::span<const double> weights, double room,
                                                   int linkedCount, int wanted, const Control& control);

}  // namespace waypost
