#pragma once

#include "planning/results.h"

// What a robustness test found, in the planner's words, for the window and the report. Each is empty without
// a finished draw. Safe on any thread.
namespace waypost::ui {

/// One sentence: how well the choice of sites holds up.
[[nodiscard]] QString robustnessVerdict(const Results& results);

/// What follows it: how sure the plan's sites are, and what limits the test.
[[nodiscard]] QString robustnessDetails(const Results& results);

/// Empty, too, without breakEvenPart.
[[nodiscard]] QString breakEvenText(const Results& results);

}  // namespace waypost::ui
