#pragma once

#include "io/tables/cells/numbers.h"

#include <waypost/study.h>

namespace waypost::io {

/// The coordinates of one site, as they were written.
struct PositionCells {
    int site = 0;
    int line = 0;
    Cell y;
    Cell x;
};

struct PositionColumns {
    Coordinates kind = Coordinates::Geographic;
    std::string y;  ///< As messages describe the column.
    std::string x;
    bool given = false;  ///< The planner chose them, so they are not swapped.
    MarkHints hints;
};

/// Sets the sites' positions, and gives their kind. Warns of those that are missing, impossible or swapped,
/// and throws TableError for text that is no coordinate.
Coordinates readPositions(const std::vector<PositionCells>& cells, const PositionColumns& columns,
                          std::vector<Site>& sites, Remarks& remarks);

/// Reads a whole column with one decimal mark. Cells without a number stay empty. Throws TableError.
[[nodiscard]] std::vector<std::optional<double>> readColumn(
    const std::vector<std::pair<Cell, int>>& cellsAndLines, const std::string& column, const MarkHints& hints,
    Remarks& remarks);

}  // namespace waypost::io
