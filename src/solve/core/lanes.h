#pragma once

#include "model/for_each_processor.h"
#include "solve/core/lane_count.h"

#include <cstring>

// Eight floats at once.
namespace waypost {

using Lanes = float __attribute__((vector_size(laneCount * sizeof(float))));

constexpr Lanes zeros{};
constexpr Lanes ones{1, 1, 1, 1, 1, 1, 1, 1};
constexpr Lanes laneIndices{0, 1, 2, 3, 4, 5, 6, 7};

[[gnu::always_inline]] inline Lanes loadLanes(const float* from) {
    Lanes lanes;
    std::memcpy(&lanes, from, sizeof lanes);
    return lanes;
}

[[gnu::always_inline]] inline void storeLanes(float* to, Lanes lanes) {
    std::memcpy(to, &lanes, sizeof lanes);
}

[[gnu::always_inline]] inline void addLanes(float* to, Lanes lanes) {
    storeLanes(to, loadLanes(to) + lanes);
}

[[gnu::always_inline]] inline Lanes lesser(Lanes a, Lanes b) {
    return a < b ? a : b;
}

[[gnu::always_inline]] inline Lanes greater(Lanes a, Lanes b) {
    return a > b ? a : b;
}

[[gnu::always_inline]] inline float sumOf(Lanes lanes) {
    lanes += __builtin_shufflevector(lanes, lanes, 4, 5, 6, 7, 0, 1, 2, 3);
    lanes += __builtin_shufflevector(lanes, lanes, 2, 3, 0, 1, 6, 7, 4, 5);
    return lanes[0] + lanes[1];
}

}  // namespace waypost
