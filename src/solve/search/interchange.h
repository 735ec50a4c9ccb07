#pragma once

#include "solve/search/effort.h"
#include "solve/search/node.h"

#include <vector>

namespace waypost {

/// What one child of a node puts in, and what the other leaves out.
struct Sides {
    std::vector<int> in;
    std::vector<int> out;
};

/// Breaks the symmetry between like sites, and between those that differ only in size.
///
/// One open site dominates another if it weighs no more, and earns no less alone and with each third site. A
/// choice never loses by exchanging the second for the first, so some best choice of a node has every site
/// that dominates one of its members. Of two sites that are alike, the earlier dominates.
class Interchange {
public:
    /// `pivot` with the sites that dominate it, and with those that it dominates.
    [[nodiscard]] Sides sidesOf(const Node& node, const Subproblem& subproblem, int pivot, Effort& effort);

private:
    std::vector<Amount> pivotLinks_;
    std::vector<Amount> otherLinks_;
};

}  // namespace waypost
