#pragma once

#include "solve/core/exact.h"

#include <algorithm>
#include <tuple>
#include <vector>

// The regimes are the corners of the networks' upper hull, by weight and benefit. A Corner has both, and a
// `size()`.
namespace waypost {

template <class Corner>
[[nodiscard]] Rate slopeBetween(const Corner& lighter, const Corner& heavier) {
    return {heavier.benefit - lighter.benefit, heavier.weight - lighter.weight};
}

/// Keeps the corners of the hull's rising part; of equal ones, the first with the fewest sites.
template <class Corner>
void keepHull(std::vector<Corner>& corners) {
    std::ranges::stable_sort(corners, {}, [](const Corner& corner) {
        return std::tuple(corner.weight, -corner.benefit, corner.size());
    });
    std::vector<Corner> hull;
    for (Corner& corner : corners) {
        if (!hull.empty() && corner.benefit <= hull.back().benefit) continue;
        while (hull.size() > 1 &&
               !(slopeBetween(hull.back(), corner) < slopeBetween(hull[hull.size() - 2], hull.back()))) {
            hull.pop_back();
        }
        hull.push_back(std::move(corner));
    }
    corners = std::move(hull);
}

/// The price at which a corner and the next are equally good; after the last corner, none.
template <class Corner>
[[nodiscard]] Rate priceAfter(const std::vector<Corner>& hull, int index) {
    return index + 1 < std::ssize(hull) ? slopeBetween(hull[index], hull[index + 1]) : Rate{0, 1};
}

/// A price at which this corner alone is best: the mediant of the slopes on either side.
template <class Corner>
[[nodiscard]] Rate priceWithin(const std::vector<Corner>& hull, int index) {
    const Rate before = index > 0 ? priceAfter(hull, index - 1) : Rate{1, 0};
    const Rate after = priceAfter(hull, index);
    return {before.benefit + after.benefit, before.weight + after.weight};
}

}  // namespace waypost
