#pragma once

#include <waypost/control.h>
#include <waypost/problem.h>

#include <vector>

namespace waypost {

/// Bounds on what a site can add to a given number of other candidates, from the sums of its 1, 2, 4, ...
/// best links. They take O(m) to find and O(1) to read.
class GainLimits {
public:
    /// Sites that it has not reached when it is stopped have no limit.
    GainLimits(const Problem& problem, const Control& control);

    [[nodiscard]] Amount mostGain(int site, int companions) const;

private:
    /// For each site: what it adds to the required sites alone, then with 1, 2, 4, ... links, the last with
    /// all.
    std::vector<std::vector<Amount>> gains_;
};

}  // namespace waypost
