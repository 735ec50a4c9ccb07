#pragma once

#include <waypost/problem.h>

#include <cmath>
#include <memory>
#include <vector>

namespace waypost {

/// A problem's links. Each stands in the rows of both its ends, by rising partner.
struct LinkRows {
    std::vector<std::size_t> rowStart{0};
    std::unique_ptr<int[]> partners;
    std::unique_ptr<Amount[]> benefits;
    Amount total = 0;
    bool anyNegative = false;
};

[[nodiscard]] inline Amount nearestAmount(double number) {
    return static_cast<Amount>(number + std::copysign(0.5, number));
}

/// Adds the two directions of every pair, each times `factor` and rounded. Throws Stopped.
[[nodiscard]] LinkRows combineDirections(const Flows& benefits, double factor, bool keepLosses,
                                         const std::stop_token& stop);

}  // namespace waypost
