#pragma once

#include <waypost/frontier.h>

namespace waypost {

/// The frontier of a problem, from that of the same problem without its `idle` sites: at each size, the best
/// of the smaller networks that idle sites can bring up to it.
[[nodiscard]] Frontier paddedFrontier(const Problem& problem, const std::vector<int>& idle,
                                      const Frontier& active);

}  // namespace waypost
