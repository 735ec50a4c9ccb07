#pragma once

#include "io/tables/layout/layout.h"

// Finding a matrix. Its surest sign is that the labels along a row come again down a column.
namespace waypost::io {

inline constexpr int mostLabelColumns = 8;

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

/// A second pair of label row and label column, as when codes and names are both given.
[[nodiscard]] std::optional<Corner> findSecondCorner(const Grid& grid, const Corner& first);

/// Passes the rows of captions or units between the labels and the numbers.
[[nodiscard]] int firstBodyRow(const Grid& grid, const Corner& corner, int lastHeaderRow);

}  // namespace waypost::io
