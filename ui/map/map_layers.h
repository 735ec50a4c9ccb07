#pragma once

#include "ui/map/map_painter.h"

#include <QElapsedTimer>
#include <QImage>

#include <optional>

namespace waypost::ui {

/// The map on screen, as two cached pictures: the ground, which changes with pan and zoom, and the network
/// over it, which changes with the slider too. Flashes and the selection's ring are drawn over these on every
/// frame.
class MapLayers {
public:
    [[nodiscard]] const MapPainter& painter() const { return painter_; }

    /// Of the last frame.
    [[nodiscard]] const MapPainter::Drawing& drawing() const { return drawing_; }

    /// Keeps the content only if the sites are where they were, and returns whether they are.
    bool setScene(const MapScene& scene);
    void setContent(MapContent content);

    [[nodiscard]] int selected() const { return selected_; }
    void setSelected(int site);

    /// Whether a site that entered or left still stands out, so that more frames are needed.
    [[nodiscard]] bool isFlashing() const { return !flashes_.empty(); }

    /// The site whose mark or label is at `pixel`, or else one very near; -1 for none.
    [[nodiscard]] int siteAt(QPointF pixel, const Viewport& viewport) const;

    /// Labels keep off `covered`.
    void paint(QPainter& screen, const Viewport& viewport, const Theme& theme, const QFont& font,
               const QRectF& covered);

private:
    struct Flash {
        int site = 0;
        bool entered = false;
        QElapsedTimer age;
    };

    void paintRing(QPainter& screen, int site, Mark::Kind kind);

    MapPainter painter_;
    MapPainter::Drawing drawing_;
    std::optional<MapInk> ink_;
    Viewport viewport_;
    QRectF covered_;
    QImage ground_;
    QImage network_;
    bool groundIsOld_ = true;
    bool networkIsOld_ = true;
    bool hasContent_ = false;
    int selected_ = -1;
    std::vector<Flash> flashes_;
};

}  // namespace waypost::ui
