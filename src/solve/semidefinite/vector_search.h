#pragma once

#include "solve/search/effort.h"
#include "solve/search/subproblem.h"

#include <memory>
#include <vector>

namespace waypost {

/// Beyond this the semidefinite bound takes too long to be of use.
constexpr int mostSitesForVectors = 500;

struct VectorStart;

/// A node that remains in the search by semidefinite bounds.
struct VectorBranch {
    PackedSites in;
    std::vector<int> open;
    double bound = 0;
    std::shared_ptr<const VectorStart> start;  ///< Null for a cold one.
    std::vector<double> estimates;             ///< Of its bound, after each round that it has had so far.
};

/// Searches depth first from the last of the branches for choices that beat the incumbent, until the effort
/// runs out, and leaves what remains. It always makes some progress, unless it is stopped. Throws Stopped.
void searchByVectors(std::vector<VectorBranch>& branches, const Landscape& landscape, Incumbent& incumbent,
                     Effort& effort);

}  // namespace waypost
