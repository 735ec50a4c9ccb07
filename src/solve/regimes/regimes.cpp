#include "model/site_lists.h"
#include "solve/core/exact.h"

#include <waypost/regimes.h>

#include <algorithm>
#include <cmath>

namespace waypost {

int Regimes::indexAt(double value) const {
    const bool byPenalty = axis == RegimeAxis::Penalty;
    if (!byPenalty && !(value > 0)) return 0;
    const Rate price = byPenalty ? penaltyRate(value, scale) : marginRate(value, scale);
    const auto later = std::partition_point(list.begin() + 1, list.end(), [&](const Regime& regime) {
        // The ranges know of huge numbers, for which the amounts only stand in.
        const double breakpoint = byPenalty ? regime.to : regime.from;
        if (std::abs(value - breakpoint) > 1e-9 * breakpoint) return (value < breakpoint) == byPenalty;

        const Regime& before = *(&regime - 1);
        const Amount weight = byPenalty ? regime.k - before.k : regime.cost - before.cost;
        const Wide surplus = price.surplus(regime.benefit - before.benefit, weight);
        return surplus > 0 || (surplus == 0 && regime.k < before.k);
    });
    return static_cast<int>(later - list.begin()) - 1;
}

Network Regimes::network(int index) const {
    Network network{{}, list.at(index).benefit, list[index].cost};
    for (int step = 0; step <= index; ++step) {
        const Regime& regime = list[step];
        for (const int site : regime.removed) std::erase(network.sites, site);
        network.sites.insert(network.sites.end(), regime.added.begin(), regime.added.end());
    }
    sortSites(network.sites);
    return network;
}

std::vector<int> Regimes::firstRegimeOfSites(int siteCount) const {
    std::vector<int> first(siteCount, -1);
    for (int index = static_cast<int>(list.size()) - 1; index >= 0; --index) {
        for (const int site : list[index].added) first.at(site) = index;
    }
    return first;
}

std::vector<int> Regimes::preferred(int count) const {
    if (!proven) return {};
    std::vector<int> widest;
    for (int index = 1; index + 1 < std::ssize(list); ++index) {
        if (list[index].from > 0) widest.push_back(index);
    }
    std::ranges::stable_sort(widest, {}, [this](int index) { return list[index].from / list[index].to; });

    std::vector<int> kept;
    for (const int index : widest) {
        const auto isNear = [&](int wider) {
            return 10 * std::abs(list[wider].k - list[index].k) < list[wider].k;
        };
        if (std::ssize(kept) < count && std::ranges::none_of(kept, isNear)) kept.push_back(index);
    }
    return kept;
}

}  // namespace waypost
