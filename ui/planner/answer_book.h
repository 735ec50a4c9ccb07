#pragma once

#include "ui/planner/ladder.h"
#include "ui/planner/results.h"

#include <deque>

namespace waypost::ui {

/// Answers questions from what is known about one problem, without solving: quickly enough for a drag.
class AnswerBook {
public:
    /// A ladder goes with the regimes of its axis, and is needed whenever the results have them.
    void setLadder(RegimeAxis axis, std::shared_ptr<const Ladder> ladder);

    /// Notes what a search has found, so that coming back to a question does not lose it.
    void remember(const Question& question, const Answer& answer);

    /// The best known network with a valid bound, or nothing while the regimes that it takes are missing.
    /// `hint` is a network of this problem that is chosen if it is allowed and nothing better is known.
    /// Throws as checkQuestion does.
    [[nodiscard]] std::optional<Answer> lookUp(const Results& results, const Question& question,
                                               const Network* hint = nullptr) const;

private:
    [[nodiscard]] Answer fromRegimes(const Results& results, const Question& question) const;
    [[nodiscard]] Answer ofSize(const Results& results, const Question& question) const;
    [[nodiscard]] Answer withinBudget(const Results& results, const Question& question) const;

    std::shared_ptr<const Ladder> bySize_;
    std::shared_ptr<const Ladder> byCost_;
    std::deque<std::pair<Question, Answer>> remembered_;
};

}  // namespace waypost::ui
