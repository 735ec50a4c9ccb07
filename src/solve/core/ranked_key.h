#pragma once

#include <bit>
#include <cstdint>
#include <limits>

namespace waypost {

/// A number's leading bits with an index in its last ones, so that vector registers can find the least number
/// and where it is in one go. Good to eight digits, which is enough for a greedy choice.
using RankedKey = std::int64_t;

constexpr RankedKey indexBitsOfKey = (RankedKey{1} << 24) - 1;
constexpr RankedKey highestKey = std::numeric_limits<RankedKey>::max();

[[gnu::always_inline]] inline RankedKey rankedKey(double number, std::int64_t index) {
    const auto bits = std::bit_cast<std::int64_t>(number);
    return ((bits < 0 ? bits ^ highestKey : bits) & ~indexBitsOfKey) | index;
}

[[nodiscard]] inline int indexIn(RankedKey key) {
    return static_cast<int>(key & indexBitsOfKey);
}

}  // namespace waypost
