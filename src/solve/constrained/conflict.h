#pragma once

#include "solve/constrained/program.h"

#include <waypost/control.h>
#include <waypost/error.h>

#include <optional>

namespace waypost::constrained {

/// What a brief search shows about the extreme sizes or costs of the allowed networks.
struct Extreme {
    std::optional<Solution> found;
    Amount limit = 0;  ///< No allowed network goes beyond this.
    bool noneAllowed = false;
};

/// These look at the program's rules and statuses, not at its stages.
[[nodiscard]] Extreme lightestNetwork(Program program, bool byCost, const Control& control);
[[nodiscard]] Extreme largestNetwork(Program program, const Control& control);

/// For a program that provably allows nothing: a smallest set of its rules that does so, and the way out.
[[nodiscard]] NoAnswer conflictOf(Program program, const Control& control);

}  // namespace waypost::constrained
