#include "ui/map/outlines.h"

#include "ui/map/framing.h"

#include <QtMath>

#include <algorithm>
#include <cmath>

namespace waypost::ui {
namespace {

constexpr int pointsPerRun = 48;

/// QRectF::intersects is false for a box without area, such as that of a border along a parallel.
bool boxesMeet(const QRectF& a, const QRectF& b) {
    return a.left() <= b.right() && b.left() <= a.right() && a.top() <= b.bottom() && b.top() <= a.bottom();
}

}  // namespace

void Outlines::add(std::span<const SizedPosition> outline, float coarsestPixel) {
    if (outline.empty()) return;
    if (!projection_) {
        const auto first = static_cast<int>(points_.size());
        for (const SizedPosition& point : outline) {
            points_.emplace_back(point.position.x, -point.position.y);
            sizes_.push_back(point.size);
        }
        return endOutline(first, coarsestPixel);
    }

    // An outline that crosses the map's cut shows on both sides, flattened against each edge.
    const double start = outline.front().position.x;
    for (const double turn : {-360, 0, 360}) {
        const double shift = projection_->eastOfCentre(start) - start + turn;
        const auto isOnMap = [&](const SizedPosition& p) { return std::abs(p.position.x + shift) < 180; };
        if (std::ranges::none_of(outline, isOnMap)) continue;
        const auto first = static_cast<int>(points_.size());
        bool wasOnMap = true;
        for (const SizedPosition& point : outline) {
            const bool crosses = std::exchange(wasOnMap, isOnMap(point)) != isOnMap(point);
            if (!wasOnMap && !crosses) continue;
            points_.push_back(projection_->project(point.position.x + shift, point.position.y));
            sizes_.push_back(crosses ? always : point.size);
        }
        endOutline(first, coarsestPixel);
    }
}

void Outlines::endOutline(int first, float coarsestPixel) {
    const auto last = static_cast<int>(points_.size()) - 1;
    const auto boxOf = [&](int from, int to) {
        return boxAround(std::span(points_).subspan(from, to - from + 1));
    };
    Outline outline{boxOf(first, last), static_cast<int>(runs_.size()), 0, coarsestPixel};
    for (int from = first; from < last; from += pointsPerRun) {
        const int to = std::min(from + pointsPerRun, last);
        runs_.push_back(
            {boxOf(from, to), from, to, *std::max_element(sizes_.begin() + from, sizes_.begin() + to + 1)});
        ++outline.runCount;
    }
    if (outline.runCount > 0) outlines_.push_back(outline);
}

std::vector<QPolygonF> Outlines::inView(const Viewport& viewport, double finestPixels,
                                        qsizetype mostPoints) const {
    constexpr double overscan = 24;
    const QRectF pixels = viewport.rect().adjusted(-overscan, -overscan, overscan, overscan);
    const QRectF shown(viewport.toScene(pixels.topLeft()), viewport.toScene(pixels.bottomRight()));
    const double finestUnits = finestPixels / viewport.scale();
    const double pixelLength = (projection_ ? projection_->kmPerUnit(shown.center()) : 1) / viewport.scale();
    const double finestSize = finestPixels * pixelLength;

    std::vector<QPolygonF> result;
    for (const Outline& outline : outlines_) {
        if (pixelLength > outline.coarsestPixel || !boxesMeet(outline.box, shown) ||
            outline.box.width() + outline.box.height() < finestUnits) {
            continue;
        }
        const auto runs = std::span(runs_).subspan(outline.firstRun, outline.runCount);
        QPolygonF polygon{viewport.toPixel(points_[runs.front().first])};
        bool wasInView = false;
        for (const Run& run : runs) {
            // A run out of view becomes its chord, which stays inside its box and so out of view too.
            const bool isInView = boxesMeet(run.box, shown);
            if (!isInView && wasInView) polygon << viewport.toPixel(points_[run.first]);
            if (!isInView) polygon << viewport.toPixel(points_[run.last]);
            wasInView = isInView;
            if (!isInView || run.largestSize < finestSize) continue;
            for (int point = run.first + 1; point <= run.last; ++point) {
                if (sizes_[point] >= finestSize) polygon << viewport.toPixel(points_[point]);
            }
        }
        const QPointF end = viewport.toPixel(points_[runs.back().last]);
        if (polygon.back() != end) polygon << end;
        if (polygon.size() < 2) continue;
        mostPoints -= polygon.size();
        result.push_back(std::move(polygon));
        if (mostPoints <= 0) break;
    }
    return result;
}

std::vector<SizedPosition> sizePoints(std::span<const Position> outline, Coordinates coordinates) {
    if (outline.empty()) return {};
    constexpr double kmPerDegree = 111.2;
    // A bend is about four times as wide as it is deep.
    constexpr double widthOfBend = 4;
    const bool onGlobe = coordinates == Coordinates::Geographic;
    const double narrowing = std::cos(qDegreesToRadians(outline.front().y));
    std::vector<SizedPosition> points;
    std::vector<QPointF> flat;
    for (Position position : outline) {
        if (onGlobe && !points.empty())
            position.x += 360 * std::round((points.back().position.x - position.x) / 360);
        points.push_back({position, Outlines::always});
        flat.push_back(onGlobe ? kmPerDegree * QPointF(narrowing * position.x, position.y)
                               : QPointF(position.x, position.y));
    }

    struct Stretch {
        std::size_t first;
        std::size_t last;
        float mostSize;
    };
    std::vector<Stretch> open{{0, points.size() - 1, Outlines::always}};
    while (!open.empty()) {
        const auto [first, last, mostSize] = open.back();
        open.pop_back();
        if (last - first < 2) continue;
        const QLineF chord(flat[first], flat[last]);
        std::size_t farthest = (first + last) / 2;
        double depth = distanceBetween(chord, flat[farthest]);
        // Splitting a long stretch only in its middle half keeps a zigzag from taking quadratic time.
        const std::size_t skipped = last - first > 2000 ? (last - first) / 4 : 0;
        double deepest = depth;
        for (std::size_t point = first + 1; point < last; ++point) {
            const double distance = distanceBetween(chord, flat[point]);
            deepest = std::max(deepest, distance);
            if (distance > depth && point > first + skipped && point < last - skipped) {
                depth = distance;
                farthest = point;
            }
        }
        const float size = std::min(mostSize, static_cast<float>(widthOfBend * deepest));
        points[farthest].size = size;
        open.insert(open.end(), {{first, farthest, size}, {farthest, last, size}});
    }
    return points;
}

}  // namespace waypost::ui
