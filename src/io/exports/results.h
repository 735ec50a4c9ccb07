#pragma once

#include "io/exports/table.h"
#include "solve/analysis/robustness.h"

#include <waypost/frontier.h>
#include <waypost/orders.h>
#include <waypost/regimes.h>
#include <waypost/solve.h>

#include <optional>

namespace waypost::io {

/// A study and what has been solved for its current scenario. Exports leave out the parts that are empty.
struct Results {
    Study study;
    Problem problem;
    std::optional<Answer> answer;  ///< To the scenario's question.
    std::optional<Regimes> regimes;
    std::optional<Frontier> frontier;
    std::optional<BuildOrder> order;
    std::optional<OrderMethod> orderMethod = OrderMethod::Best;  ///< Empty for the planner's own order.
    std::optional<Robustness> robustness;
};

enum class ResultTable { Network, Regimes, Frontier, BuildOrder, Robustness, Assumptions };

[[nodiscard]] bool hasTable(const Results& results, ResultTable which);

/// Throws InputError when that part has not been solved.
[[nodiscard]] Table makeTable(const Results& results, ResultTable which);

}  // namespace waypost::io
