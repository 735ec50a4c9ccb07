#pragma once

#include <waypost/regimes.h>

namespace waypost {

/// The regimes of the problem's whole numbers, proven whatever rounding did to make those.
[[nodiscard]] Regimes regimesAsScaled(const Problem& problem, RegimeAxis axis, const Control& control);

}  // namespace waypost
