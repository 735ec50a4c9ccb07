#pragma once

#include "ui/map/map_scene.h"

#include <QString>

#include <vector>

namespace waypost::ui {

/// Without case and accents, so that "zurich" finds Zürich.
[[nodiscard]] QString foldForSearch(const QString& text);

/// Up to `most` sites on the map whose name or id holds `text`: whole names and ids first, then names that
/// begin with it, and among equals the weightiest.
[[nodiscard]] std::vector<int> searchSites(const MapScene& scene, const QString& text, int most);

}  // namespace waypost::ui
