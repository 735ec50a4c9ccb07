#pragma once

#include "solve/search/subproblem.h"

namespace waypost {

/// Decides sites from the most and the least that each can add, without any bound on the whole.
///
/// A site is out if it cannot pay its price, fit the budget, or add what every member of a better network
/// must. At an exact size, a site is also out if enough others always add more than it ever can, and in if
/// too few others can ever add as much as it always does. Each decision narrows the ranges, so they cascade.
///
/// Keeps a best choice of the subproblem if that beats the incumbent. Returns false if none can.
[[nodiscard]] bool applyDominance(Subproblem& subproblem, const Incumbent& incumbent, const Control& control);

}  // namespace waypost
