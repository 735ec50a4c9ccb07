#pragma once

#include <waypost/problem.h>

#include <vector>

namespace waypost {

/// The candidates that earn nothing, alone or with others, and are worth setting aside. Without negative
/// links they simply come last; with them they are the best way to stand still, and would tie every search in
/// knots.
[[nodiscard]] inline std::vector<int> idleSitesToSetAside(const Problem& problem) {
    if (!problem.hasNegativeLinks()) return {};
    std::vector<int> idle = problem.sitesWith(Status::Candidate);
    std::erase_if(idle, [&](int site) {
        const Problem::Partners partners = problem.partners(site);
        for (const int partner : partners.sites) {
            if (problem.site(partner).status != Status::Excluded) return true;
        }
        return problem.site(site).benefit != 0;
    });
    return idle;
}

}  // namespace waypost
