#pragma once

#include "io/exports/table.h"

#include <string>

// Numbers and tables for people at a terminal.
namespace waypost::cli {

/// With thousands separators, and four significant digits where it has a fraction.
[[nodiscard]] std::string roundedText(double number);
[[nodiscard]] std::string percentText(double share);

/// Control characters become spaces, so that a name can neither break a row nor steer the terminal.
[[nodiscard]] std::string printable(std::string_view text);

/// A list gives the first `mostSites` names, and counts the rest.
[[nodiscard]] std::string cellText(const io::Datum& cell, io::Column::Style style,
                                   const std::vector<Site>& sites, std::size_t mostSites = 4);

/// In aligned columns, leaving out those that are empty throughout.
[[nodiscard]] std::string tableText(const io::Table& table, std::size_t mostSites = 4);

}  // namespace waypost::cli
