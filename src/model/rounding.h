#pragma once

#include <waypost/problem.h>

#include <cmath>
#include <limits>

namespace waypost {

[[nodiscard]] inline Amount nearestAmount(double number) {
    return static_cast<Amount>(number + std::copysign(0.5, number));
}

/// Numbers so far beyond the others that no one scale holds both, such as a loss typed to forbid a pair.
///
/// Each is a whole number of units, plus a rest of ordinary size. In an Amount a unit counts as `standIn`,
/// which outweighs all the ordinary numbers together, as the unit does. So networks rank as they truly do,
/// and their true value can be read back.
struct HugeNumbers {
    double from = std::numeric_limits<double>::infinity();  ///< The least magnitude that is huge.
    double unit = 0;
    Amount standIn = 0;    ///< Zero when nothing is huge.
    Amount gainUnits = 0;  ///< Of all that are positive.
    double error = 0;      ///< The sum of the rests, where they were too large to keep.

    /// How many units the amount of a network holds.
    [[nodiscard]] Amount unitsIn(Amount amount) const {
        return standIn == 0 ? 0 : (amount + (amount < 0 ? -standIn : standIn) / 2) / standIn;
    }

    [[nodiscard]] Amount ordinaryPart(Amount amount) const { return amount - unitsIn(amount) * standIn; }
};

/// What rounding took from the ordinary numbers, in the planner's units.
struct RoundingErrors {
    /// Errors up to this share of a value are those of any computed number, and cast no doubt on a proof.
    static constexpr double harmlessShare = 1e-6;

    double ofFlow = 0;  ///< The greatest, in one direction of a link.
    double ofSite = 0;  ///< The greatest, in a site's own numbers.
    double total = 0;
    double worstShare = 0;  ///< Of any number's own size.

    /// Large numbers have cost the others their digits, so that no answer's own size excuses the errors.
    bool coarse = false;

    /// No network of this many sites is off by more.
    [[nodiscard]] double ofNetwork(int size) const {
        return std::min(total, size * (ofSite + (size - 1) * ofFlow));
    }
};

/// How one kind of number, benefits or costs, became amounts.
struct Scaling {
    int decimals = 0;
    double factor = 1;  ///< 10^decimals.

    /// For costs that have lost digits, so that a budget never buys more than it can.
    bool roundsUp = false;

    Amount ordinaryTotal = 0;  ///< At least the sum of the ordinary parts, ignoring their signs.
    HugeNumbers huge;
    RoundingErrors errors;

    [[nodiscard]] bool isPlain() const { return huge.standIn == 0 && errors.total == 0; }

    [[nodiscard]] Amount amountOf(double number) const {
        return std::abs(number) < huge.from && !roundsUp ? nearestAmount(number * factor)
                                                         : unusualAmountOf(number);
    }

private:
    [[nodiscard]] Amount unusualAmountOf(double number) const;
};

struct Rounding {
    Scaling benefits;
    Scaling costs;
};

/// `flows` are benefits already. Both throw InputError when the numbers are too large to add up or a cost
/// is negative, and Stopped.
[[nodiscard]] Scaling scaleBenefits(std::span<const double> ofSites, const Flows& flows, bool countLocal,
                                    const std::stop_token& stop);
[[nodiscard]] Scaling scaleCosts(std::span<const Site> sites);

}  // namespace waypost
