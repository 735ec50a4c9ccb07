#pragma once

#include "solve/search/goal.h"

#include <waypost/solve.h>

namespace waypost {

constexpr int mostSitesInExcerpt = 2000;

/// Answers a question whose problem lacks links, without rules. Bounds decide the sites that surely are in or
/// out, and the usual search takes the others, with a matrix for at most `mostLinked` of them. Throws Stopped
/// only while it has no network.
[[nodiscard]] Answer solveByFormula(const Problem& problem, const Question& question, const Control& control,
                                    const std::function<void(const Answer&)>& improved = {},
                                    int mostLinked = mostSitesInExcerpt);

}  // namespace waypost
