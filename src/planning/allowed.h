#pragma once

#include <waypost/problem.h>

// The one test of whether a network may answer a question.
namespace waypost {

/// What keeps a network from being an answer.
struct Breaches {
    std::vector<int> sites;  ///< Required ones that it lacks, and excluded ones that it has.
    std::vector<int> rules;  ///< As in Assumptions::rules.
    double overBudget = 0;   ///< In the planner's units.
    bool wrongSize = false;

    [[nodiscard]] bool none() const {
        return sites.empty() && rules.empty() && overBudget == 0 && !wrongSize;
    }
};

[[nodiscard]] Breaches breachesOf(const Problem& problem, const Question& question, const Network& network);

/// Whether a network of this size and cost is what the question asks for. Looks at no site.
[[nodiscard]] bool fitsQuestion(const Problem& problem, const Question& question, int size, Amount cost);

}  // namespace waypost
