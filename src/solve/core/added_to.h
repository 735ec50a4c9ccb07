#pragma once

#include <waypost/problem.h>

#include <vector>

namespace waypost {

/// What a site adds to the other sites that are marked as equipped.
[[nodiscard]] inline Amount addedTo(const Problem& problem, const std::vector<char>& equipped, int site) {
    Amount adds = problem.site(site).benefit;
    const Problem::Partners partners = problem.partners(site);
    for (int at = 0; at < partners.size(); ++at) adds += equipped[partners.sites[at]] * partners.benefits[at];
    return adds;
}

}  // namespace waypost
