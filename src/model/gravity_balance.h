#pragma once

#include "model/distance_curve.h"

#include <span>
#include <stop_token>

namespace waypost {

/// The gravity estimate without its matrix: i sends j factor(i) · factor(j) · attraction(distance).
struct GravityBalance {
    std::vector<double> factors;

    /// For each site, how far its mail goes to itself or to a site in the same place.
    std::vector<double> localDistances;
};

/// The factors with which each site sends its volume, to within about 2%: far sites are weighed in clusters,
/// as in Barnes and Hut's method, so that a round takes O(n log n). Volumes are positive. Throws Stopped.
[[nodiscard]] GravityBalance balanceGravity(std::span<const Spot> spots, std::span<const double> volumes,
                                            double decay, Coordinates coordinates,
                                            const std::stop_token& stop);

/// No two of the spots are further apart.
[[nodiscard]] double widestSquaredChord(std::span<const Spot> spots);

}  // namespace waypost
