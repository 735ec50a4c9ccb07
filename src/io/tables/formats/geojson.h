#pragma once

#include "io/tables/cells/rows.h"

#include <memory>

namespace waypost::io {

class TextStream;

/// Gives a row for each feature, as rowsOfFeatures does. `head` has been taken from the stream already.
[[nodiscard]] std::unique_ptr<RowReader> readGeoJson(TextStream& stream, std::string head);

}  // namespace waypost::io
