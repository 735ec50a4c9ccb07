#pragma once

namespace waypost {

constexpr int laneCount = 8;

/// Room for `count` floats in whole vectors.
[[nodiscard]] constexpr int paddedCount(int count) {
    return (count + laneCount - 1) / laneCount * laneCount;
}

}  // namespace waypost
