#pragma once

#include "cli/arguments/options.h"
#include "io/places/locating.h"

namespace waypost::cli {

[[nodiscard]] OptionGroup locateOptions();

/// Empty unless one of those options is given.
[[nodiscard]] std::optional<io::LocateRequest> readLocateOptions(const QCommandLineParser& parser);

}  // namespace waypost::cli
