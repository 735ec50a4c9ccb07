#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

// What the editors need to take cells from the clipboard by the same rules as an import.
namespace waypost::io {

/// Splits a spreadsheet's clipboard text at tabs and line ends, honouring quotes. Cells are trimmed, and all
/// rows are padded to one width.
[[nodiscard]] std::vector<std::vector<std::string>> splitRange(std::string_view text);

struct NumberColumn {
    std::vector<std::optional<double>>
        values;                         ///< One for each cell; empty for "", "-", "N/A" and bad cells.
    std::vector<std::size_t> badCells;  ///< The cells that hold other text.
};

/// Reads numbers with thousands separators and currency signs. One decimal mark is decided for all the cells;
/// where they leave it open ("1,200"), `usualDecimalMark` decides.
[[nodiscard]] NumberColumn readNumberColumn(std::span<const std::string> cells, char usualDecimalMark = '.');

enum class Axis { Latitude, Longitude };

/// Reads "-33.75", "33,75 S" or "33°45'00"S". Empty for other text, or a compass letter of the other axis.
[[nodiscard]] std::optional<double> readDegrees(std::string_view text, Axis axis);

}  // namespace waypost::io
