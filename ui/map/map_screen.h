#pragma once

#include "ui/map/map_painter.h"

#include <QElapsedTimer>
#include <QImage>

#include <optional>

namespace waypost::ui {

/// The map on screen, as two cached pictures: the ground, which changes with pan and zoom, and the rest over
/// it, which changes with the slider too. Flashes are drawn over these on every frame. The planner's own
/// layers can be heavy, so while the map moves, their last picture is moved with it, and they are drawn again
/// at rest.
class MapScreen {
public:
    [[nodiscard]] const MapPainter& painter() const { return painter_; }
    [[nodiscard]] const MapState& state() const { return painter_.state(); }

    /// Of the last frame.
    [[nodiscard]] const MapDrawing& drawing() const { return drawing_; }

    /// Keeps the content only if the sites are where they were, and returns whether they are.
    bool setScene(const MapScene& scene);
    void setContent(MapContent content);
    void setStyle(MapStyle style);
    void setSelection(std::vector<int> sites, int current);
    void setOwnLayers(std::vector<SharedLayer> layers);

    /// For when a still layer has more to show.
    void redrawGround() { groundIsOld_ = true; }

    /// A site that entered or left still stands out, or the ground is yet to be drawn at rest.
    [[nodiscard]] bool needsMoreFrames() const { return !flashes_.empty() || isMoving_; }

    /// As MapPainter::viewportFor, with room for the classes in the legend.
    [[nodiscard]] Viewport viewportFor(const QRectF& window, QSize size, const QFont& font) const;

    /// The site whose mark or label is at `pixel`, or else one very near; -1 for none.
    [[nodiscard]] int siteAt(QPointF pixel, const Viewport& viewport) const;

    /// The class whose entry in the legend is at `pixel`, or -1.
    [[nodiscard]] int classAt(QPointF pixel) const;

    /// Labels keep off `covered`.
    void paint(QPainter& screen, const Viewport& viewport, const Theme& theme, const QFont& font,
               const QRectF& covered);

private:
    struct Flash {
        int site = 0;
        bool entered = false;
        QElapsedTimer age;
    };

    struct ClassRows {
        QStringList classes;
        QSize size;
        QFont font;
        int rows = 0;
    };

    void drawGround(double pixelRatio);
    void moveGround();
    void paintFlashes(QPainter& screen, MapInk& ink);

    MapPainter painter_;
    MapDrawing drawing_;
    std::optional<MapInk> ink_;
    Viewport viewport_;
    QRectF covered_;
    std::vector<SharedLayer> groundLayers_;
    Viewport groundViewport_;
    QElapsedTimer sinceMove_;
    bool isMoving_ = false;
    QImage ground_;
    QImage whole_;
    bool groundIsOld_ = true;
    bool wholeIsOld_ = true;
    bool hasContent_ = false;
    std::vector<Flash> flashes_;
    mutable ClassRows classRows_;  ///< Kept while the classes stay, so that the slider never shifts the map.
};

}  // namespace waypost::ui
