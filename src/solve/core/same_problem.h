#pragma once

#include <waypost/problem.h>

#include <algorithm>

namespace waypost {

/// Whether the two have their numbers and rules from one problem, and the same statuses, so that a search of
/// one can go on with the other. Equal problems that were made apart do not count.
[[nodiscard]] inline bool areSameProblem(const Problem& first, const Problem& second) {
    const auto isAlike = [&](Status status) { return first.sitesWith(status) == second.sitesWith(status); };
    return &first.linkRows() == &second.linkRows() && first.catchments() == second.catchments() &&
           std::ranges::equal(first.siteRules(), second.siteRules()) && isAlike(Status::Required) &&
           isAlike(Status::Candidate);
}

}  // namespace waypost
