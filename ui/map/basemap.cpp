#include "ui/map/basemap.h"

#include "ui/map/framing.h"

#include <QFile>

#include <algorithm>
#include <cmath>

namespace waypost::ui {
namespace {

constexpr int rankCount = 8;
constexpr double stepsPerDegree = 1000;
constexpr double finestFeatureKm = 1.11;
constexpr int pointsPerRun = 48;

struct RankedPosition {
    Position position;
    std::uint8_t rank;
};

class OutlineReader {
public:
    OutlineReader() {
        QFile file(QStringLiteral(":/basemap/world.bin"));
        if (file.open(QIODevice::ReadOnly)) bytes_ = file.readAll();
    }

    /// Returns the number of outlines in the layer.
    int beginLayer() {
        at_ = {};
        return number();
    }

    int number() {
        int value = 0;
        for (int shift = 0; next_ < bytes_.size(); shift += 7) {
            const auto byte = static_cast<std::uint8_t>(bytes_.at(next_++));
            value |= (byte & 127) << shift;
            if (byte < 128) break;
        }
        return value;
    }

    std::vector<RankedPosition> outline() {
        const auto step = [](int zigzag) { return zigzag % 2 == 0 ? zigzag / 2 : -(zigzag + 1) / 2; };
        std::vector<RankedPosition> points(number());
        for (RankedPosition& point : points) {
            const int first = number();
            at_ += QPoint(step(first / rankCount), step(number()));
            point = {{at_.x() / stepsPerDegree, at_.y() / stepsPerDegree},
                     static_cast<std::uint8_t>(first % rankCount)};
        }
        return points;
    }

private:
    QByteArray bytes_;
    qsizetype next_ = 0;
    QPoint at_;
};

/// QRectF::intersects is false for a box without area, such as that of a border along a parallel.
bool boxesMeet(const QRectF& a, const QRectF& b) {
    return a.left() <= b.right() && b.left() <= a.right() && a.top() <= b.bottom() && b.top() <= a.bottom();
}

}  // namespace

Basemap::Basemap(const Projection& projection) : projection_(projection) {
    OutlineReader reader;
    for (std::vector<Outline>& layer : layers_) {
        for (int count = reader.beginLayer(); count > 0; --count) {
            const std::vector<RankedPosition> outline = reader.outline();
            const double start = outline.front().position.x;

            // An outline that crosses the map's cut shows on both sides, flattened against each edge.
            for (const double turn : {-360, 0, 360}) {
                const double shift = projection.eastOfCentre(start) - start + turn;
                const auto isOnMap = [&](const RankedPosition& p) {
                    return std::abs(p.position.x + shift) < 180;
                };
                if (std::ranges::none_of(outline, isOnMap)) continue;
                const auto first = static_cast<int>(points_.size());
                bool wasOnMap = true;
                for (const RankedPosition& point : outline) {
                    const bool crosses = std::exchange(wasOnMap, isOnMap(point)) != isOnMap(point);
                    if (!wasOnMap && !crosses) continue;
                    points_.push_back(projection.project(point.position.x + shift, point.position.y));
                    ranks_.push_back(crosses ? rankCount - 1 : point.rank);
                }
                addOutline(layer, first);
            }
        }
    }
}

void Basemap::addOutline(std::vector<Outline>& layer, int first) {
    const auto last = static_cast<int>(points_.size()) - 1;
    const auto boxOf = [&](int from, int to) {
        return boxAround(std::span(points_).subspan(from, to - from + 1));
    };
    Outline outline{boxOf(first, last), {}};
    for (int from = first; from < last; from += pointsPerRun) {
        const int to = std::min(from + pointsPerRun, last);
        const int highestRank = *std::max_element(ranks_.begin() + from, ranks_.begin() + to + 1);
        outline.runs.push_back({boxOf(from, to), from, to, highestRank});
    }
    if (!outline.runs.empty()) layer.push_back(std::move(outline));
}

std::vector<QPolygonF> Basemap::outlines(Layer layer, const Viewport& viewport, double finestPixels) const {
    constexpr double overscan = 24;
    const QRectF pixels = viewport.rect().adjusted(-overscan, -overscan, overscan, overscan);
    const QRectF shown(viewport.toScene(pixels.topLeft()), viewport.toScene(pixels.bottomRight()));
    const double finestUnits = finestPixels / viewport.scale();
    const double finestKm = finestUnits * projection_.kmPerUnit(shown.center());
    const auto lowestRank =
        static_cast<int>(std::clamp(std::log2(finestKm / finestFeatureKm), 0.0, rankCount - 1.0));

    std::vector<QPolygonF> result;
    for (const Outline& outline : layers_[static_cast<int>(layer)]) {
        if (!boxesMeet(outline.box, shown) || outline.box.width() + outline.box.height() < 2 * finestUnits) {
            continue;
        }
        QPolygonF polygon{viewport.toPixel(points_[outline.runs.front().first])};
        bool wasInView = false;
        for (const Run& run : outline.runs) {
            // A run out of view becomes its chord, which stays inside its box and so out of view too.
            const bool inView = boxesMeet(run.box, shown);
            if (!inView && wasInView) polygon << viewport.toPixel(points_[run.first]);
            if (!inView) polygon << viewport.toPixel(points_[run.last]);
            wasInView = inView;
            if (!inView || run.highestRank < lowestRank) continue;
            for (int point = run.first + 1; point <= run.last; ++point) {
                if (ranks_[point] >= lowestRank) polygon << viewport.toPixel(points_[point]);
            }
        }
        polygon << viewport.toPixel(points_[outline.runs.back().last]);
        result.push_back(std::move(polygon));
    }
    return result;
}

}  // namespace waypost::ui
