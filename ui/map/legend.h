#pragma once

#include "ui/map/marks.h"
#include "ui/map/scene_data.h"
#include "ui/map/viewport.h"

#include <QCoreApplication>

#include <optional>
#include <vector>

namespace waypost::ui {

struct LegendEntry {
    enum class Swatch { None, Links, LitLinks, UnservedLink, Area, Line, Heading, Warning };

    QString text;
    std::optional<Mark> mark{};
    Swatch swatch = Swatch::None;
    QColor colour{};     ///< Of links, an area or a line.
    int siteClass = -1;  ///< The class of a colouring that it stands for.
    int importance = 0;  ///< Of classes for which there is no room, the least important are left out.
};

/// The strip along the bottom of the map: the classes of a colouring, if any, and under them all else.
class Legend {
    Q_DECLARE_TR_FUNCTIONS(Legend)

public:
    struct Placed {
        LegendEntry entry;
        QRectF box;
    };

    /// Lays the entries out in rows. The classes get a quarter of the map's height at most.
    Legend(MapInk& ink, const QRectF& map, const std::vector<LegendEntry>& classes,
           const std::vector<LegendEntry>& others);

    [[nodiscard]] static double heightOf(const QFont& font, int rows);

    [[nodiscard]] const std::vector<Placed>& entries() const { return placed_; }
    [[nodiscard]] const QRectF& box() const { return box_; }
    [[nodiscard]] int rows() const { return rows_; }

    void paint(QPainter& painter) const;

private:
    void addRows(const std::vector<LegendEntry>& entries);
    void addClasses(const std::vector<LegendEntry>& classes, int mostRows);
    void paintSwatch(QPainter& painter, const LegendEntry& entry, QPointF left) const;

    MapInk& ink_;
    QRectF box_;
    int rows_ = 0;
    std::vector<Placed> placed_;
};

/// Above the legend's left end: a scale bar, or for a layout the warning that it is no map. Returns its box.
QRectF paintScale(QPainter& painter, const MapInk& ink, const Viewport& viewport, const MapGeometry& geometry,
                  double bottom);

}  // namespace waypost::ui
