#pragma once

#include "solve/search/effort.h"
#include "solve/search/node.h"

#include <vector>

namespace waypost {

/// Dense triangles stay below 50 MB. A larger core is beyond any proof, and keeps its first bound.
constexpr int mostSitesToBranchOn = 3500;

/// What a search of some open sites starts from, besides the sites.
struct Prospect {
    double bound = std::numeric_limits<double>::infinity();
    CountRange counts;
    WarmStart warm;
};

/// A part of the search that remains to be done, small enough to keep thousands of.
struct Branch {
    PackedSites in;
    std::vector<int> open;
    Prospect prospect;
};

/// Searches a subproblem depth first for choices that beat the incumbent. When the effort runs out, which is
/// never before the first node unless it is stopped, returns the branches that remain.
[[nodiscard]] std::vector<Branch> branchAndBound(const Subproblem& subproblem, Prospect prospect,
                                                 const SiteOrder& order, Incumbent& incumbent,
                                                 Effort& effort);

}  // namespace waypost
