#pragma once

#include "solve/core/lane_count.h"

#include <cstddef>

// The passes over all pairs of open sites, where the search spends its time. They work on eight floats at
// once, and are compiled for several instruction sets, of which the best is chosen when the program starts.
//
// A pair's worth is v = benefit − multiplier(i)·weight(j) − multiplier(j)·weight(i), and its split s lies in
// [0, 1]. For x in {0, 1}, v·x(i)·x(j) is at most  s·v·x(i) + (1 − s)·v·x(j)  when v > 0,
//                              and at most  s·v·(x(i) + x(j) − 1)      otherwise.
// A site's load is the sum of its coefficients in these.
namespace waypost {

/// Where row i of a lower triangle begins. It holds the pairs (i, j < i), padded with zeros.
[[nodiscard]] constexpr std::size_t triangleRow(int row) {
    if (row == 0) return 0;
    const std::size_t bands = (row - 1) / laneCount;
    const std::size_t rest = (row - 1) % laneCount;
    return (bands + 1) * laneCount * (bands * laneCount / 2 + rest);
}

/// Arrays by site are padded with zeros as well.
struct PairView {
    int size;
    const float* benefits;
    float* splits;
    const float* weights;
    const float* multipliers;
};

/// Moves each split by `step` towards the end that is less in, and fills `loads`. Returns the constant term.
float shiftSplits(const PairView& pairs, const float* relaxation, float step, float* loads);

/// Fills `reach` with each site's sum of |v|, and `company` with the weight of the partners that it enjoys in
/// the relaxation: a pair is as present as it can be when v > 0, and as absent as it can be otherwise.
void measurePairs(const PairView& pairs, const float* relaxation, float* reach, float* company);

/// Fills in how far the bound falls through each site's pairs if it is forced in, or out. `leads` are the
/// sites' loads and bonuses less their prices.
void probePairs(const PairView& pairs, const float* leads, float* fallIfIn, float* fallIfOut);

/// Fills `doubt` with each site's sum of what the relaxation overrates its pairs by.
void measureDoubt(const PairView& pairs, const float* relaxation, float* doubt);

struct RelaxationStep {
    int size;
    const float* bonuses;
    const float* loads;
    const float* weights;
    const float* strides;
};

struct WeightResponse {
    float weight;  ///< Of the sites, in the relaxed solution.
    float slope;   ///< How fast that falls as the price rises.
};

/// Fills `after` with the relaxed solution that follows from a step along each site's lead at this price.
WeightResponse stepRelaxation(const RelaxationStep& step, float price, const float* before, float* after);

}  // namespace waypost
