#pragma once

#include "io/tables/formats/number_format.h"

#include <map>
#include <string>
#include <variant>
#include <vector>

// What FreeXL does not give of an .xls workbook. Above all it skips formulas, whose results would otherwise
// be read as empty cells.
namespace waypost::io {

struct XlsSheetExtras {
    using Address = std::pair<unsigned, unsigned>;  ///< Row and column, from 0.

    std::map<Address, std::variant<double, std::string>>
        results;                              ///< Of formulas, and truth values and errors.
    std::map<Address, NumberFormat> formats;  ///< Only those that change a meaning.
};

/// One for each sheet, in the workbook's order. Throws TableError if the workbook is damaged, locked, or
/// claims more cells than the limit, so that FreeXL is given none of those.
[[nodiscard]] std::vector<XlsSheetExtras> readXlsExtras(std::string_view file);

}  // namespace waypost::io
