#pragma once

#include <waypost/regimes.h>

namespace waypost {

/// The regimes of a problem with negative links, without their ranges.
///
/// They are the corners of the upper hull of benefit over weight. Between two known corners, a search at the
/// price where both are equally good either finds a network above them or proves that there is none (Eisner
/// and Severance). All searches get a first turn before any gets more, so a stopped solve has a rough hull
/// throughout.
[[nodiscard]] Regimes searchRegimes(const Problem& problem, RegimeAxis axis, const Control& control);

}  // namespace waypost
