#pragma once

#include <waypost/study.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <functional>
#include <vector>

// Distances for billions of pairs: a few multiplications and a table, in place of sines and powers.
namespace waypost {

/// A position in space, so that on the globe too the straight line tells the distance.
using Spot = std::array<double, 3>;

[[nodiscard]] Spot spotOf(Position position, Coordinates coordinates);

[[nodiscard]] inline double squaredChord(const Spot& a, const Spot& b) {
    const double x = a[0] - b[0];
    const double y = a[1] - b[1];
    const double z = a[2] - b[2];
    return x * x + y * y + z * z;
}

/// What distanceBetween gives for two spots, and the reverse.
[[nodiscard]] double distanceOfChord(double squaredChord, Coordinates coordinates);
[[nodiscard]] double squaredChordOf(double distance, Coordinates coordinates);

/// A smooth function of the distance, read from the squared chord. It is made of 128 parabolas for each
/// doubling, which follow a power up to the tenth to six digits, and one up to the second to seven.
class DistanceCurve {
public:
    DistanceCurve() = default;
    DistanceCurve(const std::function<double(double distance)>& function, double widestSquaredChord,
                  Coordinates coordinates);

    /// Spots whose squared chord is less than this are the same place, and the curve does not cover them.
    [[nodiscard]] double start() const { return std::bit_cast<double>(firstPiece_ << bitsWithinPiece); }

    [[nodiscard]] double at(double squaredChord) const {
        const auto bits = std::bit_cast<std::uint64_t>(squaredChord);
        const std::array<double, 3>& piece = pieces_[(bits >> bitsWithinPiece) - firstPiece_];
        return piece[0] + squaredChord * (piece[1] + squaredChord * piece[2]);
    }

private:
    static constexpr unsigned bitsWithinPiece = 45;

    std::uint64_t firstPiece_ = 0;
    std::vector<std::array<double, 3>> pieces_;
};

}  // namespace waypost
