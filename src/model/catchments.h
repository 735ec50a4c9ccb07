#pragma once

#include <waypost/problem.h>

#include <span>
#include <stop_token>
#include <vector>

namespace waypost {

/// Who serves whom under reach. Every site is also a town, and reaches itself.
struct Catchments {
    std::vector<std::vector<int>> townsOf;    ///< For each site, the towns that it reaches, by rising number.
    std::vector<std::vector<int>> sitesNear;  ///< For each town, the sites that reach it, the nearest first.
};

/// Throws InputError for a bad reach or missing distances, and Stopped.
[[nodiscard]] Catchments findCatchments(const Study& study, double reach, const std::stop_token& stop);

/// For each town, the nearest of the equipped `sites` that reaches it, or −1. Without reach a site serves
/// only itself.
[[nodiscard]] std::vector<int> servingSites(const Problem& problem, std::span<const int> sites);

}  // namespace waypost
