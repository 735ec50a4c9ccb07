#pragma once

#include <waypost/regimes.h>

namespace waypost {

/// The regimes of the problem's whole numbers, proven whatever rounding did to make those.
[[nodiscard]] Regimes regimesAsScaled(const Problem& problem, RegimeAxis axis, const Control& control);

/// Whether the regimes take minimum cuts alone, and no search.
[[nodiscard]] bool comeFromCuts(const Problem& problem);

/// What findRegimes gives, but far sooner where few numbers differ from an earlier problem's. The sites that
/// a regime adds may be listed in another order.
[[nodiscard]] Regimes findRegimesAfterEdit(const Problem& problem, const Problem& earlier,
                                           const Regimes& itsRegimes, const Control& control);

}  // namespace waypost
