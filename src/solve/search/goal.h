#pragma once

#include "solve/core/exact.h"

#include <limits>
#include <span>
#include <vector>

namespace waypost {

/// The candidates of a network. The benefit is the whole network's, required sites included.
struct Choice {
    std::vector<int> sites;
    Amount benefit = 0;
    Amount weight = 0;
};

/// What the search maximises. Each candidate has a weight: one, or its cost.
struct Goal {
    enum class Kind {
        Exactly,  ///< The greatest benefit of `capacity` candidates.
        AtMost,   ///< The greatest benefit within a weight of `capacity`.
        Priced,   ///< The greatest benefit less `price` × weight, and of those the fewest sites.
    };

    Kind kind = Kind::Exactly;
    Amount capacity = 0;
    Rate price;

    /// For an exact size: a bound on the benefit of one site fewer. It shows that weak sites cannot be
    /// members.
    Amount bestWithOneFewer = std::numeric_limits<Amount>::max() / 2;

    [[nodiscard]] bool allows(Amount weight) const {
        return kind == Kind::Priced || weight == capacity || (kind == Kind::AtMost && weight < capacity);
    }

    /// Rounded, for a priced goal.
    [[nodiscard]] double objective(Amount benefit, Amount weight) const {
        return static_cast<double>(benefit) - price.value() * static_cast<double>(weight);
    }
};

/// The beginning of an order of candidates that suits the goal best. `weights` are by site.
[[nodiscard]] Choice bestBeginning(const Goal& goal, std::span<const int> order,
                                   std::span<const Amount> benefitOfFirst, std::span<const Amount> weights);

/// The best choice so far, and what it takes to beat it. All its decisions are exact.
class Incumbent {
public:
    Incumbent(const Goal& goal, Choice choice) : goal_(goal), choice_(std::move(choice)) {}

    [[nodiscard]] const Goal& goal() const { return goal_; }
    [[nodiscard]] const Choice& choice() const { return choice_; }

    [[nodiscard]] bool isBeatenBy(Amount benefit, Amount weight, int size) const;

    /// Keeps `choice` if it is better.
    bool offer(Choice choice);

    /// A better choice of at least `size` sites reaches at least this objective.
    [[nodiscard]] double objectiveToReach(int size) const;

    /// What every member of a better choice adds to the others, at least.
    [[nodiscard]] Amount leastMemberGain() const { return choice_.benefit + 1 - goal_.bestWithOneFewer; }

private:
    Goal goal_;
    Choice choice_;
};

}  // namespace waypost
