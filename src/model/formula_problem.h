#pragma once

#include "model/measures.h"

#include <waypost/problem.h>

namespace waypost {

/// The problem of an estimate whose links are a formula, before rules and reach. It also has the matrix of
/// the sites that are not excluded if those are at most `mostInMatrix`. Throws InputError and Stopped.
[[nodiscard]] Problem formulaProblem(const Study& study, const Assumptions& assumptions,
                                     int mostInMatrix = mostSitesForEstimate,
                                     const std::stop_token& stop = {});

}  // namespace waypost
