#include "solve/search/dominance.h"

#include <algorithm>

namespace waypost {
namespace {

struct GainRange {
    Amount least = 0;
    Amount most = 0;
};

GainRange gainRange(const Subproblem& subproblem, int site) {
    GainRange range{subproblem.bonus[site], subproblem.bonus[site]};
    for (const Subproblem::Partner& partner : subproblem.partners(site)) {
        range.least += std::min<Amount>(partner.benefit, 0);
        range.most += std::max<Amount>(partner.benefit, 0);
    }
    return range;
}

/// Peels away every site that adds less than `leastGain` even with all its partners that remain.
std::vector<Decision> peelWeakSites(const Subproblem& subproblem, const std::vector<GainRange>& ranges,
                                    Amount leastGain) {
    std::vector<Decision> decisions(subproblem.size());
    std::vector<Amount> most(subproblem.size());
    std::vector<int> weak;
    const auto test = [&](int site) {
        if (most[site] >= leastGain || decisions[site] == Decision::Out) return;
        decisions[site] = Decision::Out;
        weak.push_back(site);
    };
    for (int site = 0; site < subproblem.size(); ++site) {
        most[site] = ranges[site].most;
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

std::vector<Decision> decideForSize(const Subproblem& subproblem, int wanted, Amount leastGain) {
    const int size = subproblem.size();
    if (wanted == 0 || wanted == size) return std::vector(size, wanted == 0 ? Decision::Out : Decision::In);

    std::vector<GainRange> ranges;
    ranges.reserve(size);
    for (int site = 0; site < size; ++site) {
        const Amount bonus = subproblem.bonus[site];
        ranges.push_back(wanted == 1 ? GainRange{bonus, bonus} : gainRange(subproblem, site));
    }
    std::vector<Decision> decisions =
        wanted == 1 ? std::vector<Decision>(size) : peelWeakSites(subproblem, ranges, leastGain);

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
        const GainRange range = gainRange(subproblem, site);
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
                ? decideForSize(subproblem, static_cast<int>(room), incumbent.leastMemberGain())
                : decideForWeights(subproblem, goal);
        const auto decided = subproblem.size() - std::ranges::count(decisions, Decision::Open);
        worthAnotherPass = decided > subproblem.size() / 64;
        if (decided > 0) subproblem.apply(decisions);
    }
}

}  // namespace waypost
