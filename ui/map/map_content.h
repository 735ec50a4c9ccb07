#pragma once

#include "solve/analysis/robustness.h"

#include <optional>
#include <vector>

namespace waypost::ui {

enum class MapSide { Left, Right };

/// The network on the map beside this one. Sites that only one of them has stand out.
struct MapComparison {
    MapSide side = MapSide::Left;  ///< Of this map.
    std::vector<int> otherNetwork;

    bool operator==(const MapComparison&) const = default;
};

/// How often a site is chosen when the data is varied.
struct SiteShare {
    Standing standing = Standing::Never;
    double share = 0;

    bool operator==(const SiteShare&) const = default;
};

/// For MapContent::shares.
[[nodiscard]] std::vector<SiteShare> siteShares(const Robustness& robustness);

/// What a map shows on its scene. Sites that the scene lacks are ignored.
struct MapContent {
    std::vector<int> network;
    std::optional<MapComparison> comparison;

    /// One for each site, or none. With them, the marks show robustness, and no links are drawn.
    std::vector<SiteShare> shares;

    bool operator==(const MapContent&) const = default;
};

}  // namespace waypost::ui
