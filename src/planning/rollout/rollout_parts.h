#pragma once

#include "planning/rollout/rivals.h"

// The parts that answer scheduleOf(results).
namespace waypost {

struct RolloutSearch {
    Rollout rollout;

    /// More time may improve it. One that is neither this nor proven is held back by rounding alone.
    bool cutShort = true;
};

struct RolloutParts {
    PartOf<RolloutSearch> rollout;
    PartOf<Rivals> yardsticks;
    PartOf<Rivals> freerRollouts;

    [[nodiscard]] Parts all() const { return {rollout, yardsticks, freerRollouts}; }
};

/// Only a roll-out that must end in the plan waits for the plan, and is outdated by another. So ask again
/// when the schedule has changed.
[[nodiscard]] const RolloutParts& rolloutParts(const Results& results);

/// For exports, which leave a mere proposal out: they apply only when the scenario has a schedule.
[[nodiscard]] const RolloutParts& savedRolloutParts(const Results& results);

/// Has `complete` solve the rivals again if the window was only part of the way through them.
void dropUnfinishedRivals(Results& results);

}  // namespace waypost
