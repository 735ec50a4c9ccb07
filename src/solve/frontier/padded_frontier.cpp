#include "solve/frontier/padded_frontier.h"

#include "model/site_lists.h"
#include "solve/frontier/frontier_data.h"

#include <algorithm>
#include <deque>

namespace waypost {
namespace {

/// For each size, the point with the greatest value among those up to `reach` sizes smaller.
std::vector<const FrontierPoint*> slidingBest(const std::vector<FrontierPoint>& points, int reach,
                                              Amount FrontierPoint::*value) {
    std::vector<const FrontierPoint*> best;
    std::deque<const FrontierPoint*> falling;
    for (int index = 0; index < std::ssize(points) + reach; ++index) {
        if (index < std::ssize(points)) {
            while (!falling.empty() && falling.back()->*value < points[index].*value) falling.pop_back();
            falling.push_back(&points[index]);
        }
        if (falling.front() - points.data() < index - reach) falling.pop_front();
        best.push_back(falling.front());
    }
    return best;
}

}  // namespace

Frontier paddedFrontier(const Problem& problem, const std::vector<int>& idle, const Frontier& active) {
    std::vector<Amount> costOfFirst{0};
    for (const int site : idle)
        costOfFirst.push_back(costOfFirst.back() + problem.site(site).cost.value_or(0));
    const auto reach = static_cast<int>(idle.size());
    const std::vector<const FrontierPoint*> best =
        slidingBest(active.points(), reach, &FrontierPoint::benefit);
    const std::vector<const FrontierPoint*> bounds =
        slidingBest(active.points(), reach, &FrontierPoint::bound);

    auto data = std::make_shared<Frontier::Data>();
    data->points.clear();
    const int smallest = active.points().front().k;
    std::vector<int> activeSizes;
    for (int index = 0; index < std::ssize(best); ++index) {
        const int k = smallest + index;
        const FrontierPoint& point = *best[index];
        data->points.push_back(
            {k, point.benefit, bounds[index]->bound, point.cost + costOfFirst[k - point.k]});
        activeSizes.push_back(point.k);
    }
    data->source = active;
    data->sitesOfSize = [active, idle, smallest, activeSizes](int k) {
        std::vector<int> sites = active.network(activeSizes[k - smallest]).sites;
        sites.insert(sites.end(), idle.begin(), idle.begin() + (k - std::ssize(sites)));
        sortSites(sites);
        return sites;
    };
    return Frontier(std::move(data));
}

}  // namespace waypost
