#pragma once

#include "solve/core/exact.h"

#include <algorithm>
#include <random>

namespace waypost::test {

inline Wide surplusOf(const Network& network, Rate price, bool byCost) {
    return price.surplus(network.benefit, byCost ? network.cost : network.size());
}

/// The smallest of the networks with the greatest surplus.
inline const Network& bestAtPrice(const std::vector<Network>& networks, Rate price, bool byCost) {
    return *std::ranges::max_element(networks, {}, [&](const Network& network) {
        return std::pair(surplusOf(network, price, byCost), -network.size());
    });
}

/// The problem times 5e10, give or take one, so that its ties turn on the last bits of a double.
inline Problem magnified(const Problem& problem, unsigned seed) {
    std::mt19937 random(seed);
    const auto grown = [&](Amount amount) {
        return amount * 50'000'000'000 + (amount != 0) * (random() % 2);
    };
    std::vector<Problem::SiteTerms> sites;
    std::vector<Problem::Link> links;
    for (int site = 0; site < problem.siteCount(); ++site) {
        Problem::SiteTerms& terms = sites.emplace_back(problem.site(site));
        terms.benefit = grown(terms.benefit);
        terms.cost = grown(terms.cost.value_or(0));
        for (int other = 0; other < site; ++other) {
            links.push_back({site, other, Amount(grown(problem.linkBenefit(site, other)))});
        }
    }
    return {sites, links};
}

}  // namespace waypost::test
