#pragma once

#include "io/tables/cells/rows.h"

#include <QStringView>

namespace waypost::io {

/// What an Excel number format changes about a cell's meaning. Rounding and separators change nothing.
struct NumberFormat {
    bool isDate = false;  ///< A date is no volume, although it is stored as a number.
    int digits = 0;       ///< The postcode format "00000" shows 501 as 00501.

    /// `code` is empty for a built-in format.
    [[nodiscard]] static NumberFormat of(int id, QStringView code);

    void put(double number, std::size_t column, RowBuilder& row) const;
};

}  // namespace waypost::io
