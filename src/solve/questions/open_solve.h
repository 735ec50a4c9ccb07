#pragma once

#include <waypost/solve.h>

#include <memory>

namespace waypost {

/// Where the search for one answer stood when it ended short of a proof.
struct OpenSolve;

/// As `solve`, but it goes on from `open` if that was left by this very question and problem. Afterwards
/// `open` is what this search leaves: nothing once it is proven, and nothing for a problem that lacks links.
[[nodiscard]] Answer solveFrom(std::shared_ptr<const OpenSolve>& open, const Problem& problem,
                               const Question& question, const Control& control,
                               const std::function<void(const Answer&)>& improved = {});

}  // namespace waypost
