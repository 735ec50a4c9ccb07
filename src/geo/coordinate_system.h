#pragma once

#include "geo/geometry.h"

#include <span>
#include <string>
#include <string_view>

// Coordinate reference systems, through PROJ. Whatever order a system gives its axes, x is here the easting
// or the longitude, as it is in GIS files.
namespace waypost::geo {

struct CoordinateSystem {
    std::string definition;  ///< What coordinateSystemOf takes to give this system again.
    std::string code;        ///< Such as "EPSG:2056"; empty if it has none.
    std::string name;
    bool geographic = false;       ///< Its coordinates are angles.
    std::optional<Extent> area{};  ///< Where it is meant to be used.
    std::string areaName{};

    /// "CH1903+ / LV95 (EPSG:2056)"
    [[nodiscard]] std::string title() const;

    /// Whether this longitude and latitude lie in or near its area.
    [[nodiscard]] bool covers(Position degrees) const;

    bool operator==(const CoordinateSystem&) const = default;
};

/// From a code ("EPSG:2056", "2056" or a URN), a name, well-known text or a PROJ string. Throws InputError.
[[nodiscard]] CoordinateSystem coordinateSystemOf(std::string_view text);

/// Whether the text is a usual code for degrees that need no conversion. It does not load PROJ.
[[nodiscard]] bool namesPlainDegrees(std::string_view text);

/// The systems of the EPSG register that have all these words in their code, name or area, the likeliest
/// first.
[[nodiscard]] std::vector<CoordinateSystem> searchCoordinateSystems(std::string_view words, std::size_t most);

/// To WGS 84 longitude and latitude, in place. A position that has none becomes NaN. Throws InputError.
void convertToDegrees(std::span<Position> positions, const CoordinateSystem& from);

/// A definition can name a file of parameters or a grid, which PROJ would open. Throws InputError if it names
/// one outside PROJ's own folder.
void refuseFileReferences(std::string_view definition);

}  // namespace waypost::geo
