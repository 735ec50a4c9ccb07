#pragma once

#include "solve/search/goal.h"

#include <span>
#include <vector>

namespace waypost {

/// How many sites a choice may have.
struct CountRange {
    int least = 0;
    int most = std::numeric_limits<int>::max();
};

/// The linear relaxation of choosing among sites with fixed values, within a weight and a range of counts.
/// It is solved through its dual, so any prices, however rough, give a valid bound.
class Selection {
public:
    struct Prices {
        double perWeight = 0;
        double perSite = 0;
        double bound = 0;  ///< On the total value, less the goal's own price; rounding is not allowed for.
        double count = 0;  ///< How many sites the relaxation takes, in a budget.
    };

    /// Some choice must fit `room` and `counts`. `guess` is a price per weight to start from.
    [[nodiscard]] Prices solve(const Goal& goal, std::span<const double> values,
                               std::span<const double> weights, double room, CountRange counts, double guess);

private:
    /// The best choice at one price per weight, and how its bound changes with that price.
    struct Tangent {
        Prices prices;
        double slope = 0;
    };

    [[nodiscard]] Tangent tangentAt(double perWeight);
    [[nodiscard]] Prices lowestTangent(double guess);

    std::span<const double> values_;
    std::span<const double> weights_;
    double room_ = 0;
    CountRange counts_;
    std::vector<std::pair<double, double>> ranked_;
};

}  // namespace waypost
