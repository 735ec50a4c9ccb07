#pragma once

#include <waypost/control.h>
#include <waypost/problem.h>

#include <optional>
#include <vector>

// Edmonds' program: choose k·(k − 1) / 2 links, with no more across any split of the sites than a network of
// k sites could have there. There are 2^(n − 1) splits, so each is added only once a solution breaks it.
//
// He conjectured that this forces a network. It does not: for n = 6 and k = 4, two triangles pass every
// split. So the optimum is an upper bound, and an answer only when its links join just k sites.
namespace waypost {

struct EdmondsResult {
    bool finished = false;
    std::vector<Problem::Link> links;  ///< Of the last program that was solved.
    std::optional<double> bound;       ///< That program's optimum, in the problem's amounts.
    int cuts = 0;
};

/// Needs k ≥ 2. A site's own benefit is spread over its k − 1 links, and a required site must have that many.
[[nodiscard]] EdmondsResult solveEdmonds(const Problem& problem, int k, const Control& control);

}  // namespace waypost
