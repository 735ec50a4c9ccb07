#pragma once

#include "io/tables/cells/rows.h"

#include <memory>

// PTV Visum's matrices as text: $O (a list), $V (a square), and $E and $S (a list for each origin).
namespace waypost::io {

class TextStream;

[[nodiscard]] bool isVisumMatrix(std::string_view head);

/// Gives a list of origin, destination and value, with the file's factor applied. `head` has been taken from
/// the stream already.
[[nodiscard]] std::unique_ptr<RowReader> readVisumMatrix(std::unique_ptr<TextStream> stream,
                                                         std::string head);

}  // namespace waypost::io
