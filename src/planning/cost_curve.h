#pragma once

#include "planning/part.h"

namespace waypost {

/// A network's cost and benefit, in the planner's units.
struct CostPoint {
    double cost = 0;
    double benefit = 0;
    int k = 0;
};

/// What money can buy.
struct CostCurve {
    /// By rising cost, each known network that earns more than every cheaper one. The plan is among them.
    std::vector<CostPoint> best;

    /// The regimes of the margin. If they are proven, no network lies above the lines between them.
    std::vector<CostPoint> regimes;
    bool regimesProven = false;

    /// Returns false, and changes nothing, if a network of the curve is as good for the money.
    bool add(const CostPoint& point);
};

/// Good networks for budgets from the least to the greatest, by rising budget. They fill the curve between
/// the regimes, which may lie far apart, and give a drag over budgets better networks to show.
[[nodiscard]] const PartOf<std::vector<Network>>& sampledBudgetsPart();

/// Solves nothing. Empty without the regimes of the margin.
[[nodiscard]] CostCurve costCurveOf(const Results& results);

[[nodiscard]] CostPoint costPointOf(const Problem& problem, const Network& network);

}  // namespace waypost
