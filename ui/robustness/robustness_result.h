#pragma once

#include "solve/analysis/robustness.h"

#include <optional>

namespace waypost::ui {

/// One test of a plan.
struct RobustnessResult {
    Question question;
    Network plan;
    Robustness robustness;

    /// For the profit measure with known fixed costs; `breakEvenDemand` is then empty when no demand pays.
    bool hasBreakEven = false;
    std::optional<double> breakEvenDemand;
    std::optional<waypost::DemandGrid> demandGrid;
};

}  // namespace waypost::ui
