#pragma once

#include "ui/map/layers/layer.h"

namespace waypost::ui {

/// As detailed as the screen or the paper needs.
[[nodiscard]] std::vector<QPolygonF> outlinesOn(const Canvas& canvas, const Outlines& outlines,
                                                qsizetype mostPoints = std::numeric_limits<int>::max());

/// With a hairline on screen, and a line of `width` on paper.
void strokeOutlines(const Canvas& canvas, const std::vector<QPolygonF>& outlines, const QColor& colour,
                    double width = 0.6);

}  // namespace waypost::ui
