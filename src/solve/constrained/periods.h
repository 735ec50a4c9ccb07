#pragma once

#include "solve/constrained/program.h"

#include <waypost/rollout.h>

// A roll-out's periods as a program's stages. Stages only grow, so a plan of closures runs backwards.
namespace waypost::constrained {

[[nodiscard]] bool plansClosures(const RolloutTerms& terms);

[[nodiscard]] int stageOfPeriod(const RolloutTerms& terms, int period);

/// The period's size, or all the money up to it.
[[nodiscard]] Question questionOfPeriod(const RolloutTerms& terms, int period);

/// For terms and demands that checkRollout accepts.
[[nodiscard]] Program programOf(const Problem& problem, const RolloutTerms& terms,
                                const RolloutDemands& demands);

}  // namespace waypost::constrained
