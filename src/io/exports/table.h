#pragma once

#include <waypost/study.h>

#include <cmath>
#include <concepts>
#include <string>
#include <variant>
#include <vector>

namespace waypost::io {

/// Indices into Table::sites. Programs get the sites' ids, and people their names.
struct SiteList {
    std::vector<int> sites;

    bool operator==(const SiteList&) const = default;
};

/// Empty, text, a number, sites, or yes or no. Text stays text in every format, however much it looks like a
/// number.
using Datum = std::variant<std::monostate, std::string, double, bool, SiteList>;

struct Column {
    /// How numbers are rounded for people. Files keep their full precision.
    enum class Style { Plain, Share };

    std::string key;    ///< For programs: the heading in CSV, and the key in JSON.
    std::string title;  ///< For people.
    Style style = Style::Plain;
};

struct Table {
    std::string title;
    std::vector<Column> columns;
    std::vector<std::vector<Datum>> rows;  ///< Each as long as `columns`.
    std::vector<Site> sites;               ///< Needed only for SiteList cells.
};

/// Counts and amounts alike are numbers in a table.
[[nodiscard]] inline Datum countCell(std::integral auto count) {
    return static_cast<double>(count);
}

/// Empty for a number that is unknown or has no limit.
[[nodiscard]] inline Datum numberCell(std::optional<double> number) {
    return number && std::isfinite(*number) ? Datum(*number) : Datum();
}

[[nodiscard]] inline Datum textCell(std::string_view text) {
    return text.empty() ? Datum() : Datum(std::string(text));
}

}  // namespace waypost::io
