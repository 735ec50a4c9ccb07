#pragma once

#include "io/tables/layout/header.h"
#include "io/tables/layout/matrix_corner.h"

namespace waypost::io {

/// Finds the labels, the columns of numbers, and which way the flows run.
[[nodiscard]] Layout matrixLayoutAt(const Grid& grid, const Corner& corner, const TableRequest& request,
                                    Remarks& remarks);

/// For a square of numbers with labels on one side or on none.
[[nodiscard]] Layout unlabelledMatrixLayout(const Grid& grid, Top top, bool hasRowLabels, Remarks& remarks);

}  // namespace waypost::io
