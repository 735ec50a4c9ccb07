#pragma once

#include <vector>

namespace waypost::ui {

/// Maps amounts to Theme::heat logarithmically, since mail volumes span orders of magnitude.
class HeatScale {
public:
    HeatScale() = default;

    /// From a sample of the amounts.
    explicit HeatScale(std::vector<double> amounts);

    /// From −1 to 1, and zero only for zero.
    [[nodiscard]] double strength(double amount) const;

    /// The sizes that get the palest and the strongest colour.
    [[nodiscard]] double low() const { return low_; }
    [[nodiscard]] double high() const { return high_; }
    [[nodiscard]] bool isEmpty() const { return high_ == 0; }

private:
    double low_ = 0;
    double high_ = 0;
};

}  // namespace waypost::ui
