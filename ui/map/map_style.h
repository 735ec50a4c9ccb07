#pragma once

#include <QString>

#include <waypost/problem.h>

#include <optional>

namespace waypost::ui {

/// How a map draws its content.
struct MapStyle {
    std::optional<int> linkCount{};  ///< How many of the strongest. By default, what suits the map's size.
    QString colourColumn{};          ///< The attribute that colours the sites, if the scene has it.
    bool showsTowns = true;          ///< Those of the basemap.

    /// For one of several small maps: few labels, no legend, and marks on the scale of a site that adds this.
    std::optional<Amount> panelScale{};

    bool showsPlan = true;  ///< False for a map of where the sites are, which says nothing of equipping them.

    bool operator==(const MapStyle&) const = default;
};

}  // namespace waypost::ui
