#pragma once

#include "solve/regimes/piece.h"
#include "solve/search/effort.h"
#include "solve/search/landscape.h"

#include <vector>

namespace waypost {

/// A branch and bound for one size whose bounds are minimum cuts: the Lagrangian relaxation of the size,
/// solved again under each node's decisions. It needs a landscape that `suitsCuts`.
///
/// On a large sparse table thousands of sites are in doubt, yet the gap comes from one block that does not
/// fit. Once its hub is decided the block falls apart. So the search keeps to a stretch of the order around
/// the size. That loses nothing while a node's multiplier lies between the rates on either side of the
/// stretch, and the stretch is widened when it does not.
class CutSearch {
public:
    CutSearch(const Landscape& landscape, int size, int leastMargin = 16);

    /// Takes the most promising nodes until none can beat the incumbent, or the effort runs out.
    void advance(const Landscape& landscape, Incumbent& incumbent, Effort& effort);

    /// No network that beats the incumbent earns more.
    [[nodiscard]] Amount bound() const;

private:
    struct Node {
        Amount bound = 0;
        std::vector<int> in;
        std::vector<int> out;
        int pivot = -1;  ///< The site to branch on, once a stretch has been wide enough.
        int margin = 0;  ///< Of the stretch in which that was last tried.

        [[nodiscard]] bool operator<(const Node& other) const;
    };

    class Stretch;

    void keep(Node node, const Incumbent& incumbent);

    int size_;
    int margin_;              ///< How far the stretch reaches beyond the size's block, at least.
    std::vector<Node> open_;  ///< A heap.
};

}  // namespace waypost
