#pragma once

#include "tests/support/generators.h"

#include <waypost/control.h>

// Problems that several solver tests share.
namespace waypost::test {

/// Every other seed has negative benefits.
inline Problem mixedProblem(unsigned seed, int mostSites = 9) {
    return smallProblem(seed, {.mostSites = mostSites, .negativeBenefits = seed % 2 == 1});
}

/// The best pair is sites 1 and 3, and the best triple 0, 1 and 2.
inline Problem fourSiteExample() {
    return {std::vector<Problem::SiteTerms>(4),
            std::vector<Problem::Link>{{0, 1, 5}, {0, 2, 5}, {1, 2, 5}, {1, 3, 7}, {0, 3, 1}, {2, 3, 1}}};
}

/// `benefit(i, j)` gives the link of each pair i < j.
template <class Benefit>
Problem problemOf(int siteCount, Benefit benefit) {
    std::vector<Problem::Link> links;
    for (int first = 0; first < siteCount; ++first) {
        for (int second = first + 1; second < siteCount; ++second) {
            links.push_back({first, second, benefit(first, second)});
        }
    }
    return {std::vector<Problem::SiteTerms>(siteCount), links};
}

inline Control alreadyStopped() {
    std::stop_source source;
    source.request_stop();
    return {.stop = source.get_token()};
}

}  // namespace waypost::test
