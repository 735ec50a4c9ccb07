#pragma once

#include "solve/analysis/robustness.h"
#include "ui/planner/results.h"

#include <QString>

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
    std::optional<DemandGrid> demandGrid;
};

/// Tests the answer in `results`, which must have one. When stopped, it gives the draws that were finished.
[[nodiscard]] RobustnessResult testPlan(const Results& results, const RobustnessSettings& settings,
                                        const Control& control);

/// How many sites are core and marginal, what the plan loses, and where it breaks even, in plain sentences.
[[nodiscard]] QString robustnessSummary(const RobustnessResult& result, const Assumptions& assumptions);

}  // namespace waypost::ui
