#pragma once

#include "solve/search/pair_kernels.h"
#include "solve/search/selection.h"
#include "solve/search/subproblem.h"

#include <vector>

namespace waypost {

/// The part of a node's relaxation that is worth keeping to start from again. Arrays are padded.
struct WarmStart {
    std::vector<float> relaxation;       ///< x(i) in the relaxed solution, from 0 to 1.
    std::vector<float> multipliers;      ///< Lagrange's, of each site's row.
    std::vector<float> multiplierSteps;  ///< Signed: the last move of each multiplier.
    float price = 0;
    float pricePerSite = 0;  ///< Of a limit on the count, in a budget.
};

/// A node of the branch and bound: some open sites of a subproblem, with their pairs as a dense triangle.
struct Node {
    std::vector<int> in;  ///< The subproblem's sites that have been put in.
    Amount benefit = 0;   ///< Of everything that is in.
    Amount weight = 0;

    CountRange counts;  ///< Of the open sites.
    std::vector<int> sites;
    std::vector<Amount> bonus;
    std::vector<float> weights;
    std::vector<float> benefits;
    std::vector<float> splits;
    WarmStart warm;

    Node() = default;

    /// All the open sites of `subproblem`. An empty `start` is a cold one.
    Node(const Subproblem& subproblem, CountRange range, WarmStart start);

    [[nodiscard]] int size() const { return static_cast<int>(sites.size()); }
    [[nodiscard]] PairView pairs() {
        return {size(), benefits.data(), splits.data(), weights.data(), warm.multipliers.data()};
    }

    /// Becomes `parent` after these decisions, reusing its memory. `parent` may be this node.
    void descendFrom(const Node& parent, const Subproblem& subproblem,
                     const std::vector<Decision>& decisions);
};

}  // namespace waypost
