#pragma once

#include "io/tables/cells/rows.h"

#include <memory>

// The trip tables of transport research: "Origin 1", then entries such as "2 : 100.0;".
namespace waypost::io {

class TextStream;

[[nodiscard]] bool isTntpTrips(std::string_view head);

/// Gives a list of origin, destination and trips. `head` has been taken from the stream already.
[[nodiscard]] std::unique_ptr<RowReader> readTntpTrips(std::unique_ptr<TextStream> stream, std::string head);

/// A node file has words between any run of spaces and tabs, and a semicolon at the end of each line.
[[nodiscard]] bool isTntpNodes(std::string_view head);
[[nodiscard]] std::unique_ptr<RowReader> readTntpNodes(std::unique_ptr<TextStream> stream, std::string head);

}  // namespace waypost::io
