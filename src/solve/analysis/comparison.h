#pragma once

#include <waypost/frontier.h>
#include <waypost/orders.h>

#include <span>
#include <vector>

// One network beside another, and a build order beside the frontier. Nothing here solves.
namespace waypost {

/// A site that only one of two networks has.
struct Difference {
    int site = 0;
    Amount adds = 0;  ///< To the network that has it.
};

struct Comparison {
    std::vector<int> shared;
    std::vector<Difference> onlyInPlan;  ///< Those that add most come first.
    std::vector<Difference> onlyInReference;
    Amount loss = 0;       ///< The reference's benefit less the plan's.
    double lossShare = 0;  ///< Of the reference's benefit.

    [[nodiscard]] bool sameSites() const { return onlyInPlan.empty() && onlyInReference.empty(); }
};

/// Values both networks under `problem`, so either may come from another scenario.
[[nodiscard]] Comparison compareNetworks(const Problem& problem, const Network& plan,
                                         const Network& reference);

/// `loss` as a share of `best`. Zero when `best` is zero and nothing is lost, else 1 when it is zero.
[[nodiscard]] double shareLost(double loss, double best);

/// What a method gives up at one size.
struct NestingPrice {
    int k = 0;
    Amount benefit = 0;
    Amount best = 0;      ///< The frontier's benefit, or the method's own where that is greater.
    bool proven = false;  ///< Otherwise the loss may be greater.

    [[nodiscard]] Amount loss() const { return best - benefit; }
    [[nodiscard]] double lossShare() const;
};

/// One price for each point of the frontier. `benefits[k − 1]` is the method's benefit with k sites, as in
/// BuildOrder and ShiftedNetworks.
[[nodiscard]] std::vector<NestingPrice> priceOfNesting(std::span<const Amount> benefits,
                                                       const Frontier& frontier);

/// The price with the greatest share lost, the smallest size on a tie. `prices` must not be empty.
[[nodiscard]] NestingPrice worstPrice(std::span<const NestingPrice> prices);

}  // namespace waypost
