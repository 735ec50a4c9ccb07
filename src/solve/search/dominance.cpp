#include "solve/search/dominance.h"

#include <algorithm>
#include <numeric>

namespace waypost {
namespace {

struct GainRange {
    Amount least = 0;
    Amount most = 0;
};

Amount sumOfLargest(std::vector<Amount>& values, std::ptrdiff_t count) {
    if (count <= 0) return 0;
    const auto end = values.begin() + std::min(count, std::ssize(values));
    std::nth_element(values.begin(), end, values.end(), std::greater{});
    return std::accumulate(values.begin(), end, Amount{0});
}

Amount sumOfSmallest(std::vector<Amount>& values, std::ptrdiff_t count) {
    if (count <= 0) return 0;
    const auto end = values.begin() + std::min(count, std::ssize(values));
    std::nth_element(values.begin(), end, values.end());
    return std::accumulate(values.begin(), end, Amount{0});
}

GainRange rangeWithAnyPartners(const Subproblem& subproblem, int site) {
    GainRange range{subproblem.bonus[site], subproblem.bonus[site]};
    for (const Subproblem::Partner& partner : subproblem.partners(site)) {
        range.least += std::min<Amount>(partner.benefit, 0);
        range.most += std::max<Amount>(partner.benefit, 0);
    }
    return range;
}

/// The ranges when exactly `companions` other open sites are in. Gives up by returning none.
std::vector<GainRange> rangesWithCompanions(const Subproblem& subproblem, int companions,
                                            const Control& control) {
    std::vector<GainRange> ranges;
    std::vector<Amount> gains;
    std::vector<Amount> losses;
    const int others = subproblem.size() - 1;
    for (int site = 0; site < subproblem.size(); ++site) {
        if (site % 256 == 255 && control.shouldStop()) return {};
        gains.clear();
        losses.clear();
        for (const Subproblem::Partner& partner : subproblem.partners(site)) {
            (partner.benefit > 0 ? gains : losses).push_back(std::abs(partner.benefit));
        }
        const Amount least = sumOfSmallest(gains, companions - (others - std::ssize(gains))) -
                             sumOfLargest(losses, companions);
        const Amount most = sumOfLargest(gains, companions) -
                            sumOfSmallest(losses, companions - (others - std::ssize(losses)));
        ranges.push_back({subproblem.bonus[site] + least, subproblem.bonus[site] + most});
    }
    return ranges;
}

/// Peels away every site that adds less than `leastGain` even with all its partners that remain.
std::vector<Decision> peelWeakSites(const Subproblem& subproblem, Amount leastGain) {
    std::vector<Decision> decisions(subproblem.size());
    std::vector<Amount> most(subproblem.size());
    std::vector<int> weak;
    const auto test = [&](int site) {
        if (most[site] >= leastGain || decisions[site] == Decision::Out) return;
        decisions[site] = Decision::Out;
        weak.push_back(site);
    };
    for (int site = 0; site < subproblem.size(); ++site) {
        most[site] = rangeWithAnyPartners(subproblem, site).most;
        test(site);
    }
    while (!weak.empty()) {
        const int site = weak.back();
        weak.pop_back();
        for (const Subproblem::Partner& partner : subproblem.partners(site)) {
            most[partner.site] -= std::max<Amount>(partner.benefit, 0);
            test(partner.site);
        }
    }
    return decisions;
}

std::vector<Decision> decideForSize(const Subproblem& subproblem, int wanted, Amount leastGain,
                                    const Control& control) {
    const int size = subproblem.size();
    if (wanted == 0 || wanted == size) return std::vector(size, wanted == 0 ? Decision::Out : Decision::In);

    std::vector<Decision> decisions = peelWeakSites(subproblem, leastGain);
    if (std::ranges::count(decisions, Decision::Out) > size / 8) return decisions;
    const std::vector<GainRange> ranges = rangesWithCompanions(subproblem, wanted - 1, control);
    if (ranges.empty()) return decisions;

    // Of two sites that add the same, the earlier counts as better, which settles ties among idle sites.
    using Rank = std::pair<Amount, int>;
    const auto rankAt = [&](int place, Amount GainRange::*end) {
        std::vector<Rank> ranks;
        ranks.reserve(size);
        for (int site = 0; site < size; ++site) ranks.emplace_back(ranges[site].*end, -site);
        std::ranges::nth_element(ranks, ranks.begin() + place, std::greater{});
        return ranks[place];
    };
    const Rank enoughAlwaysAdd = rankAt(wanted - 1, &GainRange::least);
    const Rank theRestCanAdd = rankAt(wanted, &GainRange::most);
    for (int site = 0; site < size; ++site) {
        if (Rank(ranges[site].most, -site) < enoughAlwaysAdd || ranges[site].most < leastGain) {
            decisions[site] = Decision::Out;
        } else if (Rank(ranges[site].least, -site) > theRestCanAdd && decisions[site] == Decision::Open) {
            decisions[site] = Decision::In;
        }
    }
    return decisions;
}

std::vector<Decision> decideForWeights(const Subproblem& subproblem, const Goal& goal) {
    std::vector<Decision> decisions(subproblem.size());
    for (int site = 0; site < subproblem.size(); ++site) {
        const GainRange range = rangeWithAnyPartners(subproblem, site);
        const Amount weight = subproblem.weight[site];
        if (goal.price.surplus(range.most, weight) <= 0 || !goal.allows(subproblem.fixed.weight + weight)) {
            decisions[site] = Decision::Out;
        } else if (goal.price.surplus(range.least, weight) > 0 &&
                   (goal.kind == Goal::Kind::Priced || weight == 0)) {
            decisions[site] = Decision::In;
        }
    }
    return decisions;
}

}  // namespace

bool applyDominance(Subproblem& subproblem, const Incumbent& incumbent, const Control& control) {
    const Goal& goal = incumbent.goal();
    for (bool worthAnotherPass = true;;) {
        const Amount room = goal.capacity - subproblem.fixed.weight;
        if (goal.kind != Goal::Kind::Priced && room < 0) return false;
        if (goal.kind == Goal::Kind::Exactly && room > subproblem.size()) return false;
        if (!worthAnotherPass || control.shouldStop()) return true;

        const std::vector<Decision> decisions =
            goal.kind == Goal::Kind::Exactly
                ? decideForSize(subproblem, static_cast<int>(room), incumbent.leastMemberGain(), control)
                : decideForWeights(subproblem, goal);
        const auto decided = subproblem.size() - std::ranges::count(decisions, Decision::Open);
        worthAnotherPass = decided > subproblem.size() / 64;
        if (decided > 0) subproblem.apply(decisions);
    }
}

}  // namespace waypost
