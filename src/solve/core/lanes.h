#pragma once

#include "solve/core/lane_count.h"

#include <cstring>

// Eight floats at once. A function marked WAYPOST_FOR_EACH_PROCESSOR is compiled for several instruction
// sets, of which the best is chosen when the program starts.

// The choice at start-up needs the GNU loader, and would run before a sanitizer is ready.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) && !defined(__SANITIZE_THREAD__)
#define WAYPOST_FOR_EACH_PROCESSOR __attribute__((target_clones("arch=x86-64-v4", "avx2", "default")))
#else
#define WAYPOST_FOR_EACH_PROCESSOR
#endif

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
