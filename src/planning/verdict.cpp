#include "planning/verdict.h"

#include "model/time_basis.h"
#include "planning/unit_names.h"
#include "solve/analysis/robustness.h"

#include <algorithm>
#include <cmath>

namespace waypost {
namespace {

BudgetRisk findBudgetRisk(const Results& results, const Control& control,
                          const Improved<BudgetRisk>& /*improved*/) {
    // A board must hear of this, so it is not left to its share of a time limit, which can be very small.
    constexpr double secondsAllowed = 3;
    std::vector<double> costs =
        drawnCosts(*results.problem, results.answer.value().network, results.study->robustness,
                   Control{control.stop}.limitedTo(secondsAllowed));
    std::ranges::sort(costs);
    const auto draws = static_cast<int>(costs.size());
    return {draws, static_cast<int>(costs.end() - std::ranges::upper_bound(costs, results.question.value)),
            costs[static_cast<int>(std::ceil(BudgetRisk::safeShare * draws)) - 1]};
}

}  // namespace

std::optional<Earnings> earningsOf(const Results& results, const Network& network) {
    if (results.assumptions().measure != Measure::Profit) return {};
    const Problem& problem = *results.problem;
    const double profit = problem.benefitValue(network.benefit);
    if (problem.hasCosts()) {
        return Earnings{profit, problem.costValue(network.cost) / benefitsPerSiteCost(results.study->units)};
    }
    if (results.question.kind != Question::Kind::Penalty) return Earnings{profit};
    return Earnings{profit, results.question.value * network.size(), true};
}

std::optional<Loss> lossOf(const Results& results) {
    if (!results.answer) return {};
    if (const std::optional<Earnings> earned = earningsOf(results, results.answer->network)) {
        if (!earned->isLoss()) return {};
        return Loss{-earned->net(), UnitNames(*results.study).benefit};
    }
    if (results.question.kind != Question::Kind::Margin || results.answer->objective >= 0) return {};
    return Loss{-results.answer->objective, UnitNames(*results.study).cost};
}

PartOf<Answer> mostProfitablePart() {
    return {{.key = "most profitable",
             .activity = Planning::tr("Finding the most profitable network"),
             .applies =
                 [](const Results& results) {
                     return results.assumptions().measure == Measure::Profit && results.problem->hasCosts();
                 }},
            {.solve =
                 [](const Results& results, const Control& control, const auto&) {
                     return solve(*results.problem,
                                  {Question::Kind::Margin, benefitsPerSiteCost(results.study->units)},
                                  control);
                 },
             .isSettled = [](const Answer& answer) { return isSettled(answer); }}};
}

PartOf<BudgetRisk> budgetRiskPart() {
    return {
        {.key = "budget risk",
         .basis = Basis::Plan,
         .seconds = 2,
         .applies =
             [](const Results& results) {
                 return results.question.kind == Question::Kind::Budget &&
                        results.study->robustness.draws > 0;
             },
         .sameInputs = [](const Results& then,
                          const Results& now) { return then.study->robustness == now.study->robustness; }},
        {.solve = findBudgetRisk}};
}

}  // namespace waypost
