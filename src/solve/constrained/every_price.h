#pragma once

#include <waypost/regimes.h>

namespace waypost::constrained {

/// The regimes under rules or reach, in the problem's whole numbers and without their ranges. Throws
/// NoAnswer.
[[nodiscard]] Regimes findEveryPrice(const Problem& problem, RegimeAxis axis, const Control& control);

}  // namespace waypost::constrained
