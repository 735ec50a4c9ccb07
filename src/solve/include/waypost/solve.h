#pragma once

#include <waypost/control.h>
#include <waypost/problem.h>

#include <functional>

namespace waypost {

enum class AnswerStatus {
    Optimal,
    Feasible,  ///< Allowed, but not proven best.
    Unknown,   ///< Time ran out before any allowed network was found.
};

/// The answer to a question. Its objective and bound are in the planner's units.
struct Answer {
    Network network;
    double objective = 0;  ///< V for a size or a budget, V − C·k for a penalty, T·V − cost for a margin.
    double bound = 0;      ///< No allowed network has a greater objective.
    bool proven = false;

    /// Only under rules can a search end without a network. The network and the objective are then void.
    bool found = true;

    /// The search has ended, and only the rounding of the study's numbers keeps this from being proven.
    bool limitedByRounding = false;

    [[nodiscard]] AnswerStatus status() const {
        return !found ? AnswerStatus::Unknown : proven ? AnswerStatus::Optimal : AnswerStatus::Feasible;
    }

    /// How far the objective may be from the best, as a share of the bound.
    [[nodiscard]] double gap() const;
};

/// Throws InputError, saying what to change, when the question has no answer. Takes no search, so it does
/// not look at the rules.
void checkQuestion(const Problem& problem, const Question& question);

/// The objective that a network reaches under a question.
[[nodiscard]] double objectiveOf(const Problem& problem, const Question& question, const Network& network);

/// The best network for one question. Throws as checkQuestion does, and NoAnswer when the rules leave none.
///
/// `improved` gets the answers on the way, from the solver's threads, one at a time. With a deadline that has
/// passed already, the result is a greedy network and a weak bound.
[[nodiscard]] Answer solve(const Problem& problem, const Question& question, const Control& control = {},
                           const std::function<void(const Answer&)>& improved = {});

/// The best network, and then each time the best that differs from every earlier one in at least `differ`
/// sites; fewer than `count` when no more exist, or none was found in time. Throws as `solve` does.
[[nodiscard]] std::vector<Answer> findAlternatives(const Problem& problem, const Question& question,
                                                   int count, int differ = 1, const Control& control = {});

}  // namespace waypost
