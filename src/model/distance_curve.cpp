#include "model/distance_curve.h"

#include "model/measures.h"

#include <cmath>
#include <numbers>

namespace waypost {

Spot spotOf(Position position, Coordinates coordinates) {
    if (coordinates != Coordinates::Geographic) return {position.x, position.y, 0};
    constexpr double radians = std::numbers::pi / 180;
    const double fromAxis = meanEarthRadiusKm * std::cos(position.y * radians);
    return {fromAxis * std::cos(position.x * radians), fromAxis * std::sin(position.x * radians),
            meanEarthRadiusKm * std::sin(position.y * radians)};
}

double distanceOfChord(double squaredChord, Coordinates coordinates) {
    const double chord = std::sqrt(squaredChord);
    if (coordinates != Coordinates::Geographic) return chord;
    return 2 * meanEarthRadiusKm * std::asin(std::min(1.0, chord / (2 * meanEarthRadiusKm)));
}

double squaredChordOf(double distance, Coordinates coordinates) {
    if (coordinates != Coordinates::Geographic) return distance * distance;
    const double halfAngle = distance / (2 * meanEarthRadiusKm);
    return halfAngle > std::numbers::pi / 2 ? HUGE_VAL
                                            : std::pow(2 * meanEarthRadiusKm * std::sin(halfAngle), 2);
}

DistanceCurve::DistanceCurve(const std::function<double(double)>& function, double widestSquaredChord,
                             Coordinates coordinates) {
    // Distances down to a 2^-40th of the widest, which on the globe is a hundredth of a millimetre.
    constexpr std::uint64_t pieceCount = std::uint64_t{80} << (52 - bitsWithinPiece);
    const double widest = std::max(widestSquaredChord, 1e-12);
    firstPiece_ = (std::bit_cast<std::uint64_t>(widest) >> bitsWithinPiece) + 2 - pieceCount;

    const auto valueAt = [&](double squaredChord) {
        return function(distanceOfChord(squaredChord, coordinates));
    };
    pieces_.reserve(pieceCount);
    for (std::uint64_t piece = firstPiece_; piece < firstPiece_ + pieceCount; ++piece) {
        const auto from = std::bit_cast<double>(piece << bitsWithinPiece);
        const double length = std::bit_cast<double>((piece + 1) << bitsWithinPiece) - from;
        const double first = valueAt(from);
        const double middle = valueAt(from + length / 2) - first;
        const double last = valueAt(from + length) - first;
        const double slope = (4 * middle - last) / length;
        const double bend = (2 * last - 4 * middle) / length / length;
        pieces_.push_back({first - from * (slope - from * bend), slope - 2 * from * bend, bend});
    }
}

}  // namespace waypost
