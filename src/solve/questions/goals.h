#pragma once

#include "solve/search/landscape.h"

#include <waypost/solve.h>

// From a planner's question to the search's goal, and back.
namespace waypost {

[[nodiscard]] Goal goalOf(const Question& question, const Problem& problem, const Network& required);

[[nodiscard]] Weighing weighingOf(const Question& question);

/// The objective, in the planner's units, that one unit of a search's stands for.
[[nodiscard]] double unitOfObjective(const Problem& problem, const Question& question);

[[nodiscard]] Answer provenAnswer(const Problem& problem, const Question& question, Network network);

/// `bound` is on the goal's objective, and empty when the choice is proven.
[[nodiscard]] Answer answerOfChoice(const Problem& problem, const Question& question, const Network& required,
                                    const Goal& goal, Choice choice, std::optional<double> bound);

}  // namespace waypost
