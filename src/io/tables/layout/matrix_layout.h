#pragma once

#include "io/tables/layout/header.h"

// Finding a matrix. Its surest sign is that the labels along a row come again down a column.
namespace waypost::io {

/// Where a row of labels meets a column of the same labels.
struct Corner {
    int row = 0;
    int column = 0;
    int matches = 0;
    bool missing = false;  ///< The header has no cell for the corner, so its labels stand one column early.
};

[[nodiscard]] std::optional<Corner> findCorner(const Grid& grid, const TableRequest& request);

/// Equal for a row label and a column label that mean one site, even if a program rewrote the header: "New
/// York" and "New.York", "01001" and "X1001".
[[nodiscard]] std::string labelKey(std::string_view label);

[[nodiscard]] Layout matrixLayoutAt(const Grid& grid, const Corner& corner, const TableRequest& request,
                                    Remarks& remarks);

/// For a square of numbers with labels on one side or on none.
[[nodiscard]] Layout unlabelledMatrixLayout(const Grid& grid, Top top, bool hasRowLabels, Remarks& remarks);

}  // namespace waypost::io
