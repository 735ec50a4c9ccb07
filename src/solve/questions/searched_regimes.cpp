#include "solve/questions/searched_regimes.h"

#include "solve/core/parallel.h"
#include "solve/core/upper_hull.h"
#include "solve/search/search.h"

#include <algorithm>
#include <atomic>
#include <optional>

namespace waypost {
namespace {

struct Corner {
    PackedSites sites;
    Amount benefit = 0;
    Amount weight = 0;

    /// At the price where this corner and the next are equally good; after the last corner, at no price.
    std::optional<Search> probe;
    Rate probedPrice;

    [[nodiscard]] int size() const { return sites.size; }
};

std::vector<Corner> cornersAlongOrder(const Landscape& landscape) {
    std::vector<Corner> corners{{{}, landscape.benefitOfFirst(0)}};
    for (const int site : landscape.order().sites()) {
        const int size = static_cast<int>(corners.size());
        corners.push_back(
            {{size}, landscape.benefitOfFirst(size), corners.back().weight + landscape.weight(site)});
    }
    keepHull(corners);
    return corners;
}

void advance(Corner& corner, Rate price, std::span<const PackedSites> hints, const Landscape& landscape,
             const Control& control) {
    if (!corner.probe || corner.probedPrice < price || price < corner.probedPrice) {
        corner.probedPrice = price;
        corner.probe.emplace(landscape, Goal{Goal::Kind::Priced, 0, price});
        corner.probe->offer(corner.sites);
        corner.probe->open(hints, control);
    } else if (corner.probe->worthContinuing()) {
        corner.probe->playAlone(hints, control);
    }
}

/// Advances every probe once. Returns whether the hull is proven, or nothing while there is more to try.
std::optional<bool> refine(std::vector<Corner>& corners, const Landscape& landscape, const Control& control) {
    const int count = static_cast<int>(corners.size());
    forEachInParallel(count, threadCount(control), [&](int index) {
        if (control.shouldStop()) return;
        const bool last = index + 1 == count;
        const std::vector<PackedSites> hints{corners[last ? index : index + 1].sites};
        advance(corners[index], priceAfter(corners, index), hints, landscape, control);
    });

    int proven = 0;
    bool worthContinuing = false;
    for (int index = 0; index < count; ++index) {
        if (!corners[index].probe) continue;
        const Search& probe = *corners[index].probe;
        const Corner found{probe.bestSites(), probe.benefit(), probe.weight()};
        const Rate step = slopeBetween(corners[index], found);
        const bool isNew =
            corners[index].probedPrice.surplus(step.benefit, step.weight) > 0 ||
            (step.benefit == 0 && step.weight == 0 && found.sites.size < corners[index].sites.size);
        proven += probe.proven() && !isNew;
        worthContinuing |= isNew || probe.worthContinuing();
        if (isNew) corners.push_back(found);
    }
    keepHull(corners);
    if (control.progress) control.progress(proven, count);
    if (control.shouldStop()) return false;
    return worthContinuing ? std::nullopt : std::optional(proven == count);
}

/// Networks of different sizes can share a corner's cost and benefit, and a probe at a breakpoint shows only
/// the smallest of all that tie there. So this asks again at a price where the corner alone is best.
bool shrinkCorners(std::vector<Corner>& corners, const Landscape& landscape, const Control& control) {
    const int count = static_cast<int>(corners.size());
    std::atomic<bool> proven = true;
    forEachInParallel(count, threadCount(control), [&](int index) {
        Corner& corner = corners[index];
        const auto shows = [&](const std::optional<Search>& probe) {
            return probe && probe->benefit() == corner.benefit && probe->weight() == corner.weight;
        };
        if (corner.sites.size == 0 || shows(corner.probe)) return;

        Search search(landscape, {Goal::Kind::Priced, 0, priceWithin(corners, index)});
        search.offer(corner.sites);
        while (search.worthContinuing() && !control.shouldStop()) search.playAlone({}, control);
        if (search.proven()) {
            corner.sites = search.bestSites();
        } else {
            proven = false;
        }
    });
    return proven;
}

}  // namespace

Regimes searchRegimes(const Problem& problem, RegimeAxis axis, const Control& control) {
    const Landscape landscape(problem, axis == RegimeAxis::Penalty ? Weighing::BySite : Weighing::ByCost,
                              control);
    std::vector<Corner> corners = cornersAlongOrder(landscape);
    std::optional<bool> proven;
    while (!proven) proven = refine(corners, landscape, control);
    if (*proven && axis == RegimeAxis::Margin) proven = shrinkCorners(corners, landscape, control);

    const Network required = problem.evaluate(problem.sitesWith(Status::Required));
    Regimes regimes{axis,
                    problem.scale(),
                    {{required.size(), required.benefit, required.cost, 0, 0, required.sites}},
                    *proven};
    std::vector<int> before;
    for (const Corner& corner : corners) {
        if (corner.weight == 0 && corner.benefit == required.benefit) continue;
        std::vector<int> sites = landscape.order().unpack(corner.sites);
        std::ranges::sort(sites);
        Regime regime{required.size() + corner.sites.size, corner.benefit, required.cost};
        for (const int site : sites) regime.cost += problem.site(site).cost.value_or(0);
        std::ranges::set_difference(sites, before, std::back_inserter(regime.added));
        std::ranges::set_difference(before, sites, std::back_inserter(regime.removed));
        regimes.list.push_back(std::move(regime));
        before = std::move(sites);
    }
    return regimes;
}

}  // namespace waypost
