#pragma once

#include <waypost/study.h>

#include <optional>
#include <stop_token>

namespace waypost {

/// Great-circle km for geographic positions, else the straight line.
[[nodiscard]] double distanceBetween(Position a, Position b, Coordinates coordinates);

[[nodiscard]] bool needsDistances(const Assumptions& assumptions);

/// What one unit of volume earns from `origin` to `destination`. Empty when that needs a missing distance.
[[nodiscard]] std::optional<double> benefitPerVolume(const Study& study, const Assumptions& assumptions,
                                                     int origin, int destination);

/// Estimates fill a whole matrix, so they are refused beyond this many sites with a volume.
constexpr int mostSitesForEstimate = 5000;

/// The study's own flows, or the estimate that the assumptions ask for. Throws InputError and Stopped.
[[nodiscard]] Flows assumedFlows(const Study& study, const Assumptions& assumptions,
                                 std::stop_token stop = {});

}  // namespace waypost
