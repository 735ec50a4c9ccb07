#include "ui/map/layers/layers.h"
#include "ui/map/layers/outline_painting.h"

#include <QPainter>
#include <QPainterPath>

#include <algorithm>

namespace waypost::ui {
namespace {

void fillRings(const Canvas& canvas, const std::vector<QPolygonF>& rings, const QColor& colour) {
    QPainterPath path;
    for (const QPolygonF& ring : rings) path.addPolygon(ring);
    // On screen the smooth shoreline covers the edge of a plain fill, which is several times quicker.
    canvas.painter.setRenderHint(QPainter::Antialiasing, canvas.ink.drawsVectors());
    canvas.painter.fillPath(path, colour);
}

/// Mercator's map ends at its cut.
void blankBeyondEdges(const Canvas& canvas, const Projection& projection) {
    const double west = canvas.viewport.toPixel(projection.project(-180, 0)).x();
    const double east = canvas.viewport.toPixel(projection.project(180, 0)).x();
    const QRectF all = canvas.viewport.rect();
    const QColor blank = canvas.theme().background;
    if (west > 0) canvas.painter.fillRect(QRectF(0, 0, west + 1, all.height()) & all, blank);
    if (east < all.width()) canvas.painter.fillRect(all.adjusted(std::max(0.0, east - 1), 0, 0, 0), blank);
}

/// Rivers and provinces can be a kilometre or two out. They fade away before that puts a street's sites on
/// the wrong bank.
double inlandStrength(double kmPerPixel) {
    constexpr double gone = 0.04;
    constexpr double whole = 0.1;
    return std::clamp((kmPerPixel - gone) / (whole - gone), 0.0, 1.0);
}

class BasemapLayer : public Layer {
public:
    [[nodiscard]] bool isStill() const override { return true; }

    void paint(Canvas& canvas) const override {
        const MapGeometry& geometry = *canvas.scene().geometry;
        const Theme& theme = canvas.theme();
        if (!geometry.basemap || !geometry.projection)
            return canvas.painter.fillRect(canvas.viewport.rect(), theme.land);

        const Basemap& world = *geometry.basemap;
        const auto outlines = [&](Basemap::Part part) {
            return roundedOn(canvas, world.inView(part, canvas.viewport, finestPixelsOn(canvas)));
        };
        const QColor shore = blend(theme.water, theme.border, theme.dark ? 0.8 : 0.55);
        const std::vector<QPolygonF> land = outlines(Basemap::Part::Land);
        const std::vector<QPolygonF> provinces = outlines(Basemap::Part::Provinces);
        const std::vector<QPolygonF> lakes = outlines(Basemap::Part::Lakes);

        canvas.painter.fillRect(canvas.viewport.rect(), theme.water);
        fillRings(canvas, land, theme.land);
        if (const double strength = inlandStrength(canvas.kmPerPixel(*geometry.projection)); strength > 0) {
            strokeOutlines(canvas, outlines(Basemap::Part::Rivers),
                           blend(theme.land, QColor(0x4A90C2), strength * (theme.dark ? 0.26 : 0.33)));
            strokeOutlines(canvas, provinces, blend(theme.land, theme.border, strength * 0.7));
        }
        strokeOutlines(canvas, outlines(Basemap::Part::Countries),
                       blend(theme.border, theme.text, provinces.empty() ? 0 : 0.28), 0.8);
        fillRings(canvas, lakes, theme.water);
        strokeOutlines(canvas, lakes, shore);
        strokeOutlines(canvas, land, shore);
        if (!geometry.projection->isConic()) blankBeyondEdges(canvas, *geometry.projection);
    }
};

}  // namespace

SharedLayer basemapLayer() {
    static const SharedLayer layer = std::make_shared<BasemapLayer>();
    return layer;
}

}  // namespace waypost::ui
