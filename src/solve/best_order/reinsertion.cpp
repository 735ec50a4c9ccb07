#include "solve/best_order/reinsertion.h"

#include "solve/core/added_to.h"

#include <algorithm>

namespace waypost {
namespace {

/// By site: what it adds to those before it.
std::vector<Amount> gainsAlong(const Problem& problem, const std::vector<int>& order) {
    std::vector<Amount> gains(problem.siteCount());
    std::vector<char> in(problem.siteCount());
    for (const int site : order) {
        gains[site] = addedTo(problem, in, site);
        in[site] = 1;
    }
    return gains;
}

/// Passing a neighbour changes the benefit at one size only, so one sweep each way values every place.
int bestPlace(const std::vector<int>& order, int from, const std::vector<Amount>& gains,
              const std::vector<Amount>& linkWith) {
    int best = from;
    Area bestRise = 0;
    for (const int step : {1, -1}) {
        Area rise = 0;
        Amount own = gains[order[from]];
        for (int place = from + step; place >= 0 && place < std::ssize(order); place += step) {
            const int other = order[place];
            own += step * linkWith[other];
            rise += step * (gains[other] - own);
            if (rise <= bestRise) continue;
            bestRise = rise;
            best = place;
        }
    }
    return best;
}

}  // namespace

Area sumOfBeginnings(const Problem& problem, const std::vector<int>& order) {
    const std::vector<Amount> gains = gainsAlong(problem, order);
    Area area = 0;
    Amount benefit = 0;
    for (const int site : order) area += benefit += gains[site];
    return area;
}

void reinsertSites(const Problem& problem, std::vector<int>& order, const Control& control) {
    if (control.shouldStop()) return;
    std::vector<Amount> gains = gainsAlong(problem, order);
    std::vector<Amount> linkWith(problem.siteCount());
    const int size = static_cast<int>(order.size());
    for (int from = 0, unmoved = 0; unmoved < size && !control.shouldStop(); from = (from + 1) % size) {
        const int site = order[from];
        const Problem::Partners partners = problem.partners(site);
        for (int at = 0; at < partners.size(); ++at) linkWith[partners.sites[at]] = partners.benefits[at];

        const int to = bestPlace(order, from, gains, linkWith);
        const int step = to > from ? 1 : -1;
        for (int place = from; place != to; place += step) {
            const int other = order[place + step];
            gains[site] += step * linkWith[other];
            gains[other] -= step * linkWith[other];
            std::swap(order[place], order[place + step]);
        }
        unmoved = to == from ? unmoved + 1 : 0;
        for (const int partner : partners.sites) linkWith[partner] = 0;
    }
}

}  // namespace waypost
