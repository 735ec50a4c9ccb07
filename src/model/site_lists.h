#pragma once

#include <waypost/problem.h>

#include <span>
#include <vector>

// Lists of sites. Each step of a drag handles whole networks, so all of these take linear time.
namespace waypost {

/// One for each of these sites, and zero for the others. Throws InputError for a site that is unknown or
/// repeated.
[[nodiscard]] std::vector<char> marksOf(std::span<const int> sites, int siteCount);

/// Into rising order.
void sortSites(std::vector<int>& sites);

/// The greatest amount first, and equal ones in the order that they had. `amounts` go with `sites`, place by
/// place.
[[nodiscard]] std::vector<int> byFallingAmount(std::span<const int> sites, std::span<const Amount> amounts);

}  // namespace waypost
