#pragma once

#include <waypost/control.h>
#include <waypost/problem.h>

#include <span>
#include <vector>

namespace waypost {

/// Maximum increment: the required sites, then `start`, then again and again the `step` sites (1, 2 or 3)
/// that add most. From nothing, a step of 1 begins with the best pair. When stopped, it goes on with steps of
/// 1, which take one pass over the links in all.
///
/// `start` must not repeat a site; its excluded ones are skipped.
[[nodiscard]] std::vector<int> orderByIncrement(const Problem& problem, int step, std::span<const int> start,
                                                const Control& control);

}  // namespace waypost
