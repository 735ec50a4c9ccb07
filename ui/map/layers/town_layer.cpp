#include "ui/map/layers/layers.h"
#include "ui/map/site_search.h"
#include "ui/map/spacing.h"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace waypost::ui {
namespace {

/// A town shows only where its name finds room, so all its drawing is labelling.
class TownLayer : public Layer {
public:
    [[nodiscard]] bool isStill() const override { return true; }

    void paint(Canvas& /*canvas*/) const override {}

    void label(Canvas& canvas, LabelPlacer& placer) const override {
        const MapGeometry& geometry = *canvas.scene().geometry;
        if (!geometry.basemap || !geometry.projection) return;
        const Viewport& viewport = canvas.viewport;
        const double fewestThousands = 55 * std::pow(canvas.kmPerPixel(*geometry.projection), 1.5);
        const auto room = static_cast<qsizetype>(std::clamp(viewport.area() / 24'000, 4.0, 30.0));

        const std::vector<QPointF> rings = ringsInView(canvas);
        std::vector<QPointF> tried;
        for (const Basemap::Town& town : geometry.basemap->towns()) {
            if (town.thousands < fewestThousands || canvas.drawing.townLabels.size() >= room ||
                std::ssize(tried) >= 3 * room) {
                break;
            }
            const QPointF pixel = viewport.toPixel(town.place);
            // A suburb's name would stand in for its city's.
            const auto isLarger = [&](QPointF other) { return (other - pixel).manhattanLength() < 56; };
            if (!viewport.rect().contains(pixel) || std::ranges::any_of(tried, isLarger)) continue;
            tried.push_back(pixel);
            const QString name = QString::fromUtf8(town.name);
            if (!isTakenBySite(canvas, name, pixel)) draw(canvas, placer, name, pixel, rings);
        }
    }

private:
    /// The sites, if they are far enough apart to be drawn as rings and not as specks.
    static std::vector<QPointF> ringsInView(const Canvas& canvas) {
        std::vector<QPointF> rings;
        if (hollowRadius(canvas.viewport, canvas.state.scene()) < 2) return rings;
        for (const int site : canvas.scene().placedByWeight) {
            const std::optional<QPointF> pixel = canvas.pixelOf(site);
            if (pixel && canvas.viewport.rect().contains(*pixel)) rings.push_back(*pixel);
        }
        return rings;
    }

    /// The town's name must not seem to be a site's, nor say again what a site's says.
    static bool isTakenBySite(const Canvas& canvas, const QString& name, QPointF pixel) {
        const auto covers = [&](const MapDrawing::PlacedMark& each) {
            return (each.centre - pixel).manhattanLength() < each.mark.radius + 10;
        };
        const auto repeats = [&](const MapDrawing::PlacedLabel& each) {
            const double distance = distanceBetween(each.box, pixel);
            return distance < 6 || (distance < 120 &&
                                    canvas.scene().sites[each.site].searchText.contains(foldForSearch(name)));
        };
        return std::ranges::any_of(canvas.drawing.marks, covers) ||
               std::ranges::any_of(canvas.drawing.labels, repeats);
    }

    static void draw(Canvas& canvas, LabelPlacer& placer, const QString& name, QPointF pixel,
                     const std::vector<QPointF>& rings) {
        constexpr auto emphasis = MapInk::Emphasis::Town;
        const auto spot =
            placer.place({pixel, 3}, canvas.ink.labelSize(name, emphasis), LabelPlacer::Need::Low);
        if (!spot) return;
        // A dot in a site's ring would make a third kind of mark of it.
        if (std::ranges::none_of(rings, [&](QPointF ring) { return (ring - pixel).manhattanLength() < 6; })) {
            canvas.ink.drawMark(canvas.painter, pixel, {Mark::Kind::Town, 1.25});
            canvas.drawing.townDots.push_back(pixel);
        }
        canvas.ink.drawLabel(canvas.painter, spot->box.topLeft(), name, emphasis);
        canvas.drawing.townLabels << name;
    }
};

}  // namespace

SharedLayer townLayer() {
    static const SharedLayer layer = std::make_shared<TownLayer>();
    return layer;
}

}  // namespace waypost::ui
