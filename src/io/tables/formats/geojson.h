#pragma once

#include "io/tables/cells/rows.h"

#include <memory>

namespace waypost::io {

class TextStream;

/// Gives a row for each feature: its position, its id and its properties. A polygon stands at its centre of
/// area, and a line gives the positions of both its ends. `head` has been taken from the stream already.
[[nodiscard]] std::unique_ptr<RowReader> readGeoJson(TextStream& stream, std::string head);

}  // namespace waypost::io
