#include "ui/map/own/tile_layer.h"

#include "ui/map/own/tile_store.h"

#include <QPainter>
#include <QtMath>

#include <algorithm>
#include <array>
#include <cmath>

namespace waypost::ui {
namespace {

constexpr int mostTilesInView = 160;
constexpr int finestServerZoom = 19;
constexpr int finestFileZoom = 22;

/// A part of the view so small that the tiles need no bending within it, only turning and scaling.
struct Patch {
    QRect pixels;
    QTransform toWorld;  ///< The world runs from 0 to 1 each way, and on to the sides.

    [[nodiscard]] QRect tilesAt(int zoom) const {
        const QRectF box = toWorld.mapRect(QRectF(pixels));
        const double count = std::ldexp(1, zoom);
        const auto row = [&](double y) { return qFloor(std::clamp(y * count, 0.0, count - 1)); };
        return {QPoint(qFloor(box.left() * count), row(box.top())),
                QPoint(qFloor(box.right() * count), row(box.bottom()))};
    }
};

std::vector<Patch> patchesOf(const Viewport& viewport, const Projection& projection) {
    QRect view = viewport.rect().toAlignedRect();
    int side = std::max(view.width(), view.height());
    if (projection.isConic()) {
        // The error grows as the square of the side, over the distance to the cone's apex.
        const double apex = QLineF(viewport.toPixel({0, 0}), viewport.rect().center()).length();
        side = static_cast<int>(std::clamp(1.6 * std::sqrt(apex), 24.0, 1024.0));
    } else {
        const QRectF world(viewport.toPixel(projection.project(-180, 90)),
                           viewport.toPixel(projection.project(180, -90)));
        view = (world & viewport.rect()).toRect();
    }

    std::vector<Patch> patches;
    for (int top = view.top(); top <= view.bottom(); top += side) {
        for (int left = view.left(); left <= view.right(); left += side) {
            const QRect pixels = QRect(left, top, side, side) & view;
            const QPointF centre = QRectF(pixels).center();
            const QPointF across(pixels.width() / 2.0, 0);
            const QPointF down(0, pixels.height() / 2.0);
            const auto worldAt = [&](QPointF pixel) {
                return projection.webMercatorAt(viewport.toScene(pixel));
            };
            const QPointF perX = (worldAt(centre + across) - worldAt(centre - across)) / pixels.width();
            const QPointF perY = (worldAt(centre + down) - worldAt(centre - down)) / pixels.height();
            const QPointF middle = worldAt(centre);
            const bool isOnMap = std::abs(projection.eastAt(viewport.toScene(centre))) < 180 &&
                                 middle.y() > 0 && middle.y() < 1;
            if (!isOnMap || (projection.isConic() && perX.manhattanLength() * side > 0.2)) continue;
            const QPointF origin = middle - centre.x() * perX - centre.y() * perY;
            patches.push_back({pixels, {perX.x(), perX.y(), perY.x(), perY.y(), origin.x(), origin.y()}});
        }
    }
    return patches;
}

QRect rangeOf(const std::vector<Patch>& patches, int zoom) {
    QRect range;
    for (const Patch& patch : patches) range |= patch.tilesAt(zoom);
    return range;
}

TileId tileAt(int zoom, int column, int row) {
    const int count = 1 << zoom;
    return {zoom, (column % count + count) % count, row};
}

/// Only those that show, from the middle outwards.
std::vector<TileId> tilesUnder(const std::vector<Patch>& patches, int zoom, QPointF middle) {
    std::vector<QPoint> places;
    for (const Patch& patch : patches) {
        const QRect range = patch.tilesAt(zoom);
        for (int row = range.top(); row <= range.bottom(); ++row) {
            for (int column = range.left(); column <= range.right(); ++column) {
                if (std::ranges::find(places, QPoint(column, row)) == places.end())
                    places.emplace_back(column, row);
            }
        }
    }
    std::ranges::sort(places, {},
                      [&](QPoint place) { return (place + QPointF(0.5, 0.5) - middle).manhattanLength(); });
    std::vector<TileId> ids;
    ids.reserve(places.size());
    for (const QPoint place : places) ids.push_back(tileAt(zoom, place.x(), place.y()));
    return ids;
}

/// Until a tile has come, a coarser or the finer ones stand in for it.
void paintTile(QPainter& painter, const TileStore& store, TileId id, const QRectF& box) {
    TileId shown = id;
    for (int up = 0; up <= std::min(id.zoom, 8); ++up, shown = shown.parent()) {
        const std::optional<QImage> tile = store.find(shown);
        if (!tile || tile->isNull()) continue;
        const double part = std::ldexp(TileId::side, -up);
        return painter.drawImage(
            box, *tile, {(id.x - (shown.x << up)) * part, (id.y - (shown.y << up)) * part, part, part});
    }
    painter.fillRect(box, Qt::transparent);
    for (const QPoint corner : {QPoint(0, 0), QPoint(1, 0), QPoint(0, 1), QPoint(1, 1)}) {
        if (const auto tile = store.find({id.zoom + 1, 2 * id.x + corner.x(), 2 * id.y + corner.y()})) {
            painter.drawImage(QRectF(box.topLeft() + corner * box.width() / 2, box.size() / 2), *tile);
        }
    }
}

}  // namespace

bool TileLayer::hidesBasemap() const {
    return description().kind == MapLayer::Kind::TileServer && store_->error().isEmpty();
}

QString TileLayer::problemOn(const MapGeometry& geometry) const {
    return geometry.projection ? store_->error() : needsGlobe();
}

void TileLayer::paint(Canvas& canvas) const {
    const std::optional<Projection>& projection = canvas.scene().geometry->projection;
    if (!projection) return;
    if (!canvas.ink.drawsVectors())
        return paintPixels(canvas.painter, canvas, *projection, canvas.ink.pixelRatio());

    // Paper gets one picture, as each patch would bring its own copy of the mosaic.
    constexpr double paperRatio = 2;
    const QRect view = canvas.viewport.rect().toAlignedRect();
    QImage picture(view.size() * paperRatio, QImage::Format_ARGB32_Premultiplied);
    picture.setDevicePixelRatio(paperRatio);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    paintPixels(painter, canvas, *projection, paperRatio);
    painter.end();
    canvas.painter.setRenderHint(QPainter::SmoothPixmapTransform);
    canvas.painter.drawImage(view, picture);
}

void TileLayer::paintPixels(QPainter& painter, const Canvas& canvas, const Projection& projection,
                            double pixelRatio) const {
    const std::vector<Patch> patches = patchesOf(canvas.viewport, projection);
    if (patches.empty()) return;

    // A server's tiles hold lettering, which should keep its size. A file's are the better the finer.
    const bool isServer = description().kind == MapLayer::Kind::TileServer;
    const QTransform& typical = patches[patches.size() / 2].toWorld;
    const double worldPixels = (isServer ? 1 : pixelRatio) / std::hypot(typical.m11(), typical.m12());
    int zoom = std::clamp(qRound(std::log2(worldPixels / TileId::side)), 0,
                          isServer ? finestServerZoom : finestFileZoom);
    QRect range = rangeOf(patches, zoom);
    while (zoom > 0 && 1.0 * range.width() * range.height() > mostTilesInView)
        range = rangeOf(patches, --zoom);

    const std::vector<TileId> ids = tilesUnder(patches, zoom, QRectF(range).center());
    if (!canvas.ink.drawsVectors()) {
        store_->want(ids);
    } else {
        // A picture that is copied from the window must not freeze it for long.
        const QThread* thread = QThread::currentThread();
        const bool inWindow = thread == QCoreApplication::instance()->thread() && thread->loopLevel() > 0;
        store_->await(ids, QDeadlineTimer(inWindow ? 3'000 : isServer ? 30'000 : 120'000));
    }

    const Theme& theme = canvas.theme();
    const Mosaic mosaic = mosaicOf(zoom, range, withOpacity(theme.land, theme.dark ? 0.68 : 0.35));
    const double count = std::ldexp(1, zoom);
    const QTransform toMosaic = QTransform::fromScale(count, count) *
                                QTransform::fromTranslate(-mosaic.range.left(), -mosaic.range.top()) *
                                QTransform::fromScale(TileId::side, TileId::side);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    for (const Patch& patch : patches) {
        const QTransform toPicture = patch.toWorld * toMosaic;
        const QRect part = toPicture.mapRect(QRectF(patch.pixels)).toAlignedRect().adjusted(-2, -2, 2, 2) &
                           QRect({}, mosaic.range.size() * TileId::side);
        painter.resetTransform();
        painter.setClipRect(patch.pixels);
        painter.setTransform(toPicture.inverted());
        painter.drawImage(part, mosaic.image, part);
    }
    painter.restore();
}

TileLayer::Mosaic TileLayer::mosaicOf(int zoom, const QRect& range, const QColor& veil) const {
    const std::scoped_lock lock(mutex_);
    const int revision = store_->revision();
    if (mosaic_.zoom == zoom && mosaic_.range.contains(range) && mosaic_.revision == revision &&
        mosaic_.veil == veil) {
        return mosaic_;
    }
    QImage image = std::move(mosaic_.image);
    // Fresh memory is slow to touch, so the picture only grows.
    if (const QSize size = image.size().expandedTo(range.size() * TileId::side); size != image.size()) {
        image = QImage(size, QImage::Format_ARGB32_Premultiplied);
    }
    QPainter painter(&image);
    for (int row = 0; row < range.height(); ++row) {
        for (int column = 0; column < range.width(); ++column) {
            // Each is veiled at once, while it is in the processor's cache.
            const QRect box(QPoint(column, row) * TileId::side, QSize(TileId::side, TileId::side));
            painter.setCompositionMode(QPainter::CompositionMode_Source);
            paintTile(painter, *store_, tileAt(zoom, range.left() + column, range.top() + row), box);
            painter.setCompositionMode(QPainter::CompositionMode_SourceAtop);
            painter.fillRect(box, veil);
        }
    }
    painter.end();
    mosaic_ = {zoom, range, revision, veil, image};
    return mosaic_;
}

}  // namespace waypost::ui
