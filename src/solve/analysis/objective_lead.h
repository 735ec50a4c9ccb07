#pragma once

#include <waypost/problem.h>

namespace waypost {

/// By how much `network` beats `other` on the question's objective, in the planner's units. Subtracting the
/// exact amounts first keeps a small lead from drowning in two large objectives.
[[nodiscard]] inline double objectiveLead(const Problem& problem, const Question& question,
                                          const Network& network, const Network& other) {
    const double benefit = problem.benefitValue(network.benefit - other.benefit);
    if (question.kind == Question::Kind::Margin) {
        return question.value * benefit - problem.costValue(network.cost - other.cost);
    }
    if (question.kind == Question::Kind::Penalty) {
        return benefit - question.value * (network.size() - other.size());
    }
    return benefit;
}

}  // namespace waypost
