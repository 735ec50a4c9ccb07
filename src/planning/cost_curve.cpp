#include "planning/cost_curve.h"

#include "planning/ladder.h"
#include "planning/plan_parts.h"

#include <algorithm>

namespace waypost {
namespace {

/// Rough regimes may give way to ones that reach further.
Amount dearestRegime(const Results& results) {
    return results.marginRegimes ? results.marginRegimes->list.back().cost : 0;
}

std::vector<Network> sampleBudgets(const Results& results, const Control& control,
                                   const Improved<std::vector<Network>>& /*improved*/) {
    constexpr int sampleCount = 64;
    constexpr int stride = 27;  // Visits every sample, and has spread them well wherever time runs out.
    constexpr double secondsForSample = 0.1;
    const Problem& problem = *results.problem;
    const std::vector<Regime>& regimes = results.marginRegimes->list;
    const double least = problem.costValue(regimes.front().cost);
    const double most = problem.costValue(regimes.back().cost);

    Control quiet = control;
    quiet.progress = {};
    quiet.threads = 1;
    std::vector<Network> networks;
    for (int turn = 1; turn < sampleCount && most > least && !control.shouldStop(); ++turn) {
        // Small budgets are asked about most, and differ most.
        const double share = static_cast<double>(turn * stride % sampleCount) / sampleCount;
        const Question budget{Question::Kind::Budget, least + share * share * (most - least)};
        Answer answer = solve(problem, budget, quiet.limitedTo(secondsForSample));
        if (answer.found) networks.push_back(std::move(answer.network));
    }
    std::ranges::sort(networks, {}, &Network::cost);
    return networks;
}

}  // namespace

const PartOf<std::vector<Network>>& sampledBudgetsPart() {
    static const PartOf<std::vector<Network>> part(
        {.key = "sampled budgets",
         .activity = Planning::tr("Trying other budgets"),
         .seconds = 4,
         .needs = {regimesPart(RegimeAxis::Margin)},
         .applies = [](const Results& results) { return results.problem->hasCosts(); },
         .sameInputs = [](const Results& then,
                          const Results& now) { return dearestRegime(then) == dearestRegime(now); }},
        {.solve = sampleBudgets});
    return part;
}

bool CostCurve::add(const CostPoint& point) {
    const auto dearer = std::ranges::upper_bound(best, point.cost, {}, &CostPoint::cost);
    if (dearer != best.begin() && std::prev(dearer)->benefit >= point.benefit) return false;
    const auto first = std::ranges::lower_bound(best, point.cost, {}, &CostPoint::cost);
    const auto better = std::ranges::upper_bound(first, best.end(), point.benefit, {}, &CostPoint::benefit);
    best.insert(best.erase(first, better), point);
    return true;
}

CostPoint costPointOf(const Problem& problem, const Network& network) {
    return {problem.costValue(network.cost), problem.benefitValue(network.benefit), network.size()};
}

CostCurve costCurveOf(const Results& results) {
    if (!results.marginRegimes || !results.marginRegimes->found) return {};
    const Problem& problem = *results.problem;
    const auto pointOf = [&](const auto& priced, int k) {
        return CostPoint{problem.costValue(priced.cost), problem.benefitValue(priced.benefit), k};
    };

    CostCurve curve{.regimesProven = results.marginRegimes->proven};
    for (const Regime& regime : results.marginRegimes->list)
        curve.regimes.push_back(pointOf(regime, regime.k));
    std::vector<CostPoint> known = curve.regimes;
    if (const Shared<Ladder> ladder = ladderPart(RegimeAxis::Margin).in(results)) {
        for (int k = problem.smallestSize(); k < std::ssize(ladder->rungs()); ++k) {
            known.push_back(pointOf(ladder->rungs()[k], k));
        }
    }
    if (results.frontier) {
        for (const FrontierPoint& point : results.frontier->points())
            known.push_back(pointOf(point, point.k));
    }
    if (const Shared<std::vector<Network>> sampled = sampledBudgetsPart().in(results)) {
        for (const Network& network : *sampled) known.push_back(costPointOf(problem, network));
    }
    if (results.answer) known.push_back(costPointOf(problem, results.answer->network));

    std::ranges::sort(known, {}, &CostPoint::cost);
    for (const CostPoint& point : known) curve.add(point);
    return curve;
}

}  // namespace waypost
