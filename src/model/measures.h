#pragma once

#include <waypost/study.h>

#include <optional>
#include <stop_token>

namespace waypost {

constexpr double meanEarthRadiusKm = 6371.0088;

/// Great-circle km for geographic positions, else the straight line.
[[nodiscard]] double distanceBetween(Position a, Position b, Coordinates coordinates);

[[nodiscard]] bool needsDistances(const Assumptions& assumptions);

/// What one unit of volume earns from `origin` to `destination`. Empty when that needs a missing distance.
[[nodiscard]] std::optional<double> benefitPerVolume(const Study& study, const Assumptions& assumptions,
                                                     int origin, int destination);

/// The same for mail that travels this far, whatever the least distance.
[[nodiscard]] double benefitPerVolumeOver(const Study& study, const Assumptions& assumptions, double km);

/// Beyond this many sites with a volume, an estimate is no matrix but a LinkFormula.
constexpr int mostSitesForEstimate = 5000;

/// The message for what cannot be done without the matrix of so many sites.
[[nodiscard]] std::string tooManyForMatrix(int siteCount);

/// The sites with a volume. Throws InputError when no estimate can be made from them.
[[nodiscard]] std::vector<int> sendersForEstimate(const Study& study, const Assumptions& assumptions);

/// The study's own flows, or the estimate that the assumptions ask for. Throws InputError and Stopped.
[[nodiscard]] Flows assumedFlows(const Study& study, const Assumptions& assumptions,
                                 std::stop_token stop = {});

}  // namespace waypost
