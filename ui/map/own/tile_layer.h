#pragma once

#include "ui/map/own/own_layer.h"

#include <mutex>

namespace waypost::ui {

/// A backdrop or a tile server: Web Mercator tiles, bent to the map's projection and toned down so that the
/// network stays in front. On screen it shows what has come so far, and on paper it waits for the rest.
class TileLayer : public OwnLayer {
public:
    TileLayer(MapLayer description, std::shared_ptr<TileStore> store)
        : OwnLayer(std::move(description)), store_(std::move(store)) {}

    void paint(Canvas& canvas) const override;

    [[nodiscard]] bool hidesBasemap() const override;
    [[nodiscard]] QString problemOn(const MapGeometry& geometry) const override;
    [[nodiscard]] const TileStore* tiles() const override { return store_.get(); }

private:
    /// Tiles side by side in one picture, so that no seams show when it is bent.
    struct Mosaic {
        int zoom = -1;
        QRect range;  ///< In tiles. Columns run on past the date line.
        int revision = 0;
        QColor veil;
        QImage image;
    };

    void paintPixels(QPainter& painter, const Canvas& canvas, const Projection& projection,
                     double pixelRatio) const;

    /// It may hold more than `range`.
    [[nodiscard]] Mosaic mosaicOf(int zoom, const QRect& range, const QColor& veil) const;

    std::shared_ptr<TileStore> store_;
    mutable std::mutex mutex_;
    mutable Mosaic mosaic_;
};

}  // namespace waypost::ui
