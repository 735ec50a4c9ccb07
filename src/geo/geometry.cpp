#include "geo/geometry.h"

#include <QJsonArray>
#include <QJsonValue>

#include <cmath>

namespace waypost::geo {
namespace {

Outline outlineOfJson(const QJsonArray& coordinates) {
    Outline outline;
    for (const QJsonValue point : coordinates) {
        if (point[0].isDouble() && point[1].isDouble()) {
            outline.push_back({point[0].toDouble(), point[1].toDouble()});
        }
    }
    return outline;
}

std::vector<Outline> outlinesOfJson(const QJsonArray& coordinates) {
    std::vector<Outline> outlines;
    for (const QJsonValue part : coordinates) {
        if (Outline outline = outlineOfJson(part.toArray()); !outline.empty()) {
            outlines.push_back(std::move(outline));
        }
    }
    return outlines;
}

class Centre {
public:
    explicit Centre(bool inDegrees) : inDegrees_(inDegrees) {}

    /// `weight` is 1 for an outline, -1 for a hole and 0 for loose points. Rings may run either way round.
    void add(const Outline& points, int weight) {
        Outline ring;
        for (const Position point : points) {
            if (!first_) first_ = point;
            // Measured from the first point, and the short way round, for shapes that cross the date line.
            const double x = point.x - first_->x;
            const double previous = ring.empty() ? 0 : ring.back().x;
            const bool wraps = inDegrees_ && std::abs(point.x) <= 180 && std::abs(x - previous) < 360 + 180;
            ring.push_back(
                {wraps && std::abs(x - previous) > 180 ? previous + std::remainder(x - previous, 360) : x,
                 point.y - first_->y});
            sum_ = {sum_.x + ring.back().x, sum_.y + ring.back().y};
            ++points_;
        }
        double area = 0;
        Position moment;
        for (std::size_t i = 0; i < ring.size(); ++i) {
            const Position a = ring[i];
            const Position b = ring[(i + 1) % ring.size()];
            const double cross = a.x * b.y - b.x * a.y;
            area += cross;
            moment = {moment.x + (a.x + b.x) * cross / 3, moment.y + (a.y + b.y) * cross / 3};
        }
        const double sign = area < 0 ? -weight : weight;
        area_ += sign * area;
        moment_ = {moment_.x + sign * moment.x, moment_.y + sign * moment.y};
    }

    [[nodiscard]] std::optional<Position> position() const {
        if (!first_) return std::nullopt;
        Position centre = area_ > 0 ? Position{moment_.x / area_, moment_.y / area_}
                                    : Position{sum_.x / points_, sum_.y / points_};
        centre = {centre.x + first_->x, centre.y + first_->y};
        if (inDegrees_ && std::abs(centre.x) > 180 && std::abs(first_->x) <= 180) {
            centre.x = std::remainder(centre.x, 360);
        }
        return centre;
    }

private:
    bool inDegrees_;
    std::optional<Position> first_;
    Position sum_;
    double points_ = 0;
    Position moment_;
    double area_ = 0;
};

}  // namespace

void addGeoJson(const QJsonValue& geoJson, Geometry& geometry) {
    const QString type = geoJson["type"].toString();
    const QJsonArray coordinates = geoJson["coordinates"].toArray();
    const QJsonArray parts = type.startsWith(u"Multi") ? coordinates : QJsonArray{QJsonValue(coordinates)};
    if (type.endsWith(u"Point")) {
        std::ranges::copy(outlineOfJson(parts), std::back_inserter(geometry.points));
    } else if (type.endsWith(u"LineString")) {
        for (Outline& line : outlinesOfJson(parts)) geometry.lines.push_back(std::move(line));
    } else if (type.endsWith(u"Polygon")) {
        for (const QJsonValue polygon : parts) {
            if (std::vector<Outline> rings = outlinesOfJson(polygon.toArray()); !rings.empty()) {
                geometry.polygons.push_back(std::move(rings));
            }
        }
    }
    const QJsonArray members = geoJson["geometries"].toArray();
    for (const QJsonValue member : members) addGeoJson(member, geometry);
}

std::optional<Position> centreOf(const Geometry& geometry, bool inDegrees) {
    Centre centre(inDegrees);
    centre.add(geometry.points, 0);
    for (const std::vector<Outline>& rings : geometry.polygons) {
        for (const Outline& ring : rings) centre.add(ring, &ring == &rings.front() ? 1 : -1);
    }
    return centre.position();
}

}  // namespace waypost::geo
