#pragma once

#include "io/exports/table.h"

#include <string>
#include <string_view>

// JSON as text, piece by piece. QJsonDocument would sort the keys, and hold millions of links in memory.
namespace waypost::io {

void appendJsonText(std::string& json, std::string_view text);

/// A list of sites becomes an array of their ids, which are looked up in `sites`.
void appendJsonCell(std::string& json, const Datum& cell, const std::vector<Site>& sites);

/// One row, as an object with the columns' keys.
void appendJsonRow(std::string& json, const Table& table, const std::vector<Datum>& row);

}  // namespace waypost::io
