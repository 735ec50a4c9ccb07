#include "ui/map/own/shape_layer.h"

#include "geo/shapes.h"
#include "ui/map/layers/outline_painting.h"
#include "ui/map/spacing.h"

#include <waypost/error.h>

#include <algorithm>
#include <array>

namespace waypost::ui {
namespace {

/// Past these, the smaller shapes wait for a closer view.
constexpr qsizetype mostPointsOnScreen = 14'000;
constexpr qsizetype mostPointsOnPaper = 200'000;

double extentOf(const geo::Outline& outline) {
    const auto [west, east] = std::ranges::minmax(outline, {}, &Position::x);
    const auto [south, north] = std::ranges::minmax(outline, {}, &Position::y);
    return east.x - west.x + north.y - south.y;
}

}  // namespace

ShapeSet::ShapeSet(const geo::Shapes& shapes, const std::stop_token& stop)
    : coordinates_(shapes.coordinates), points_(shapes.points) {
    std::vector<std::pair<double, const geo::Outline*>> byExtent;
    const auto list = [&](const std::vector<geo::Outline>& some) {
        for (const geo::Outline& outline : some) {
            if (outline.size() > 1) byExtent.emplace_back(extentOf(outline), &outline);
        }
    };
    list(shapes.lines);
    std::ranges::for_each(shapes.polygons, list);
    std::ranges::stable_sort(byExtent, std::greater{}, &std::pair<double, const geo::Outline*>::first);
    for (const auto& [extent, outline] : byExtent) {
        if (stop.stop_requested()) throw Stopped();
        outlines_.push_back(sizePoints(*outline, coordinates_));
    }
}

std::shared_ptr<const ShapeSet::Projected> ShapeSet::under(
    const std::optional<Projection>& projection) const {
    {
        const std::scoped_lock lock(mutex_);
        const auto found = std::ranges::find(recent_, projection, &Projected::projection);
        if (found != recent_.end()) return *found;
    }
    auto projected = std::make_shared<Projected>(Projected{projection, Outlines(projection), {}});
    for (const std::vector<SizedPosition>& outline : outlines_) projected->outlines.add(outline);
    for (const Position point : points_) {
        projected->points.push_back(projection ? projection->project(point) : QPointF(point.x, -point.y));
    }
    // Two maps side by side may differ in their projections.
    const std::scoped_lock lock(mutex_);
    if (recent_.size() > 2) recent_.erase(recent_.begin());
    return recent_.emplace_back(std::move(projected));
}

QString ShapeLayer::problemOn(const MapGeometry& geometry) const {
    if (shapes_->coordinates() == geometry.coordinates) return {};
    return shapes_->coordinates() == Coordinates::Geographic
               ? needsGlobe()
               : tr("The file does not say which coordinate system it is in. A shapefile needs its .prj file "
                    "beside it.");
}

void ShapeLayer::prepareFor(const MapGeometry& geometry) const {
    if (problemOn(geometry).isEmpty()) std::ignore = shapes_->under(geometry.projection);
}

QColor ShapeLayer::colourIn(const Theme& theme) const {
    // The hues that the network and the selection do not use.
    static constexpr std::array hues{3, 4, 2, 6};
    return blend(theme.land, theme.series(hues[number_ % hues.size()]), theme.dark ? 0.55 : 0.7);
}

void ShapeLayer::paint(Canvas& canvas) const {
    const MapGeometry& geometry = *canvas.scene().geometry;
    if (!problemOn(geometry).isEmpty()) return;
    const std::shared_ptr<const ShapeSet::Projected> shapes = shapes_->under(geometry.projection);
    const QColor colour = colourIn(canvas.theme());
    const qsizetype most = canvas.ink.drawsVectors() ? mostPointsOnPaper : mostPointsOnScreen;
    strokeOutlines(canvas,
                   roundedOn(canvas, shapes->outlines.inView(canvas.viewport, finestPixelsOn(canvas), most)),
                   colour, 0.7);

    MarkThinner thinner(canvas.viewport, shapes->points.size() > 5000 ? 9 : 3);
    for (const QPointF point : shapes->points) {
        const QPointF pixel = canvas.viewport.toPixel(point);
        if (thinner.admits(pixel))
            canvas.ink.drawMark(canvas.painter, pixel,
                                {.kind = Mark::Kind::Point, .radius = 2.5, .colour = colour.rgb()});
    }
}

void ShapeLayer::explain(const Canvas& canvas, std::vector<LegendEntry>& legend) const {
    if (problemOn(*canvas.scene().geometry).isEmpty()) {
        const QColor colour = colourIn(canvas.theme());
        legend.push_back(
            shapes_->hasOutlines()
                ? LegendEntry{name(), {}, LegendEntry::Swatch::Line, colour}
                : LegendEntry{name(), Mark{.kind = Mark::Kind::Point, .radius = 3, .colour = colour.rgb()}});
    }
    OwnLayer::explain(canvas, legend);
}

}  // namespace waypost::ui
