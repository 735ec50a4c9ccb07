#include "planning/ladder.h"

#include "model/site_lists.h"
#include "solve/formula/formula_chain.h"

#include <queue>

#include <algorithm>

namespace waypost {
namespace {

enum Membership : char { Outside, InBlock, Settled };

/// The required sites, the sites that each regime is the first to have, and those that none has.
std::vector<std::vector<int>> blocksOf(const Problem& problem, const Regimes& regimes) {
    std::vector<std::vector<int>> blocks(regimes.list.size() + 2);
    const std::vector<int> firstRegime = regimes.firstRegimeOfSites(problem.siteCount());
    for (int site = 0; site < problem.siteCount(); ++site) {
        const Status status = problem.site(site).status;
        if (status == Status::Required) {
            blocks.front().push_back(site);
        } else if (status == Status::Candidate) {
            (firstRegime[site] < 0 ? blocks.back() : blocks[firstRegime[site] + 1]).push_back(site);
        }
    }
    return blocks;
}

}  // namespace

Ladder::Ladder(const Problem& problem, const Regimes& regimes) {
    if (problem.lacksLinks()) {
        followFormula(problem, regimes.axis);
        return;
    }
    std::vector<char> membership(problem.siteCount(), Outside);
    std::vector<Amount> adds(problem.siteCount());
    for (const std::vector<int>& block : blocksOf(problem, regimes)) {
        climb(problem, block, regimes.axis, membership, adds);
    }
}

void Ladder::followFormula(const Problem& problem, RegimeAxis axis) {
    const auto chain = chainOf(problem, axis == RegimeAxis::Margin ? Weighing::ByCost : Weighing::BySite, {});
    sites_ = problem.sitesWith(Status::Required);
    std::vector<Amount> benefits = benefitsAlong(problem, sites_, {});
    sites_.insert(sites_.end(), chain->order.begin(), chain->order.end());
    benefits.insert(benefits.end(), chain->benefitOfFirst.begin() + 1, chain->benefitOfFirst.end());
    for (std::size_t place = 0; place < sites_.size(); ++place) {
        rungs_.push_back({rungs_.back().k + 1, benefits[place],
                          rungs_.back().cost + problem.site(sites_[place]).cost.value_or(0)});
    }
    ceiling_ = std::ranges::max(chain->bounds);
}

void Ladder::climb(const Problem& problem, const std::vector<int>& block, RegimeAxis axis,
                   std::vector<char>& membership, std::vector<Amount>& adds) {
    const auto yield = [&](int site) {
        const Amount weight = axis == RegimeAxis::Margin ? problem.site(site).cost.value_or(0) : 1;
        return static_cast<double>(adds[site]) / std::max(static_cast<double>(weight), 1e-9);
    };
    using Entry = std::pair<double, int>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> weakest;

    for (const int site : block) membership[site] = InBlock;
    for (const int site : block) {
        adds[site] = problem.site(site).benefit;
        ceiling_ += std::max<Amount>(adds[site], 0);
        const Problem::Partners partners = problem.partners(site);
        for (int at = 0; at < partners.size(); ++at) {
            if (membership[partners.sites[at]] != Outside) adds[site] += partners.benefits[at];
        }
        weakest.emplace(yield(site), site);
    }

    std::vector<int> peeled;
    while (peeled.size() < block.size()) {
        const auto [queuedYield, site] = weakest.top();
        weakest.pop();
        if (membership[site] != InBlock || queuedYield != yield(site)) continue;
        membership[site] = Outside;
        peeled.push_back(site);
        const Problem::Partners partners = problem.partners(site);
        for (int at = 0; at < partners.size(); ++at) {
            const int partner = partners.sites[at];
            if (membership[partner] == Outside) continue;
            ceiling_ += std::max<Amount>(partners.benefits[at], 0);
            if (membership[partner] == Settled) continue;
            adds[partner] -= partners.benefits[at];
            weakest.emplace(yield(partner), partner);
        }
    }

    std::ranges::reverse(peeled);
    for (const int site : peeled) {
        membership[site] = Settled;
        sites_.push_back(site);
        const Rung below = rungs_.back();
        rungs_.push_back(
            {below.k + 1, below.benefit + adds[site], below.cost + problem.site(site).cost.value_or(0)});
    }
}

Network Ladder::network(int k) const {
    Network network{{sites_.begin(), sites_.begin() + k}, rungs_[k].benefit, rungs_[k].cost};
    sortSites(network.sites);
    return network;
}

}  // namespace waypost
