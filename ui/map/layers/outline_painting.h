#pragma once

#include "ui/map/layers/layer.h"

namespace waypost::ui {

/// The size in pixels of the finest bend that the screen or the paper needs.
[[nodiscard]] double finestPixelsOn(const Canvas& canvas);

/// For paper, with the few digits that keep a file small.
[[nodiscard]] std::vector<QPolygonF> roundedOn(const Canvas& canvas, std::vector<QPolygonF> outlines);

/// With a hairline on screen, and a line of `width` on paper.
void strokeOutlines(const Canvas& canvas, const std::vector<QPolygonF>& outlines, const QColor& colour,
                    double width = 0.6);

}  // namespace waypost::ui
