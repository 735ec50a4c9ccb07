#pragma once

#include "ui/map/layers/layer.h"

namespace waypost::ui {

/// Draws a map, layer by layer: for the screen, the report and SVG alike. Needs no widget, so any thread may
/// use it.
class MapPainter {
    Q_DECLARE_TR_FUNCTIONS(MapPainter)

public:
    explicit MapPainter(const MapScene& scene = {});

    NetworkTally::Change setContent(MapContent content) { return state_.setContent(std::move(content)); }

    /// The planner's own, which lie over the basemap and under the sites.
    void setOwnLayers(std::vector<SharedLayer> layers) { ownLayers_ = std::move(layers); }
    [[nodiscard]] const std::vector<SharedLayer>& ownLayers() const { return ownLayers_; }

    [[nodiscard]] MapState& state() { return state_; }
    [[nodiscard]] const MapState& state() const { return state_; }
    [[nodiscard]] const MapScene& scene() const { return state_.scene(); }

    /// The lowest first.
    [[nodiscard]] std::vector<SharedLayer> layers() const;

    /// The still layers at the bottom of the list.
    [[nodiscard]] std::vector<SharedLayer> groundLayers() const;

    /// The box around the sites that the content marks. Empty if none of them has a place.
    [[nodiscard]] std::optional<QRectF> networkBox() const;

    /// Paper cannot be zoomed, so a network that fills only a corner of the scene is shown larger.
    [[nodiscard]] QRectF windowForPaper() const;

    /// Shows `window` of the scene, with room around it for marks and for a legend with these extra rows.
    [[nodiscard]] static Viewport viewportFor(const QRectF& window, QSizeF size, const QFont& font,
                                              int extraRows = 0);

    /// The rows of the legend that the classes of a colouring take.
    [[nodiscard]] int classRows(QSizeF size, const QFont& font) const;

    void paintGround(QPainter& painter, MapInk& ink, const Viewport& viewport) const;

    /// The layers above the ground, and then the legend and the labels of all. Labels keep off `covered`.
    MapDrawing paintOverGround(QPainter& painter, MapInk& ink, const Viewport& viewport,
                               const QRectF& covered = {}) const;

    /// The whole map, as vectors.
    MapDrawing paintVectors(QPainter& painter, const Viewport& viewport, const Theme& theme,
                            const QFont& font) const;

    /// The same from the painter's origin, framed for paper.
    MapDrawing paintOnPaper(QPainter& painter, QSizeF size, const QFont& font) const;

    /// What the legend says under the classes.
    [[nodiscard]] std::vector<LegendEntry> legendEntries(const Canvas& canvas) const;

private:
    MapState state_;
    std::vector<SharedLayer> ownLayers_;
};

}  // namespace waypost::ui
