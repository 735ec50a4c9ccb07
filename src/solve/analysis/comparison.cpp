#include "solve/analysis/comparison.h"

#include "model/site_lists.h"
#include "solve/analysis/valuation.h"

#include <algorithm>
#include <cmath>
#include <iterator>

namespace waypost {
namespace {

std::vector<int> inRisingOrder(std::vector<int> sites) {
    sortSites(sites);
    return sites;
}

std::vector<Difference> differences(const Valuation& valuation, const std::vector<int>& network,
                                    const std::vector<int>& other) {
    std::vector<int> sites;
    std::ranges::set_difference(network, other, std::back_inserter(sites));
    std::vector<Difference> only;
    only.reserve(sites.size());
    for (const int site : sites) only.push_back({site, valuation.adds(site)});
    std::ranges::stable_sort(only, std::greater{}, &Difference::adds);
    return only;
}

}  // namespace

Comparison compareNetworks(const Problem& problem, const Network& plan, const Network& reference) {
    const std::vector<int> ours = inRisingOrder(plan.sites);
    const std::vector<int> theirs = inRisingOrder(reference.sites);
    (void)marksOf(ours, problem.siteCount());  // Throws for a site that is unknown or repeated.
    (void)marksOf(theirs, problem.siteCount());

    Comparison comparison;
    std::ranges::set_intersection(ours, theirs, std::back_inserter(comparison.shared));
    Valuation valuation(problem, ours);
    comparison.onlyInPlan = differences(valuation, ours, theirs);
    comparison.loss = -valuation.benefit();
    valuation.setNetwork(theirs);
    comparison.onlyInReference = differences(valuation, theirs, ours);
    comparison.loss += valuation.benefit();
    comparison.lossShare =
        shareLost(static_cast<double>(comparison.loss), static_cast<double>(valuation.benefit()));
    return comparison;
}

double shareLost(double loss, double best) {
    if (best != 0) return loss / std::abs(best);
    return loss == 0 ? 0 : std::copysign(1.0, loss);
}

double NestingPrice::lossShare() const {
    return shareLost(static_cast<double>(loss()), static_cast<double>(best));
}

std::vector<NestingPrice> priceOfNesting(std::span<const Amount> benefits, const Frontier& frontier) {
    std::vector<NestingPrice> prices;
    for (const FrontierPoint& point : frontier.points()) {
        if (point.k > std::ssize(benefits)) break;
        const Amount benefit = point.k == 0 ? 0 : benefits[point.k - 1];
        const Amount best = std::max(point.benefit, benefit);
        prices.push_back({point.k, benefit, best, best == point.bound});
    }
    return prices;
}

NestingPrice worstPrice(std::span<const NestingPrice> prices) {
    return *std::ranges::max_element(prices, {}, &NestingPrice::lossShare);
}

}  // namespace waypost
