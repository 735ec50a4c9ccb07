#pragma once

#include "planning/results.h"

#include <deque>

namespace waypost {

/// Answers questions from what is known about one problem, without solving: quickly enough for a drag.
class AnswerBook {
public:
    /// Notes what a search has found, so that coming back to a question does not lose it.
    void remember(const Question& question, const Answer& answer);

    /// The best allowed network among the results' regimes, ladders, sampled budgets and frontier, those
    /// remembered and `hint`, with a valid bound that may be infinite. Empty when none is allowed. Throws as
    /// checkQuestion does.
    [[nodiscard]] std::optional<Answer> lookUp(const Results& results, const Question& question,
                                               const Network* hint = nullptr) const;

private:
    std::deque<std::pair<Question, Answer>> remembered_;
};

}  // namespace waypost
