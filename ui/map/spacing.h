#pragma once

#include "ui/map/map_scene.h"
#include "ui/map/viewport.h"

#include <vector>

// How crowded a map is, and what that means for its marks.
namespace waypost::ui {

/// The typical distance in pixels between `count` sites that are spread over the scene's frame.
[[nodiscard]] double siteSpacing(const Viewport& viewport, const MapScene& scene, int count);

[[nodiscard]] double hollowRadius(const Viewport& viewport, const MapScene& scene);

/// Tells which of many marks would fall on an earlier one, and so need not be drawn.
class MarkThinner {
public:
    MarkThinner(const Viewport& viewport, double cellSize);

    /// Whether a mark here is in view and the first of its cell.
    bool admits(QPointF pixel);

private:
    QRectF area_;
    double cellSize_;
    int columns_;
    std::vector<bool> taken_;
};

}  // namespace waypost::ui
