#pragma once

#include "planning/rollout/accounts.h"
#include "planning/rollout/rollout_parts.h"
#include "planning/rollout/schedule.h"

namespace waypost {

/// A rival beside the roll-out.
struct RivalOutcome {
    Rival::Kind kind = Rival::Kind::FromScratch;
    int site = -1;
    double value = 0;
    double difference = 0;  ///< Its value less the roll-out's.
    double share = 0;       ///< The difference, of the greater of the two values.
    bool allowed = true;
    bool exact = false;  ///< No more searching can change the difference.
};

/// All that is known of a roll-out that has been found, as every front end tells it.
struct RolloutFindings {
    Shared<Study> study;
    Shared<Problem> problem;
    Schedule schedule;
    std::map<int, Timing> pins;  ///< By site.
    Rollout rollout;
    bool limitedByRounding = false;
    Accounts accounts;

    std::optional<Network> plan;       ///< Empty when the study has none.
    std::vector<Network> fromScratch;  ///< For each period, and never worse than it. Empty until solved.
    std::vector<RivalOutcome> rivals;  ///< Those solved so far, by kind.

    [[nodiscard]] bool closes() const { return phasingOf(schedule) == Phasing::Closures; }
    [[nodiscard]] const Network& last() const { return rollout.periods.back(); }
    [[nodiscard]] bool endsInPlan() const { return plan && plan->sites == last().sites; }

    /// Whether benefits are money, which can be set against costs.
    [[nodiscard]] bool countsMoney() const;

    /// Closures pay nothing, unless site costs are yearly.
    [[nodiscard]] bool paysForSites() const;

    /// Since the period before. The first adds all of its sites.
    [[nodiscard]] std::vector<int> added(int period) const;
    [[nodiscard]] std::vector<int> removed(int period) const;

    /// For each site, the period in which it opens or, in a plan of closures, closes; −1 for never.
    [[nodiscard]] std::vector<int> periodsOfChange() const;

    /// These are null until solved.
    [[nodiscard]] const RivalOutcome* rival(Rival::Kind kind) const;
    [[nodiscard]] const RivalOutcome* withoutPinOf(int site) const;
};

/// Null until these parts have found a roll-out.
[[nodiscard]] Shared<RolloutFindings> rolloutFindings(const Results& results, const RolloutParts& parts);

}  // namespace waypost
