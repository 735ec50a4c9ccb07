#pragma once

#include <waypost/problem.h>

#include <random>

namespace waypost::test {

/// No site matters more than another: a quarter of the pairs have a link from `least` to `most`, and costs
/// are much alike.
inline Problem flatProblem(int siteCount, unsigned seed, Amount least = 1, Amount most = 1) {
    std::mt19937_64 random(seed);
    std::vector<Problem::SiteTerms> sites(siteCount);
    std::vector<Problem::Link> links;
    for (int site = 0; site < siteCount; ++site) {
        sites[site].cost = Amount(20 + random() % 5);
        for (int other = 0; other < site; ++other) {
            if (random() % 4 == 0)
                links.push_back({site, other, least + Amount(random() % (most - least + 1))});
        }
    }
    return {sites, links};
}

}  // namespace waypost::test
