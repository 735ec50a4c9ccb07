#include "planning/rollout/accounts.h"

#include "solve/constrained/periods.h"

#include <cmath>
#include <numeric>

namespace waypost {

Accounts accountsOf(const Problem& problem, const RolloutTerms& terms, const Rollout& rollout) {
    const std::vector<double> weights = periodWeights(terms);
    const auto periods = static_cast<int>(weights.size());
    const bool closes = constrained::plansClosures(terms);
    Accounts accounts;
    double net = 0;
    double spentInAll = 0;
    int lastInDebt = -1;
    for (int period = 0; period < periods; ++period) {
        const Network& network = rollout.periods[period];
        const double benefit = problem.benefitValue(network.benefit);
        const Amount costBefore = period > 0 ? rollout.periods[period - 1].cost : 0;
        const double spent = closes ? 0 : problem.costValue(network.cost - costBefore);
        const double earned = benefit * std::pow(1 + terms.growth, period);
        const double discounting = std::pow(1 + terms.discount, period);
        net += (earned - spent) / discounting;
        spentInAll += spent / discounting;
        if (net < 0) lastInDebt = period;
        accounts.periods.push_back({earned, spent, weights[period] * benefit, net});
    }

    const auto netAfter = [&](int horizon) {
        RolloutTerms until = terms;
        until.horizon = horizon;
        double value = periodWeights(until).back() * problem.benefitValue(rollout.periods.back().benefit);
        for (int period = 0; period + 1 < periods; ++period) value += accounts.periods[period].value;
        return value - spentInAll;
    };
    int paidBy = terms.horizon.value_or(periods);
    accounts.netPresentValue = netAfter(paidBy);
    if (spentInAll == 0 || accounts.netPresentValue < 0) return accounts;
    if (lastInDebt + 1 < periods) {
        accounts.payback = lastInDebt + 1;
        return accounts;
    }
    // The last network pays the debt off steadily, and a horizon may be far too long to walk through.
    for (int inDebtAfter = periods; paidBy - inDebtAfter > 1;) {
        const int middle = std::midpoint(inDebtAfter, paidBy);
        (netAfter(middle) < 0 ? inDebtAfter : paidBy) = middle;
    }
    accounts.payback = paidBy - 1;
    return accounts;
}

}  // namespace waypost
