#pragma once

#include "ui/map/map_content.h"
#include "ui/map/map_scene.h"
#include "ui/map/marks.h"
#include "ui/map/network_tally.h"
#include "ui/map/viewport.h"

#include <QCoreApplication>

namespace waypost::ui {

class LabelPlacer;
struct LegendEntry;

/// Draws a network on its scene: for the screen, the report and SVG alike. Needs no widget, so any thread may
/// use it.
class MapPainter {
    Q_DECLARE_TR_FUNCTIONS(MapPainter)

public:
    struct PlacedMark {
        int site = 0;
        QPointF centre;
        Mark mark;
    };

    struct PlacedLabel {
        int site = 0;
        QRectF box;
    };

    /// What was drawn, for finding the site under the pointer.
    struct Drawing {
        std::vector<PlacedMark> marks;  ///< The most important first. Hollow marks belong to the ground.
        std::vector<PlacedLabel> labels;
        std::vector<QLineF> links;
        QStringList legend;
        double legendHeight = 0;
    };

    explicit MapPainter(const MapScene& scene = {});

    NetworkTally::Change setContent(MapContent content);

    [[nodiscard]] const MapScene& scene() const { return scene_; }
    [[nodiscard]] const MapContent& content() const { return content_; }
    [[nodiscard]] const NetworkTally& tally() const { return tally_; }

    /// Shows `window` of the scene, with room around it for marks and the legend.
    [[nodiscard]] static Viewport viewportFor(const QRectF& window, QSizeF size, const QFont& font);

    /// Links, marks, labels and legend, over paintGround. Labels keep off `covered`; `selected` may be -1.
    Drawing paintNetwork(QPainter& painter, MapInk& ink, const Viewport& viewport, int selected,
                         const QRectF& covered = {}) const;

    /// The ground and the network, as vectors.
    Drawing paintVectors(QPainter& painter, const Viewport& viewport, const Theme& theme,
                         const QFont& font) const;

    /// A site's state and what it adds, as lines of plain text.
    [[nodiscard]] QString describe(int site) const;

private:
    [[nodiscard]] bool showsShares() const;
    [[nodiscard]] bool differs(int site) const;
    [[nodiscard]] std::vector<PlacedMark> networkMarks(const Viewport& viewport) const;
    [[nodiscard]] std::vector<PlacedMark> shareMarks(const Viewport& viewport) const;
    [[nodiscard]] std::vector<QLineF> linesOf(const Problem::Link& link, const Viewport& viewport) const;
    std::size_t paintLinks(QPainter& painter, const MapInk& ink, const Viewport& viewport,
                           Drawing& drawing) const;
    void paintLabels(QPainter& painter, MapInk& ink, const Viewport& viewport, int selected,
                     LabelPlacer& placer, Drawing& drawing) const;
    [[nodiscard]] std::vector<LegendEntry> legendEntries(const Viewport& viewport,
                                                         std::size_t linksDrawn) const;

    MapScene scene_;
    MapContent content_;
    NetworkTally tally_;
    std::vector<bool> inOtherNetwork_;
};

}  // namespace waypost::ui
