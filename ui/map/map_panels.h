#pragma once

#include "ui/map/map_painter.h"

namespace waypost::ui {

struct MapPanel {
    QString title;  ///< Such as "2028: 24 sites".
    MapContent content;
};

/// Small maps in a grid, such as one for each year of a roll-out. They share their frame, the scale of their
/// marks and one legend, so that they can be compared. Each names the sites that came or went since the one
/// before. Any thread may use it.
class MapPanels {
public:
    MapPanels(const MapScene& scene, std::vector<MapPanel> panels,
              const std::vector<SharedLayer>& ownLayers = {});

    /// The height that suits this width, and is at most `most`.
    [[nodiscard]] double heightFor(double width, double most, const QFont& font) const;

    /// As vectors from the painter's origin, in as many columns as make the maps largest.
    std::vector<MapDrawing> paint(QPainter& painter, QSizeF size, const Theme& theme,
                                  const QFont& font) const;

private:
    [[nodiscard]] int rowsFor(int columns) const;
    [[nodiscard]] Viewport viewportFor(QSizeF size, int columns, const QFont& font) const;
    [[nodiscard]] int columnsFor(QSizeF size, const QFont& font) const;

    QStringList titles_;
    std::vector<MapPainter> maps_;
    QRectF window_;
};

}  // namespace waypost::ui
