#pragma once

#include "solve/programs/linear_program.h"

#include <waypost/control.h>

#include <optional>
#include <vector>

namespace waypost {

struct MipResult {
    bool finished = false;
    std::optional<std::vector<int>> ones;  ///< The variables that are 1 in the best solution found.
    std::optional<double> bound;           ///< On the objective; the optimum when it has finished.
};

/// Through LEMON's interface to GLPK. The program must have a variable and a solution.
[[nodiscard]] MipResult solveMip(const LinearProgram& program, const Control& control);

}  // namespace waypost
