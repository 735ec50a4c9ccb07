#pragma once

#include <optional>
#include <string_view>

namespace waypost::io {

struct Angle {
    double degrees = 0;
    char compass = 0;  ///< 'N', 'S', 'E', 'W', or 0. South and west are already negative.

    [[nodiscard]] bool isLatitude() const { return compass == 'N' || compass == 'S'; }
    [[nodiscard]] bool isLongitude() const { return compass == 'E' || compass == 'W'; }
};

/// Reads decimal degrees, or degrees with minutes and seconds, with a sign or a compass letter. Degrees have
/// no thousands, so both marks are decimal. The range is not checked.
[[nodiscard]] std::optional<Angle> parseAngle(std::string_view text);

struct PositionText {
    std::string_view latitude;
    std::string_view longitude;
};

/// Splits a position that is given in one cell: "52.5, 13.4", or "POINT (13.4 52.5)" with the longitude
/// first.
[[nodiscard]] std::optional<PositionText> splitPosition(std::string_view text);

/// Whether the text starts as a point in well-known text does.
[[nodiscard]] bool isPointText(std::string_view text);

}  // namespace waypost::io
