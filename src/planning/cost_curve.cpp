#include "planning/cost_curve.h"

#include "planning/ladder.h"
#include "planning/plan_parts.h"

#include <algorithm>

namespace waypost {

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
    if (results.answer) known.push_back(costPointOf(problem, results.answer->network));

    std::ranges::sort(known, {}, &CostPoint::cost);
    for (const CostPoint& point : known) curve.add(point);
    return curve;
}

}  // namespace waypost
