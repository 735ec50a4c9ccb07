#pragma once

#include "solve/best_order/best_order.h"

#include <span>

namespace waypost {

/// Keeps losses within an Amount; far beyond any proof that needs more than one pass.
constexpr int mostSitesForBeam = 500;

/// Improves an order of all the sites of `block`, and returns a bound on the area of any.
///
/// An order's loss is what its beginnings fall short of `ceilings`, the bounds for each size from zero up.
/// A recursion over subsets keeps, size by size, only those whose loss so far, plus the least that any order
/// loses later, is below the best order's. The least later loss comes from the same recursion run backwards,
/// and each direction sharpens the other. A layer that outgrows the beam's width drops its worst subsets,
/// whose loss then caps the proof; the width grows until nothing is dropped, or memory would pass 200 MB.
[[nodiscard]] Area orderByBeam(const Problem& block, std::span<const Amount> ceilings,
                               std::vector<int>& order, const Control& control);

}  // namespace waypost
