#pragma once

#include "geo/geometry.h"

#include <QString>

#include <stop_token>
#include <string>

// Boundaries and roads to draw, from a shapefile (loose or zipped), a GeoPackage, KML or GeoJSON. Both
// functions throw InputError, with a message that leaves it to the caller to name the file.
namespace waypost::geo {

struct Shapes : Geometry {
    /// Planar only if the file declares no coordinate system and its numbers cannot be degrees.
    Coordinates coordinates = Coordinates::Geographic;
};

/// Never empty.
[[nodiscard]] std::vector<std::string> shapeLayersOf(const QString& path);

/// Without a name, the first layer that has shapes. Also throws Stopped.
[[nodiscard]] Shapes readShapes(const QString& path, const std::string& layer = {},
                                const std::stop_token& stop = {});

}  // namespace waypost::geo
