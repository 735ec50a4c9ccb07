#include "model/measures.h"

#include "model/nearness.h"
#include "model/time_basis.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace waypost {

double distanceBetween(Position a, Position b, Coordinates coordinates) {
    if (coordinates != Coordinates::Geographic) return std::hypot(a.x - b.x, a.y - b.y);

    constexpr double radians = std::numbers::pi / 180;
    const double north = std::sin((b.y - a.y) * radians / 2);
    const double east = std::sin((b.x - a.x) * radians / 2);
    const double haversine = north * north + std::cos(a.y * radians) * std::cos(b.y * radians) * east * east;
    return 2 * meanEarthRadiusKm * std::asin(std::sqrt(std::min(1.0, haversine)));
}

bool needsDistances(const Assumptions& assumptions) {
    return assumptions.measure == Measure::Service ||
           (assumptions.measure == Measure::Profit &&
            assumptions.profit.ratePerKm != assumptions.profit.unitCostPerKm);
}

std::optional<double> benefitPerVolume(const Study& study, const Assumptions& assumptions, int origin,
                                       int destination) {
    if (origin == destination && !assumptions.countLocalVolume) return 0;

    double km = 0;
    if (needsDistances(assumptions) || assumptions.minDistance > 0) {
        const std::optional<double> distance = distanceFrom(study, origin, destination);
        // A pair that a table of distances lacks is far apart, which is all that the least distance asks.
        if (!distance && (needsDistances(assumptions) || !study.distances)) return std::nullopt;
        if (distance && *distance < assumptions.minDistance) return 0;
        km = distance.value_or(0);
    }
    return benefitPerVolumeOver(study, assumptions, km);
}

double benefitPerVolumeOver(const Study& study, const Assumptions& assumptions, double km) {
    const double periods = periodsInBenefit(study.units, assumptions.measure);
    if (assumptions.measure == Measure::Volume) return periods;
    if (assumptions.measure == Measure::Service) return periods * km;
    const ProfitRates& rates = assumptions.profit;
    return periods * rates.demand *
           (rates.rate - rates.unitCost + (rates.ratePerKm - rates.unitCostPerKm) * km);
}

}  // namespace waypost
