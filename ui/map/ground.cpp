#include "ui/map/ground.h"

#include "ui/map/scene_data.h"

#include <QPainter>
#include <QPainterPath>

#include <algorithm>
#include <cmath>

namespace waypost::ui {
namespace {

void fillRings(QPainter& painter, const MapInk& ink, const std::vector<QPolygonF>& rings,
               const QColor& colour) {
    QPainterPath path;
    for (const QPolygonF& ring : rings) path.addPolygon(ring);
    // On screen the smooth shoreline covers the edge of a plain fill, which is several times quicker.
    painter.setRenderHint(QPainter::Antialiasing, ink.drawsVectors());
    painter.fillPath(path, colour);
    painter.setRenderHint(QPainter::Antialiasing);
}

void strokeOutlines(QPainter& painter, const MapInk& ink, const std::vector<QPolygonF>& outlines,
                    const QColor& colour) {
    // Qt has a quick way to draw only for lines of one device pixel.
    painter.setPen(QPen(colour, ink.drawsVectors() ? 0.6 : 0, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin));
    painter.setBrush(Qt::NoBrush);
    for (const QPolygonF& outline : outlines) painter.drawPolyline(outline);
}

void paintBasemap(QPainter& painter, const MapInk& ink, const Viewport& viewport,
                  const MapGeometry& geometry) {
    const Theme& theme = ink.theme();
    const auto outlines = [&](Basemap::Layer layer) {
        if (!ink.drawsVectors()) return geometry.basemap->outlines(layer, viewport, 2.5);
        std::vector<QPolygonF> fine = geometry.basemap->outlines(layer, viewport, 1.5);
        for (QPolygonF& outline : fine) std::ranges::transform(outline, outline.begin(), roundedForFile);
        return fine;
    };
    const QColor shore = blend(theme.water, theme.border, theme.dark ? 0.8 : 0.55);
    const std::vector<QPolygonF> land = outlines(Basemap::Layer::Land);
    const std::vector<QPolygonF> lakes = outlines(Basemap::Layer::Lakes);

    painter.fillRect(viewport.rect(), theme.water);
    fillRings(painter, ink, land, theme.land);
    strokeOutlines(painter, ink, outlines(Basemap::Layer::States), blend(theme.land, theme.border, 0.7));
    strokeOutlines(painter, ink, outlines(Basemap::Layer::Countries), blend(theme.border, theme.text, 0.1));
    fillRings(painter, ink, lakes, theme.water);
    strokeOutlines(painter, ink, lakes, shore);
    strokeOutlines(painter, ink, land, shore);

    if (geometry.projection->isConic()) return;
    const double west = viewport.toPixel(geometry.projection->project(-180, 0)).x();
    const double east = viewport.toPixel(geometry.projection->project(180, 0)).x();
    const QRectF all = viewport.rect();
    if (west > 0) painter.fillRect(QRectF(0, 0, west + 1, all.height()) & all, theme.background);
    if (east < all.width()) {
        painter.fillRect(all.adjusted(std::max(0.0, east - 1), 0, 0, 0), theme.background);
    }
}

}  // namespace

double siteSpacing(const Viewport& viewport, const MapScene& scene, int count) {
    const QSizeF frame = scene.data().frame.size() * viewport.scale();
    const double longer = std::max(frame.width(), frame.height());
    return std::sqrt(std::max(frame.width() * frame.height(), longer * longer / 4) / std::max(count, 1));
}

double hollowRadius(const Viewport& viewport, const MapScene& scene) {
    return std::clamp(siteSpacing(viewport, scene, scene.data().activeCount) / 10, 1.25, 3.25);
}

void paintGround(QPainter& painter, MapInk& ink, const Viewport& viewport, const MapScene& scene) {
    const MapScene::Data& data = scene.data();
    if (data.geometry->basemap) {
        paintBasemap(painter, ink, viewport, *data.geometry);
    } else {
        painter.fillRect(viewport.rect(), ink.theme().land);
    }

    painter.setRenderHint(QPainter::Antialiasing);
    const double radius = hollowRadius(viewport, scene);
    const double idleRadius = std::clamp(siteSpacing(viewport, scene, scene.siteCount()) / 16, 0.75, 2.25);
    MarkThinner thinner(viewport, scene.siteCount() > 5000 ? 5 : 2);
    for (const int site : data.placedByWeight) {
        const QPointF pixel = viewport.toPixel(*data.place(site));
        if (!thinner.admits(pixel)) continue;
        const bool isIdle = data.sites[site].weight == 0 && data.activeCount > 0;
        ink.drawMark(painter, pixel,
                     isIdle ? Mark{Mark::Kind::Idle, idleRadius} : Mark{Mark::Kind::Unequipped, radius});
    }
}

MarkThinner::MarkThinner(const Viewport& viewport, double cellSize)
    : area_(viewport.rect().adjusted(-16, -16, 16, 16)),
      cellSize_(cellSize),
      columns_(static_cast<int>(area_.width() / cellSize) + 1),
      taken_(columns_ * (static_cast<std::size_t>(area_.height() / cellSize) + 1)) {}

bool MarkThinner::admits(QPointF pixel) {
    if (!area_.contains(pixel)) return false;
    const QPointF cell = (pixel - area_.topLeft()) / cellSize_;
    const int index = static_cast<int>(cell.y()) * columns_ + static_cast<int>(cell.x());
    const bool free = !taken_[index];
    taken_[index] = true;
    return free;
}

}  // namespace waypost::ui
