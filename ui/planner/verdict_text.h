#pragma once

#include "planning/results.h"

// What a board is told of a plan's money, in whole sentences, so that the window and the report say the same.
// Each is empty where it does not apply or has not been solved. Safe on any thread.
namespace waypost::ui {

/// What the plan earns or loses after its fixed costs, and on what basis.
[[nodiscard]] QString earningsText(const Results& results);

/// Whether another network would pay better, from mostProfitablePart.
[[nodiscard]] QString mostProfitableText(const Results& results);

/// From budgetRiskPart.
[[nodiscard]] QString budgetRiskText(const Results& results);

}  // namespace waypost::ui
