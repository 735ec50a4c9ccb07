#pragma once

#include <waypost/frontier.h>
#include <waypost/orders.h>
#include <waypost/problem.h>
#include <waypost/regimes.h>
#include <waypost/solve.h>
#include <waypost/study.h>

#include <memory>
#include <optional>

namespace waypost::ui {

/// Everything known about one version of the study. The parts always belong together, and number the sites
/// as `study` does. They are immutable, so a copy is cheap and may go to a worker thread.
struct Results {
    // These three are there together, or not at all.
    std::shared_ptr<const Study> study;
    std::shared_ptr<const Problem> problem;
    std::shared_ptr<const Regimes> regimes;

    // These follow, and are null until then.
    std::shared_ptr<const Regimes> marginRegimes;  ///< Only when the sites have costs.
    std::shared_ptr<const Frontier> frontier;      ///< Replaced as the search improves it.
    std::shared_ptr<const BuildOrder> bestOrder;   ///< Only after Planner::requestBestOrder.

    /// The question on screen, which may be newer than the one in `study`.
    Question question;

    /// Empty when the question has none; Planner::error then says why.
    std::optional<Answer> answer;

    [[nodiscard]] bool isEmpty() const { return !problem; }
};

[[nodiscard]] constexpr bool needsCosts(Question::Kind kind) {
    return kind == Question::Kind::Budget || kind == Question::Kind::Margin;
}

}  // namespace waypost::ui
