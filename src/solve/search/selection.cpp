#include "solve/search/selection.h"

#include <algorithm>
#include <cmath>

namespace waypost {

Selection::Prices Selection::solve(const Goal& goal, std::span<const double> values,
                                   std::span<const double> weights, double room, CountRange counts,
                                   double guess) {
    values_ = values;
    weights_ = weights;
    room_ = room;
    counts_ = counts;
    if (goal.kind == Goal::Kind::AtMost) return lowestTangent(guess);
    if (goal.kind == Goal::Kind::Exactly) counts_ = {static_cast<int>(room), static_cast<int>(room)};
    return tangentAt(goal.price.value()).prices;
}

Selection::Tangent Selection::tangentAt(double perWeight) {
    ranked_.clear();
    int paying = 0;
    for (std::size_t site = 0; site < values_.size(); ++site) {
        ranked_.emplace_back(values_[site] - perWeight * weights_[site], weights_[site]);
        paying += ranked_.back().first > 0;
    }

    const int count = std::clamp(paying, counts_.least, counts_.most);
    const auto firstOut = ranked_.begin() + count;
    Tangent tangent{{perWeight, 0, perWeight * room_, static_cast<double>(count)}, room_};
    if (count == paying) {
        std::partition(ranked_.begin(), ranked_.end(), [](const auto& site) { return site.first > 0; });
    } else {
        std::nth_element(ranked_.begin(), firstOut, ranked_.end(), std::greater{});
        const double lastIn = std::min_element(ranked_.begin(), firstOut)->first;

        // Half-way between, so that both sites have a lead to be decided by; but a limit only pushes one way.
        const double middle = (lastIn + firstOut->first) / 2;
        tangent.prices.perSite = count < paying ? std::max(middle, 0.0) : std::min(middle, 0.0);
    }
    for (auto site = ranked_.begin(); site != firstOut; ++site) {
        tangent.prices.bound += site->first;
        tangent.slope -= site->second;
    }
    return tangent;
}

// The bound is convex in the price, so its least lies where a falling and a rising tangent cross.
Selection::Prices Selection::lowestTangent(double guess) {
    constexpr int mostTangents = 40;
    Tangent falling = tangentAt(std::max(guess, 0.0));
    Tangent rising = falling;
    double leap = 0.01 * falling.prices.perWeight + 1e-9;
    for (int tries = 0; rising.slope < 0; ++tries, leap *= 8) {
        if (tries == mostTangents) return rising.prices;
        falling = rising;
        rising = tangentAt(falling.prices.perWeight + leap);
    }
    for (; falling.slope >= 0; leap *= 8) {
        if (falling.prices.perWeight == 0) return falling.prices;
        rising = falling;
        falling = tangentAt(std::max(rising.prices.perWeight - leap, 0.0));
    }

    for (int tries = 0; tries < mostTangents; ++tries) {
        const Prices low = falling.prices;
        const Prices high = rising.prices;
        const double span = high.perWeight - low.perWeight;
        const double step = (low.bound - high.bound + rising.slope * span) / (rising.slope - falling.slope);
        const double fallingShare = rising.slope / (rising.slope - falling.slope);
        const Tangent crossing = tangentAt(low.perWeight + std::clamp(step, 0.0, span));
        if (crossing.slope <= falling.slope || crossing.slope >= rising.slope) {
            Prices prices = crossing.prices;
            prices.count = fallingShare * low.count + (1 - fallingShare) * high.count;
            return prices;
        }
        (crossing.slope < 0 ? falling : rising) = crossing;
    }
    return rising.prices;
}

}  // namespace waypost
