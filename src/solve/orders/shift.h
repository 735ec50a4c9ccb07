#pragma once

#include <waypost/control.h>
#include <waypost/problem.h>

#include <vector>

// Maximum increment with shifts: after each new site, equipped sites move elsewhere for as long as that pays.
// The networks need not be nested, so they are not a build order.
namespace waypost {

struct ShiftedNetworks {
    /// How the network of k sites differs from that of k − 1.
    struct Step {
        std::vector<int> added;
        std::vector<int> removed;
    };

    /// Both have an entry for each k from 1 to Problem::largestSize. The required sites come first.
    std::vector<Step> steps;
    std::vector<Amount> benefits;

    [[nodiscard]] Network network(const Problem& problem, int k) const;
};

/// When it is stopped, the remaining sizes grow without shifts.
[[nodiscard]] ShiftedNetworks findShiftedNetworks(const Problem& problem, const Control& control = {});

}  // namespace waypost
