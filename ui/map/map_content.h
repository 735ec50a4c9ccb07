#pragma once

#include "solve/analysis/robustness.h"
#include "ui/map/site_colouring.h"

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
    std::vector<int> network{};
    std::optional<MapComparison> comparison{};

    /// One for each site, or none. With them, the marks show robustness, and no links are drawn.
    std::vector<SiteShare> shares{};

    /// Takes the place of the column that the planner may have chosen on the map.
    std::optional<SiteColouring> colouring{};

    /// For each town, the equipped site that serves it, or −1. With them the map shows catchments, and
    /// gathers the links between the equipped sites. Under reach, none means those of servingSites.
    std::vector<int> serving{};

    /// Named first and in bold, such as the sites that open in the year shown.
    std::vector<int> notable{};

    bool operator==(const MapContent&) const = default;
};

}  // namespace waypost::ui
