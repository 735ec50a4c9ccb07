#pragma once

#include <waypost/study.h>

#include <optional>
#include <vector>

class QJsonValue;

namespace waypost::geo {

/// In degrees. `east` is less than `west` for a box that crosses the date line.
struct Extent {
    double west = 0;
    double south = 0;
    double east = 0;
    double north = 0;

    bool operator==(const Extent&) const = default;
};

using Outline = std::vector<Position>;

/// One feature's shape, or those of many.
struct Geometry {
    std::vector<Position> points;
    std::vector<Outline> lines;
    std::vector<std::vector<Outline>> polygons;  ///< The outer ring of each comes first, then its holes.

    [[nodiscard]] bool empty() const { return points.empty() && lines.empty() && polygons.empty(); }
};

/// Adds a GeoJSON geometry of any type. What is not a position is skipped.
void addGeoJson(const QJsonValue& geoJson, Geometry& geometry);

/// The centre of area of the polygons or, if they have none, the mean of their corners and the points.
/// In degrees, a shape may cross the date line.
[[nodiscard]] std::optional<Position> centreOf(const Geometry& geometry, bool inDegrees);

}  // namespace waypost::geo
