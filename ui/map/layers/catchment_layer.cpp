#include "ui/map/layers/layers.h"
#include "ui/map/spacing.h"
#include "ui/map/thin_shapes.h"

#include <QPainter>

#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>

namespace waypost::ui {
namespace {

/// Andrew's monotone chain. The corners turn clockwise on screen.
std::vector<QPointF> convexHull(std::vector<QPointF> points) {
    std::ranges::sort(points, {}, [](QPointF point) { return std::pair(point.x(), point.y()); });
    points.erase(std::unique(points.begin(), points.end()), points.end());
    if (points.size() < 3) return points;
    std::vector<QPointF> hull;
    for (int half = 0; half < 2; ++half) {
        const std::size_t start = hull.size();
        for (const QPointF point : points) {
            while (hull.size() >= start + 2) {
                const QPointF last = hull.back() - hull[hull.size() - 2];
                const QPointF next = point - hull.back();
                if (last.x() * next.y() - last.y() * next.x() > 0) break;
                hull.pop_back();
            }
            hull.push_back(point);
        }
        hull.pop_back();
        std::ranges::reverse(points);
    }
    return hull;
}

/// The hull with a margin, and so with round corners.
QPolygonF widened(const std::vector<QPointF>& hull, double margin) {
    constexpr double fullTurn = 2 * std::numbers::pi;
    const auto outwards = [&](std::size_t edge) {
        const QPointF along = hull[(edge + 1) % hull.size()] - hull[edge];
        return std::atan2(-along.x(), along.y());
    };
    QPolygonF outline;
    double from = outwards(hull.size() - 1);
    for (std::size_t corner = 0; corner < hull.size(); ++corner) {
        const double to = outwards(corner);
        const double turn = hull.size() == 1 ? fullTurn : std::fmod(to - from + fullTurn + 1e-9, fullTurn);
        const int steps = 1 + static_cast<int>(turn / 0.7);
        for (int step = 0; step <= steps; ++step) {
            const double angle = from + turn * step / steps;
            outline << roundedForFile(hull[corner] + margin * QPointF(std::cos(angle), std::sin(angle)));
        }
        from = to;
    }
    return outline;
}

class CatchmentLayer : public Layer {
    Q_DECLARE_TR_FUNCTIONS(CatchmentLayer)

public:
    void paint(Canvas& canvas) const override {
        const std::vector<Area> areas = areasInView(canvas);
        QPainter& painter = canvas.painter;
        const double hairline = canvas.ink.drawsVectors() ? 0.5 : 0;
        const bool hasSpokes =
            siteSpacing(canvas.viewport, canvas.state.scene(), canvas.scene().activeCount) > 14;
        paintThinShapes(painter, [&] {
            for (const Area& area : areas) {
                const bool lit = area.site == canvas.state.litSite();
                const QColor colour = lit ? canvas.theme().accent : canvas.theme().equipped;
                // On screen the smooth outline covers the edge of a plain fill, which is much quicker.
                painter.setRenderHint(QPainter::Antialiasing, canvas.ink.drawsVectors());
                painter.setPen(Qt::NoPen);
                painter.setBrush(withOpacity(colour, lit ? 0.22 : 0.15));
                painter.drawConvexPolygon(area.outline);
                painter.setRenderHint(QPainter::Antialiasing);
                painter.setBrush(Qt::NoBrush);
                painter.setPen(QPen(withOpacity(colour, lit ? 0.9 : 0.55), hairline));
                painter.drawPolygon(area.outline);
                painter.setPen(QPen(withOpacity(colour, lit ? 0.6 : 0.3), hairline));
                if (hasSpokes || lit) painter.drawLines(area.spokes);
            }
        });
        for (const Area& area : areas) canvas.drawing.catchments.push_back(area.outline);
    }

    void explain(const Canvas& canvas, std::vector<LegendEntry>& legend) const override {
        legend.push_back({tr("Catchment"), {}, LegendEntry::Swatch::Area, canvas.theme().equipped});
    }

private:
    struct Area {
        int site = 0;
        QPolygonF outline;
        QList<QLineF> spokes;
    };

    static std::vector<Area> areasInView(const Canvas& canvas) {
        const MapGeometry& geometry = *canvas.scene().geometry;
        const auto eastOf = [&](int site) {
            const std::optional<Position>& position = geometry.positions[site];
            return geometry.projection && position ? geometry.projection->eastOfCentre(position->x) : 0;
        };
        std::map<int, std::vector<QPointF>> townsOf;
        for (const int town : canvas.scene().placedByWeight) {
            const int site = canvas.state.catchments()->servingSite(town);
            const std::optional<QPointF> pixel = canvas.pixelOf(town);
            // A town beyond the map's cut would stretch its catchment round the world.
            if (site >= 0 && pixel && std::abs(eastOf(town) - eastOf(site)) < 180)
                townsOf[site].push_back(*pixel);
        }

        const double margin = hollowRadius(canvas.viewport, canvas.state.scene()) + 1.5;
        const QRectF view = canvas.viewport.rect();
        std::vector<Area> areas;
        for (const auto& [site, towns] : townsOf) {
            Area area{site, widened(convexHull(towns), margin), {}};
            if (!area.outline.boundingRect().intersects(view)) continue;
            if (const std::optional<QPointF> hub = canvas.pixelOf(site)) {
                for (const QPointF town : towns) {
                    if (const auto spoke = clipLine({*hub, town}, view)) area.spokes << *spoke;
                }
            }
            areas.push_back(std::move(area));
        }
        return areas;
    }
};

}  // namespace

SharedLayer catchmentLayer() {
    static const SharedLayer layer = std::make_shared<CatchmentLayer>();
    return layer;
}

}  // namespace waypost::ui
