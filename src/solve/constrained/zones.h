#pragma once

#include <waypost/problem.h>

#include <vector>

namespace waypost::constrained {

/// Where benefit is earned. Under reach, the towns that the same sites reach are always served together, so
/// they form one zone. Without reach each site is its own zone.
struct Zones {
    explicit Zones(const Problem& problem);

    bool areSites = true;

    /// Has a site for each zone, with the links between zones. Its sites' terms mean nothing.
    Problem links;

    std::vector<Amount> benefit;            ///< Of the mail within each zone.
    std::vector<std::vector<int>> ofSite;   ///< In rising order.
    std::vector<std::vector<int>> sitesOf;  ///< In rising order.

    std::vector<Amount> withinCatchment;  ///< For each site: the gainful links between its zones.
    std::vector<Amount> potential;        ///< For each zone: all its gainful links.

    [[nodiscard]] int count() const { return links.siteCount(); }
};

}  // namespace waypost::constrained
