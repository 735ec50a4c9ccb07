#pragma once

#include <waypost/control.h>
#include <waypost/problem.h>

#include <vector>

// The two non-linear programs, each solved on its own objective by visiting every corner of the region
// 0 ≤ x ≤ 1, Σx = k. The corners are the points with k ones. The quadratic program allows no others, and a
// concave function is least at a corner. There are n choose k of them, so this is for small n.
namespace waypost {

struct VertexResult {
    bool finished = false;
    std::vector<int> sites;  ///< The best corner visited.
    Amount objective = 0;
};

[[nodiscard]] VertexResult maximiseQuadratic(const Problem& problem, int k, const Control& control);

/// M is the strongest link, the least that keeps the objective concave. Own benefits are subtracted.
[[nodiscard]] VertexResult minimiseConcave(const Problem& problem, int k, const Control& control);

}  // namespace waypost
