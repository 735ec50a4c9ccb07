#include "solve/regimes/levelling.h"

#include <algorithm>
#include <cmath>

namespace waypost {
namespace {

constexpr int leastSitesInCluster = 20;
constexpr int mostSitesInCluster = 2000;  // Loads spread too slowly through a larger one.
constexpr int reachPerMember = 6;
constexpr float nearAtFirst = 0.3F;
constexpr float nearLater = 0.04F;

constexpr int sweepsBeforeDropping = 1;
constexpr float overshoot = 1.2F;

/// Sites are numbered by their place in the peeling order.
struct SharedLink {
    int earlier;
    int later;
    float benefit;
    float earlierShare;
};

struct Load {
    float rate;
    float perWeight;
};

/// Peeling goes wrong where it finds large groups. Links between sites of very different rates, or far apart
/// for the size of their groups, are left with the later site, where peeling has put them.
std::vector<SharedLink> linksInDoubt(const Problem& problem, const Blocks& peeled,
                                     const std::vector<Block>& groups, const std::stop_token& stop) {
    std::vector<double> rates;
    std::vector<int> reach;
    for (const Block& guess : groups) {
        rates.insert(rates.end(), guess.size, guess.rate.value());
        reach.insert(reach.end(), guess.size, reachPerMember * guess.size);
    }

    const std::vector<int> places = placesOf(problem, peeled.order);
    std::vector<SharedLink> links;
    std::vector<int> near(places.size());
    for (int place = 0, first = 0; place < std::ssize(rates) && !stop.stop_requested(); ++place) {
        while (rates[first] - rates[place] > nearAtFirst * std::abs(rates[first])) ++first;
        const Problem::Partners partners = problem.partners(peeled.order[place]);
        // Picked without a branch, which the processor could not foresee.
        std::size_t nearCount = 0;
        for (int at = 0; at < partners.size(); ++at) {
            near[nearCount] = at;
            nearCount += static_cast<unsigned>(places[partners.sites[at]]) - first <
                         static_cast<unsigned>(place - first);
        }
        for (const int at : std::span(near).first(nearCount)) {
            const int other = places[partners.sites[at]];
            if (partners.benefits[at] <= 0 || place - other > reach[place] + reach[other]) continue;
            links.push_back({other, place, static_cast<float>(partners.benefits[at]), 0});
        }
    }
    return links;
}

/// With `dropping`, forgets the links that have gone wholly to a clearly lower end.
void sweep(std::vector<SharedLink>& links, std::vector<Load>& loads, bool dropping) {
    std::size_t kept = 0;
    for (SharedLink link : links) {
        Load& earlier = loads[link.earlier];
        Load& later = loads[link.later];
        const float gap = later.rate - earlier.rate;
        const float wish = link.earlierShare + gap * (overshoot / (earlier.perWeight + later.perWeight));
        const float share = std::min(std::max(wish, 0.0F), link.benefit);
        const float moved = share - link.earlierShare;
        const bool settled = dropping && moved == 0 && std::abs(gap) > nearLater * std::abs(later.rate);
        earlier.rate += moved * earlier.perWeight;
        later.rate -= moved * later.perWeight;
        link.earlierShare = share;
        links[kept] = link;
        kept += !settled;
    }
    links.resize(kept);
}

}  // namespace

Blocks levelRoughly(const Problem& problem, std::span<const Amount> weights, const Blocks& peeled,
                    const Control& control) {
    const std::vector<Block> groups = pooled(peeled.list);
    const auto isCluster = [](const Block& group) { return group.size >= leastSitesInCluster; };
    if (std::ranges::count_if(groups, isCluster) < 2) return peeled;
    if (std::ranges::max(groups, {}, &Block::size).size > mostSitesInCluster) return peeled;

    std::vector<Load> loads;
    for (const Block& site : peeled.list) {
        loads.push_back({static_cast<float>(site.rate.value()), 1 / static_cast<float>(site.rate.weight)});
    }
    std::vector<SharedLink> links = linksInDoubt(problem, peeled, groups, control.stop);

    // Mending a wrong guess costs more the denser the table is.
    const auto linksPerSite = static_cast<int>(problem.linkCount() / loads.size());
    const int sweeps = std::clamp(linksPerSite / 60, 8, 32);
    for (int round = 0; round < sweeps && !control.shouldStop(); ++round) {
        sweep(links, loads, round >= sweepsBeforeDropping);
    }

    if (control.shouldStop()) return peeled;

    std::vector<std::pair<float, int>> ranked;
    ranked.reserve(loads.size());
    for (int place = 0; place < std::ssize(loads); ++place) ranked.emplace_back(-loads[place].rate, place);
    std::ranges::sort(ranked);

    Blocks levelled{.complete = peeled.complete};
    for (const auto& [negatedRate, place] : ranked) levelled.order.push_back(peeled.order[place]);
    const std::vector<int> places = placesOf(problem, levelled.order);
    for (const int site : levelled.order) {
        levelled.list.push_back({1, {loadAt(problem, places, site), weights[site]}});
    }
    return levelled;
}

}  // namespace waypost
