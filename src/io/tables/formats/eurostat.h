#pragma once

#include "io/tables/cells/rows.h"

#include <memory>

// Eurostat's bulk downloads, whose first column packs several: "freq,unit,partner,geo\TIME_PERIOD".
namespace waypost::io {

[[nodiscard]] bool isEurostatTable(std::string_view head);

/// Gives each of those its own column, and takes the flags off the figures. `rows` are split at tabs.
[[nodiscard]] std::unique_ptr<RowReader> unpackEurostatTable(std::unique_ptr<RowReader> rows);

}  // namespace waypost::io
