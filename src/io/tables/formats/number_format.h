#pragma once

#include "io/tables/cells/rows.h"

#include <QStringView>

namespace waypost::io {

/// What a spreadsheet's number format changes about a cell's meaning. Rounding and separators change nothing.
struct NumberFormat {
    /// All but the first are stored as a number of days, and are no volumes.
    enum class Kind {
        Number,
        Date,
        DateAndTime,
        Hours,  ///< A time of day, a duration, or degrees with minutes and seconds.
    };

    Kind kind = Kind::Number;
    int digits = 0;            ///< The postcode format "00000" shows 501 as 00501.
    bool southOrWest = false;  ///< Degrees are shown with that letter in place of a minus.
    bool from1904 = false;     ///< The workbook counts its days from then, not from 1900.

    [[nodiscard]] static NumberFormat builtIn(int id);
    [[nodiscard]] static NumberFormat ofCode(QStringView code);

    /// For a file that gives the text which the format made of a number, in place of the format.
    [[nodiscard]] static NumberFormat showing(double number, std::string_view shown);

    void put(double number, std::size_t column, RowBuilder& row) const;
};

}  // namespace waypost::io
