#include "planning/rollout/accounts.h"

#include "solve/constrained/periods.h"

#include <cmath>
#include <numeric>

namespace waypost {

namespace {

/// The sum of `ratio` to the powers from `first` up to, but not including, `end`.
double sumOfPowers(double ratio, int first, int end) {
    return ratio == 1 ? end - first : (std::pow(ratio, first) - std::pow(ratio, end)) / (1 - ratio);
}

/// The first number in (low, high] that passes a test which `high` passes, and all after the first.
template <class Test>
int firstPassing(int low, int high, Test passes) {
    while (high - low > 1) {
        const int middle = std::midpoint(low, high);
        (passes(middle) ? high : low) = middle;
    }
    return high;
}

}  // namespace

Accounts accountsOf(const Problem& problem, const RolloutTerms& terms, const Rollout& rollout,
                    Units::SiteCosts costs) {
    const std::vector<double> weights = periodWeights(terms);
    const auto periods = static_cast<int>(weights.size());
    const bool closes = constrained::plansClosures(terms);
    const bool isYearly = costs == Units::SiteCosts::Yearly;
    Accounts accounts;
    double net = 0;
    double paidInAll = 0;
    int lastInDebt = -1;
    for (int period = 0; period < periods; ++period) {
        const Network& network = rollout.periods[period];
        const double benefit = problem.benefitValue(network.benefit);
        const Amount costBefore = period > 0 ? rollout.periods[period - 1].cost : 0;
        const double spent = closes ? 0 : problem.costValue(network.cost - costBefore);
        const double paid = isYearly ? problem.costValue(network.cost) : spent;
        const double earned = benefit * std::pow(1 + terms.growth, period);
        const double discounting = std::pow(1 + terms.discount, period);
        net += (earned - paid) / discounting;
        paidInAll += paid / discounting;
        if (net < 0) lastInDebt = period;
        accounts.periods.push_back({earned, spent, paid, weights[period] * benefit, net});
    }

    const double running = isYearly ? accounts.periods.back().paid : 0;
    const auto netAfter = [&](int horizon) {
        RolloutTerms until = terms;
        until.horizon = horizon;
        double value = periodWeights(until).back() * problem.benefitValue(rollout.periods.back().benefit);
        for (int period = 0; period + 1 < periods; ++period) value += accounts.periods[period].value;
        if (running > 0) value -= running * sumOfPowers(1 / (1 + terms.discount), periods, horizon);
        return value - paidInAll;
    };
    const int horizon = terms.horizon.value_or(periods);
    accounts.netPresentValue = netAfter(horizon);
    if (paidInAll == 0 || accounts.netPresentValue < 0) return accounts;

    // After the last period the net turns at most once, and a horizon may be far too long to walk through.
    int lowest = periods;
    if (horizon > periods && netAfter(periods + 1) < net) {
        lowest = firstPassing(periods, horizon,
                              [&](int end) { return end == horizon || netAfter(end + 1) >= netAfter(end); });
    }
    const bool isInDebt = lowest == periods ? net < 0 : netAfter(lowest) < 0;
    accounts.payback = isInDebt
                           ? firstPassing(lowest, horizon, [&](int end) { return netAfter(end) >= 0; }) - 1
                           : lastInDebt + 1;
    return accounts;
}

}  // namespace waypost
