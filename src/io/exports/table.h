#pragma once

#include <string>
#include <variant>
#include <vector>

namespace waypost::io {

/// Empty, text, a number, or yes or no. Text stays text in every format, however much it looks like a number.
using Cell = std::variant<std::monostate, std::string, double, bool>;

struct Column {
    /// How numbers are rounded for people. Files keep their full precision.
    enum class Style { Plain, Share, Exact };

    std::string key;    ///< For programs: the heading in CSV, and the key in JSON.
    std::string title;  ///< For people.
    Style style = Style::Plain;
};

struct Table {
    std::string title;
    std::vector<Column> columns;
    std::vector<std::vector<Cell>> rows;  ///< Each as long as `columns`.
};

}  // namespace waypost::io
