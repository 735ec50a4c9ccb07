#pragma once

#include "planning/results.h"

// The questions that are asked on the planner's behalf.
namespace waypost {

/// A penalty or margin inside a regime, with as few digits as can be.
[[nodiscard]] double valueInside(const Regime& regime);

/// `value` to `digits` significant digits, or to as many more as keep it strictly between `low` and `high`.
[[nodiscard]] double roundedBetween(double value, int digits, double low, double high);

/// The preferred sizes that are worth naming, as indices of regimes, the widest first: those that are clearly
/// wider than is usual among these regimes, and are neither nearly all the sites nor nearly none.
[[nodiscard]] std::vector<int> standoutRegimes(const Regimes& regimes);

/// The question to open a study on: a wide regime that earns a good part of the benefit, but not all.
[[nodiscard]] Question openingQuestion(const Regimes& regimes);

/// The question of this kind whose network is most like `network`, which is of the results' problem.
[[nodiscard]] Question questionFor(const Network& network, Question::Kind kind, const Results& results);

}  // namespace waypost
