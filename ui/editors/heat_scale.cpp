#include "ui/editors/heat_scale.h"

#include <algorithm>
#include <cmath>

namespace waypost::ui {

HeatScale::HeatScale(std::vector<double> amounts) {
    std::erase(amounts, 0.0);
    if (amounts.empty()) return;
    for (double& amount : amounts) amount = std::abs(amount);
    // The smallest quarter is all pale, so that a few specks do not use up the scale.
    const auto quartile = amounts.begin() + std::ssize(amounts) / 4;
    std::nth_element(amounts.begin(), quartile, amounts.end());
    low_ = *quartile;
    high_ = *std::max_element(quartile, amounts.end());
}

double HeatScale::strength(double amount) const {
    constexpr double palest = 0.06;
    if (amount == 0) return 0;
    const double share = high_ > low_ ? std::log(std::abs(amount) / low_) / std::log(high_ / low_) : 0.5;
    return std::copysign(palest + (1 - palest) * std::clamp(share, 0.0, 1.0), amount);
}

}  // namespace waypost::ui
