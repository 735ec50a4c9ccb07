#pragma once

#include <waypost/control.h>
#include <waypost/problem.h>

#include <functional>

namespace waypost {

/// The answer to a question. Its objective and bound are in the planner's units.
struct Answer {
    Network network;
    double objective = 0;  ///< V for a size or a budget, V − C·k for a penalty, T·V − cost for a margin.
    double bound = 0;      ///< No allowed network has a greater objective.
    bool proven = false;

    /// How far the objective may be from the best, as a share of the bound.
    [[nodiscard]] double gap() const;
};

/// Throws InputError, saying what to change, when the question has no answer.
void checkQuestion(const Problem& problem, const Question& question);

/// The objective that a network reaches under a question.
[[nodiscard]] double objectiveOf(const Problem& problem, const Question& question, const Network& network);

/// The best network for one question. Throws as checkQuestion does.
///
/// `improved` gets the answers on the way, from the solver's threads, one at a time. With a deadline that has
/// passed already, the result is a greedy network and a weak bound.
[[nodiscard]] Answer solve(const Problem& problem, const Question& question, const Control& control = {},
                           const std::function<void(const Answer&)>& improved = {});

}  // namespace waypost
