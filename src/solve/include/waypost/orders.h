#pragma once

#include <waypost/control.h>
#include <waypost/problem.h>

#include <optional>
#include <span>
#include <vector>

namespace waypost {

enum class OrderMethod {
    Best,
    RankingSent,
    RankingSentAndReceived,
    Increment,
    IncrementByTwo,
    IncrementByThree,
    PotentialsLogarithmic,
    PotentialsDirect,
    PotentialsFlexible,
};

/// The sites that are not excluded, in the order to equip them; the required ones come first.
struct BuildOrder {
    std::vector<int> sites;
    std::vector<Amount> benefits;  ///< Of the network after each site.

    /// The sum of the benefits from the last required site on, in the planner's units.
    double area = 0;
    double bound = 0;  ///< No order has a greater area.
    bool proven = false;

    /// For potentials: the share of the links' variation that the fit explains, at most 1.
    std::optional<double> fitQuality;

    /// Johnson's condition holds, so the first k sites are an optimal network for every k.
    bool optimalAtEverySize = false;
};

/// Rules bind a finished network, so they are ignored here: order a plan with Problem::limitedTo. Under
/// reach, throws InputError for potentials and for increments of more than one site.
[[nodiscard]] BuildOrder findBuildOrder(const Problem& problem, OrderMethod method,
                                        const Control& control = {});

/// Values a planner's own order. Required sites move to the front, excluded ones are dropped, and the sites
/// that she left out follow by maximum increment. Throws InputError for a repeated or unknown site.
[[nodiscard]] BuildOrder evaluateOrder(const Problem& problem, std::span<const int> sites,
                                       const Control& control = {});

}  // namespace waypost
