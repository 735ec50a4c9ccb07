#pragma once

#include "io/tables/layout/layout.h"

// Finding the header of a list, below any titles.
namespace waypost::io {

/// The row whose cells name the columns of this kind of table.
[[nodiscard]] std::optional<int> findNamedHeader(const Grid& grid, TableKind kind);

/// The row where the data starts, and the row above it if that reads as a header.
struct Top {
    std::optional<int> header;
    int firstRow = 0;
};

/// For a table whose headers are unknown or missing: judges by where the numbers start.
[[nodiscard]] Top findTopByContent(const Grid& grid);

/// The top that the planner gave.
[[nodiscard]] Top topAtLine(const Grid& grid, int headerLine);

/// A list's layout without roles. Joins a header that is spread over two rows, unless `exactly`.
[[nodiscard]] Layout listLayoutAt(const Grid& grid, Top top, bool exactly);

/// Warns of rows above the table that look like data rather than titles.
void checkSkippedRows(const Grid& grid, int firstHeaderLine, Remarks& remarks);

}  // namespace waypost::io
