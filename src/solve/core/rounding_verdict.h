#pragma once

#include <waypost/frontier.h>
#include <waypost/orders.h>
#include <waypost/regimes.h>
#include <waypost/solve.h>

#include <functional>

// The solvers prove their results for the problem's whole numbers. These functions say whether a proof also
// holds for the planner's own numbers; where it may not, they take it back and widen the bound.
namespace waypost {

/// Whether rounding blurs this network's benefit too much to tell it from its rivals'.
[[nodiscard]] bool roundingLimits(const Problem& problem, const Network& network);

/// Whether rounding may have changed these regimes, so that more time would not prove them.
[[nodiscard]] bool roundingLimits(const Problem& problem, const Regimes& regimes);

/// `answer.bound` may exceed its objective by a gap in plain amounts, as a search gives it.
[[nodiscard]] Answer allowForRounding(const Problem& problem, const Question& question, Answer answer);

[[nodiscard]] Frontier allowForRounding(const Problem& problem, const Frontier& frontier);

/// The order that `find` gives for the problem, or for one like it whose huge numbers outweigh a whole area.
/// `find` values areas as plain amounts.
[[nodiscard]] BuildOrder allowForRounding(const Problem& problem,
                                          const std::function<BuildOrder(const Problem&)>& find);

}  // namespace waypost
