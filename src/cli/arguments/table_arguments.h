#pragma once

#include "cli/arguments/options.h"
#include "io/tables/request.h"

namespace waypost::cli {

/// --flows, --sites, and an override for each thing that an import guesses.
[[nodiscard]] std::vector<OptionGroup> tableOptions();

/// Has neither table when neither is given. Throws InputError.
[[nodiscard]] io::ImportRequest readTableOptions(const QCommandLineParser& parser);

}  // namespace waypost::cli
