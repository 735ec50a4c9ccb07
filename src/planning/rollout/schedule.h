#pragma once

#include "planning/results.h"

#include <waypost/rollout.h>

// The roll-out that a planner asks for, and the one that is proposed until she does.
namespace waypost {

enum class Phasing {
    Sizes,
    Budgets,
    Closures,  ///< Sizes that fall.
};

[[nodiscard]] Phasing phasingOf(const Schedule& schedule);

[[nodiscard]] inline int periodCount(const Schedule& schedule) {
    return static_cast<int>(schedule.terms.amounts.size());
}

/// "FY2027" becomes "FY2029" two steps on. Empty unless the label has just one number.
[[nodiscard]] std::optional<std::string> labelCountedOn(const std::string& label, int steps);

/// Periods without labels count from 1. Those after the last, up to the horizon, count on from it.
[[nodiscard]] std::string labelOf(const Schedule& schedule, int period);

/// The same periods and rates with amounts that lead to the plan in even steps, closures starting from every
/// site. Pins are dropped when they would change their meaning. The results must have a plan.
[[nodiscard]] Schedule withPlanSplit(Schedule schedule, Phasing phasing, const Results& results);

/// The scenario's schedule, or else the plan split over the next five years. Empty without either.
[[nodiscard]] std::optional<Schedule> scheduleOf(const Results& results);

/// Whether the last period's size or money admits the plan.
[[nodiscard]] bool admitsPlan(const Schedule& schedule, const Results& results);

/// Pins of sites that the study lacks bind nothing.
[[nodiscard]] RolloutDemands demandsOf(const Schedule& schedule, const Results& results);

}  // namespace waypost
