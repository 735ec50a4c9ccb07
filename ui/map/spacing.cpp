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
    : area_(viewport.rect().adjusted(-16, -16, 16, 16)),
      cellSize_(cellSize),
      columns_(static_cast<int>(area_.width() / cellSize) + 1),
      taken_(columns_ * (static_cast<std::size_t>(area_.height() / cellSize) + 1)) {}

bool MarkThinner::admits(QPointF pixel) {
    if (!area_.contains(pixel)) return false;
    const QPointF cell = (pixel - area_.topLeft()) / cellSize_;
    const int index = static_cast<int>(cell.y()) * columns_ + static_cast<int>(cell.x());
    const bool free = !taken_[index];
    taken_[index] = true;
    return free;
}

}  // namespace waypost::ui
