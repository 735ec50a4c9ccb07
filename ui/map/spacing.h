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
    bool admits(QPointF pixel) {
        const QPointF cell = (pixel - corner_) * cellsPerPixel_;
        if (!(cell.x() >= 0 && cell.y() >= 0 && cell.x() < columns_ && cell.y() < rows_)) return false;
        auto taken = taken_[static_cast<int>(cell.y()) * columns_ + static_cast<int>(cell.x())];
        const bool free = !taken;
        taken = true;
        return free;
    }

private:
    static constexpr double border = 16;  ///< A mark this far out of view may reach into it.

    QPointF corner_{-border, -border};
    double cellsPerPixel_;
    int columns_;
    int rows_;
    std::vector<bool> taken_;
};

}  // namespace waypost::ui
