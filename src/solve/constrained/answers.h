#pragma once

#include "solve/constrained/tree_search.h"

#include <waypost/solve.h>

// The four questions under rules or reach, in the problem's whole numbers.
namespace waypost::constrained {

/// Whether the problem is beyond the cuts and the plain search.
[[nodiscard]] inline bool isConstrained(const Problem& problem) {
    return problem.hasRules() || problem.hasReach();
}

[[nodiscard]] Program programOf(const Problem& problem, const Question& question);

/// What the plain search soon finds with the rules dropped; the same on every run. Not for reach.
[[nodiscard]] Answer answerWithoutRules(const Problem& problem, const Question& question,
                                        const Control& control);

/// An answer's bound as a value of the question's program.
[[nodiscard]] double boundAsValue(const Problem& problem, const Question& question, const Answer& answer);

[[nodiscard]] Answer answerOf(const Program& program, const Question& question, const TreeSearch& search);

/// A search that ended short of a proof.
struct OpenTree {
    std::shared_ptr<const Program> program;  ///< Which the search refers to.
    TreeSearch search;
};

/// Goes on with `open`, if there is one, and leaves there what is worth going on with. Throws NoAnswer.
[[nodiscard]] Answer findAnswer(std::optional<OpenTree>& open, const Problem& problem,
                                const Question& question, const Control& control,
                                const std::function<void(const Answer&)>& improved);

}  // namespace waypost::constrained
