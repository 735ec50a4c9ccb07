#include "ui/map/spacing.h"

#include "ui/map/scene_data.h"

#include <algorithm>
#include <cmath>

namespace waypost::ui {

double siteSpacing(const Viewport& viewport, const MapScene& scene, int count) {
    const QSizeF frame = scene.data().frame.size() * viewport.scale();
    const double longer = std::max(frame.width(), frame.height());
    return std::sqrt(std::max(frame.width() * frame.height(), longer * longer / 4) / std::max(count, 1));
}

double hollowRadius(const Viewport& viewport, const MapScene& scene) {
    return std::clamp(siteSpacing(viewport, scene, scene.data().activeCount) / 10, 1.25, 3.25);
}

MarkThinner::MarkThinner(const Viewport& viewport, double cellSize)
    : cellsPerPixel_(1 / cellSize),
      columns_(static_cast<int>((viewport.rect().width() + 2 * border) / cellSize) + 1),
      rows_(static_cast<int>((viewport.rect().height() + 2 * border) / cellSize) + 1),
      taken_(static_cast<std::size_t>(columns_) * rows_) {}

}  // namespace waypost::ui
