#pragma once

#include "solve/orders/growth.h"

#include <waypost/control.h>

#include <vector>

// The two or three open sites that together add most to a growing network, without trying them all.
//
// A group whose links add nothing is worth at most its sites' gains, so it is found by walking down the
// gains. Any other group has a strongest link. That link's end with the greater gain is the group's anchor,
// and the anchor's gain and its two strongest links bound the whole group. So anchors are tried by falling
// bound, and usually only a few are. The result is exact; on a table of equal links a step can take n³.
namespace waypost {

class GroupFinder {
public:
    /// Groups have `size` sites, 2 or 3. From here on, sites must be added through this finder.
    GroupFinder(Growth& growth, const std::vector<int>& preference, int size);

    /// In the order of the greatest area. Needs `size` open sites. When stopped, gives the best so far.
    [[nodiscard]] std::vector<int> bestGroup(const Control& control);

    void add(int site);

private:
    /// A site's two strongest links to open sites, or zero. They stay valid bounds as sites close.
    struct StrongestLinks {
        Amount first = 0;
        Amount second = 0;
        int firstPartner = SiteScores::none;
        int secondPartner = SiteScores::none;
    };

    void findStrongest(int site);
    [[nodiscard]] bool isOutdated(int site) const;
    [[nodiscard]] Amount reachOf(int site) const;

    void tryByGains(ScoreWalk& byGain, const Control& control);
    void tryAnchor(int anchor, ScoreWalk& byGain, const Control& control);
    void tryThirds(int first, int second, Amount pairValue, ScoreWalk& byGain);
    void offer(Amount value, std::initializer_list<int> sites);
    void arrangeBest();

    Growth& growth_;
    const Problem& problem_;
    int size_;
    std::vector<StrongestLinks> strongest_;
    SiteScores reach_;  ///< Bounds a group with this anchor, but for the gain of its third site.
    std::vector<int> best_;
    Amount bestValue_ = 0;
};

}  // namespace waypost
