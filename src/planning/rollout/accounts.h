#pragma once

#include <waypost/rollout.h>

// What a roll-out earns and spends, in the planner's units.
namespace waypost {

struct PeriodAccount {
    double earned = 0;  ///< The network's benefit, with the mail grown or shrunk.
    double spent = 0;   ///< On the sites that open. Closures spend nothing.
    double paid =
        0;  ///< The same where site costs are one-off, and the whole network's where they are yearly.

    /// What it adds to the roll-out's value. The last period's includes the rest of the horizon.
    double value = 0;

    double netSoFar = 0;  ///< Earned less paid up to its end, discounted.
};

/// The figures that set benefits against costs mean something only where benefits are money.
struct Accounts {
    std::vector<PeriodAccount> periods;
    double netPresentValue = 0;

    /// The period from which the discounted earnings cover the spending for good. It may come after the last,
    /// within the horizon. Empty when there is none, or nothing is spent.
    std::optional<int> payback;
};

/// For a roll-out that was found. A period is a year, and site costs are paid once unless they are yearly.
[[nodiscard]] Accounts accountsOf(const Problem& problem, const RolloutTerms& terms, const Rollout& rollout,
                                  Units::SiteCosts costs = Units::SiteCosts::OneOff);

}  // namespace waypost
