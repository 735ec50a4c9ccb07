#pragma once

#include <waypost/frontier.h>
#include <waypost/orders.h>
#include <waypost/regimes.h>

// What the formula's chain tells of all sizes at once, for a problem that lacks links and has no rules. They
// are proven where the chain is. All throw Stopped.
namespace waypost {

/// Without their ranges.
[[nodiscard]] Regimes regimesOfFormula(const Problem& problem, RegimeAxis axis, const Control& control);

[[nodiscard]] Frontier frontierOfFormula(const Problem& problem, const Control& control);

/// The required sites, then the candidates among `first`, then the others in the chain's order.
[[nodiscard]] BuildOrder orderOfFormula(const Problem& problem, std::span<const int> first,
                                        const Control& control);

}  // namespace waypost
