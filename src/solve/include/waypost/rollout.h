#pragma once

#include <waypost/solve.h>

#include <functional>
#include <map>
#include <optional>
#include <vector>

namespace waypost {

/// What a planner asks of a roll-out besides its terms.
struct RolloutDemands {
    std::map<int, Timing> pins;                   ///< By site.
    std::optional<std::vector<int>> lastNetwork;  ///< The sites that it must end with.
};

/// A network for each period, each within the next or, for closures, within the one before. Required sites
/// and Together rules bind every period; the other rules bind the last.
struct Rollout {
    std::vector<Network> periods;  ///< Empty when time ran out before any allowed roll-out was found.
    double value = 0;              ///< In the planner's units.
    double bound = 0;              ///< No allowed roll-out is worth more.
    bool proven = false;

    [[nodiscard]] AnswerStatus status() const;

    /// How far the value may be from the best, as a share of the bound.
    [[nodiscard]] double gap() const;
};

/// Throws InputError, saying what to change, for terms or demands that make no sense. Takes no search.
void checkRollout(const Problem& problem, const RolloutTerms& terms, const RolloutDemands& demands = {});

/// What a unit of benefit in each period adds to the value. The last one's includes the rest of the horizon.
[[nodiscard]] std::vector<double> periodWeights(const RolloutTerms& terms);

/// The roll-out of greatest value. Throws as checkRollout does, and NoAnswer when the rules and the demands
/// leave none. `improved` gets the roll-outs on the way, from the solver's threads, one at a time.
[[nodiscard]] Rollout findRollout(const Problem& problem, const RolloutTerms& terms,
                                  const RolloutDemands& demands = {}, const Control& control = {},
                                  const std::function<void(const Rollout&)>& improved = {});

/// Each period in turn takes the best network that it can reach from the one before, with no thought for the
/// later ones beyond leaving them an allowed network. Its bound is infinite. Throws as findRollout does.
[[nodiscard]] Rollout findGreedyRollout(const Problem& problem, const RolloutTerms& terms,
                                        const RolloutDemands& demands = {}, const Control& control = {});

}  // namespace waypost
