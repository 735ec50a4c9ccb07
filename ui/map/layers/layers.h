#pragma once

#include "ui/map/layers/layer.h"

// The layers that every map is made of. They keep nothing, so all maps share one of each.
namespace waypost::ui {

/// Land, water, rivers and borders, or a plain canvas for sites that are not on the globe.
[[nodiscard]] SharedLayer basemapLayer();

/// The basemap's largest towns in view, where the sites leave room for them.
[[nodiscard]] SharedLayer townLayer();

/// Each equipped site's catchment, and a spoke to each of its towns.
[[nodiscard]] SharedLayer catchmentLayer();

/// A small dot for every site. Plain dots are still; the others show a site's class, or whether it is
/// reached.
[[nodiscard]] SharedLayer dotLayer(bool plain);

/// The strongest links that the network serves, and over them those of the selected site.
[[nodiscard]] SharedLayer linkLayer();

/// The marks of the network, the rings of the selection, and the sites' names.
[[nodiscard]] SharedLayer siteLayer();

/// The classes of a colouring, under its title. Empty without one.
[[nodiscard]] std::vector<LegendEntry> classEntries(const MapState& state, const Theme& theme);

}  // namespace waypost::ui
