#pragma once

#include "planning/results.h"

namespace waypost::ui {

/// How many sites are core and marginal, what the plan loses, and where it breaks even, in plain sentences.
/// Empty without a finished draw.
[[nodiscard]] QString robustnessSummary(const Results& results);

}  // namespace waypost::ui
