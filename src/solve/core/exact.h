#pragma once

#include <waypost/problem.h>

namespace waypost {

/// Holds the product of two amounts.
__extension__ using Wide = __int128;

/// Benefit for each unit of weight, as a fraction. A zero weight stands for infinity.
struct Rate {
    Amount benefit = 0;
    Amount weight = 1;

    [[nodiscard]] double value() const { return static_cast<double>(benefit) / static_cast<double>(weight); }

    /// What is left of `gain` after paying this rate on `units`, times the denominator.
    [[nodiscard]] Wide surplus(Amount gain, Amount units) const {
        return Wide{gain} * weight - Wide{benefit} * units;
    }

    friend bool operator<(Rate a, Rate b) { return b.surplus(a.benefit, a.weight) < 0; }
};

/// The price of one site, in the problem's units, for a penalty as it was typed: 0.1 is one tenth.
[[nodiscard]] Rate penaltyRate(double penalty, Problem::Scale scale);

/// The price of one unit of cost that a margin implies: infinite at zero.
[[nodiscard]] Rate marginRate(double margin, Problem::Scale scale);

/// A budget in the problem's units, rounded down.
[[nodiscard]] Amount budgetAmount(double budget, const Problem& problem);

/// The inverses of penaltyRate and marginRate.
[[nodiscard]] double penaltyValue(Rate rate, Problem::Scale scale);
[[nodiscard]] double marginValue(Rate rate, Problem::Scale scale);

}  // namespace waypost
