#pragma once

#include "io/tables/cells/rows.h"

#include <memory>

// Emme's batch files: "t matrices", "a matrix=mf10 ...", then entries such as "1 2:371 3:158". In each of
// these, `head` has been taken from the stream already.
namespace waypost::io {

class TextStream;

/// Throws TableError for a batch file of anything but matrices.
[[nodiscard]] bool isEmmeBatch(std::string_view head);

/// Its matrices with a value for each pair, as "mf10: parcels". Takes a pass over the file.
[[nodiscard]] std::vector<std::string> emmeMatrices(std::unique_ptr<TextStream> stream, std::string head);

/// Gives one of those as a list of origin, destination and value.
[[nodiscard]] std::unique_ptr<RowReader> readEmmeMatrix(std::unique_ptr<TextStream> stream, std::string head,
                                                        std::size_t matrix);

}  // namespace waypost::io
