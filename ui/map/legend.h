#pragma once

#include "ui/map/marks.h"
#include "ui/map/scene_data.h"
#include "ui/map/viewport.h"

#include <optional>
#include <vector>

namespace waypost::ui {

struct LegendEntry {
    QString text;
    std::optional<Mark> mark;
    bool isLink = false;
};

/// A strip along the bottom of the map, in as many rows as the entries need. Returns its box.
QRectF paintLegend(QPainter& painter, MapInk& ink, const QRectF& map,
                   const std::vector<LegendEntry>& entries);

[[nodiscard]] double legendHeight(const QFont& font, int rows);

/// Above the legend's left end: a scale bar, or for a layout the warning that it is no map. Returns its box.
QRectF paintScale(QPainter& painter, const MapInk& ink, const Viewport& viewport, const MapGeometry& geometry,
                  double bottom);

}  // namespace waypost::ui
