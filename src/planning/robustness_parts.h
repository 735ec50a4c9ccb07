#pragma once

#include "planning/part.h"
#include "solve/analysis/robustness.h"

// How far the plan depends on the estimates behind it.
namespace waypost {

/// With the settings in Study::robustness. It may have no draws, and then has no findings.
[[nodiscard]] PartOf<Robustness> robustnessPart();

/// Null unless at least one draw was finished.
[[nodiscard]] Shared<Robustness> robustnessFindings(const Results& results);

struct BreakEven {
    std::optional<double> demand;    ///< Empty when no demand covers the plan's fixed costs.
    std::optional<DemandGrid> grid;  ///< Empty when time ran out.
};

/// Applies to the profit measure with known fixed costs.
[[nodiscard]] PartOf<BreakEven> breakEvenPart();

}  // namespace waypost
