#pragma once

#include "solve/constrained/program.h"

#include <utility>
#include <vector>

// What can be taken for granted, because some best solution has it.
namespace waypost::constrained {

/// Whether a network stays allowed, and earns no less, when any candidate joins it.
[[nodiscard]] bool moreIsNeverWorse(const Program& program);

/// Under reach: the sites whose zones another reaches too, at no greater cost. Empty wherever a rule, a pin
/// or a loss could make such a site worth having.
[[nodiscard]] std::vector<char> dominatedSites(const Program& program);

/// Pairs of sites that nothing tells apart, so that the first may as well open no later than the second.
[[nodiscard]] std::vector<std::pair<int, int>> twinSites(const Program& program);

}  // namespace waypost::constrained
