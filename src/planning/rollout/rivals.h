#pragma once

#include "planning/part.h"

#include <waypost/rollout.h>

// What a roll-out is held against. None of it needs the roll-out itself, so both can be solved side by side.
namespace waypost {

/// Other networks for the same periods.
struct Rival {
    enum class Kind {
        FromScratch,  ///< Each period's best network on its own, whatever the pins and the other periods.
        AnyEnd,       ///< The best roll-out that need not end in the plan.
        WithoutPins,
        WithoutPin,  ///< The best roll-out with all pins but that of `site`.
        YearByYear,  ///< findGreedyRollout.
        Ranking,     ///< A build order, followed as far as each period allows.
        Increment,
    };

    Kind kind = Kind::FromScratch;
    Rollout rollout;
    int site = -1;
    bool allowed = true;  ///< A build order knows nothing of pins and rules, and may break them.
};

/// Such a rival is asked less than the roll-out, and so is worth at least as much.
[[nodiscard]] constexpr bool isRelaxation(Rival::Kind kind) {
    return kind < Rival::Kind::YearByYear;
}

struct Rivals {
    std::vector<Rival> list;
    bool hasTriedAll = false;
    bool cutShort = true;  ///< More time may add to it, or improve it.
};

/// Beyond this many, pins have only their joint price.
inline constexpr std::size_t mostPinsPriced = 20;

/// The networks from scratch, and the simpler ways to phase. These throw as checkRollout does.
[[nodiscard]] Rivals findYardsticks(const Results& results, const Schedule& schedule, const Control& control,
                                    const Improved<Rivals>& improved);

/// The roll-outs without each of the planner's demands.
[[nodiscard]] Rivals findFreerRollouts(const Results& results, const Schedule& schedule,
                                       const Control& control, const Improved<Rivals>& improved);

/// What these networks, one for each period, are worth on these terms.
[[nodiscard]] double valueOfPeriods(const Problem& problem, const RolloutTerms& terms,
                                    std::span<const Network> periods);

}  // namespace waypost
