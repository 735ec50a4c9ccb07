#pragma once

#include "ui/map/labels.h"
#include "ui/map/legend.h"
#include "ui/map/map_state.h"
#include "ui/map/marks.h"
#include "ui/map/scene_data.h"
#include "ui/map/viewport.h"

#include <memory>

namespace waypost::ui {

/// What was drawn, for the layers above and for finding what is under the pointer.
struct MapDrawing {
    struct PlacedMark {
        int site = 0;
        QPointF centre;
        Mark mark;
    };

    struct PlacedLabel {
        int site = 0;
        QRectF box;
        bool hasLeader = false;
    };

    std::vector<PlacedMark> marks;  ///< The most important first, without the small dots of the other sites.
    std::vector<PlacedLabel> labels;
    QStringList townLabels;
    std::vector<QPointF> townDots;
    std::vector<QLineF> links;
    std::vector<QLineF> litLinks;
    int linkCount = 0;  ///< Those out of view too. A link across the map's cut is two lines.
    std::vector<QPolygonF> catchments;
    QStringList legend;
    std::vector<std::pair<int, QRectF>> classKeys;  ///< The classes in the legend, and where.
    double legendHeight = 0;

    /// Of a site's mark, or of its dot if it has none.
    [[nodiscard]] double radiusOf(int site) const;
};

/// One picture of a map in the making.
struct Canvas {
    QPainter& painter;
    MapInk& ink;
    const Viewport& viewport;
    const MapState& state;
    MapDrawing& drawing;

    [[nodiscard]] const Theme& theme() const { return ink.theme(); }
    [[nodiscard]] const MapScene::Data& scene() const { return state.scene().data(); }

    /// In the middle of the map.
    [[nodiscard]] double kmPerPixel(const Projection& projection) const {
        return projection.kmPerUnit(viewport.toScene(viewport.rect().center())) / viewport.scale();
    }

    /// Empty for a site without a position.
    [[nodiscard]] std::optional<QPointF> pixelOf(int site) const {
        const std::optional<QPointF>& place = scene().place(site);
        return place ? std::optional(viewport.toPixel(*place)) : std::nullopt;
    }
};

/// A map is a list of these, the lowest first. A layer draws the same on screen and on paper, from any
/// thread.
class Layer {
public:
    virtual ~Layer() = default;

    /// Whether it looks the same whatever the network and the selection. The screen keeps a picture of the
    /// still layers at the bottom of the list, and so does not draw them again while the slider moves.
    [[nodiscard]] virtual bool isStill() const { return false; }

    /// Whether it is a map in its own right, with its own names of towns.
    [[nodiscard]] virtual bool hidesBasemap() const { return false; }

    virtual void paint(Canvas& canvas) const = 0;

    /// Adds its entries to the legend. The highest layer is asked first, once all are painted.
    virtual void explain(const Canvas& /*canvas*/, std::vector<LegendEntry>& /*legend*/) const {}

    /// Names what it has drawn, in the room that the higher layers have left.
    virtual void label(Canvas& /*canvas*/, LabelPlacer& /*placer*/) const {}
};

using SharedLayer = std::shared_ptr<const Layer>;

}  // namespace waypost::ui
