#pragma once

#include "planning/part.h"

// What a board asks of a plan besides its benefit: whether it pays, and whether its budget will hold.
namespace waypost {

/// Profit against fixed costs, both in the unit of the benefits.
struct Earnings {
    double profit = 0;
    double fixedCosts = 0;  ///< The sites' costs, written off if they are one-off; or else their penalties.
    bool arePenalties = false;

    [[nodiscard]] double net() const { return profit - fixedCosts; }

    /// Breaking even to within the rounding of these two numbers is no loss.
    [[nodiscard]] bool isLoss() const { return net() < -1e-12 * fixedCosts; }
};

/// Empty unless the measure is profit. Without site costs or a penalty, there are no fixed costs.
[[nodiscard]] std::optional<Earnings> earningsOf(const Results& results, const Network& network);

/// What a plan loses, and the unit of that.
struct Loss {
    double amount = 0;
    QString unit;
};

/// Under the profit measure, or else at the margin that is asked. Empty where the plan pays.
[[nodiscard]] std::optional<Loss> lossOf(const Results& results);

/// The allowed network with the greatest net earnings. Applies to the profit measure with site costs.
[[nodiscard]] PartOf<Answer> mostProfitablePart();

/// The plan's cost in the draws of the robustness test.
struct BudgetRisk {
    static constexpr double safeShare = 0.95;

    int draws = 0;
    int overruns = 0;
    double safeBudget = 0;  ///< Would cover the plan in `safeShare` of the draws.

    [[nodiscard]] double share() const { return static_cast<double>(overruns) / draws; }

    /// A plan that spends all its budget breaks it in about half of the draws, and must not slip through by
    /// chance.
    [[nodiscard]] bool isGrave() const { return 3 * overruns >= draws; }
};

/// Applies under a budget. It solves nothing, and so is quick.
[[nodiscard]] PartOf<BudgetRisk> budgetRiskPart();

}  // namespace waypost
