#pragma once

#include <string>
#include <string_view>

// The words for distances and travel times.
namespace waypost::io {

/// Whether a header or a sheet's name speaks of a distance or a travel time.
[[nodiscard]] bool namesLength(std::string_view header);

/// "km" for "Distance (km)", "minutes" for "drive_min". Empty unless the text names exactly one unit.
[[nodiscard]] std::string lengthUnitIn(std::string_view text);

}  // namespace waypost::io
