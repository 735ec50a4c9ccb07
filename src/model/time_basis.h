#pragma once

#include <waypost/study.h>

// Puts volumes and money on one time basis, as Units describes.
namespace waypost {

[[nodiscard]] inline bool countsByYear(const Units& units, Measure measure) {
    return units.period != Units::Period::Unstated &&
           (measure == Measure::Profit || units.siteCosts != Units::SiteCosts::Unstated);
}

/// How many of the tables' periods one benefit covers.
[[nodiscard]] inline double periodsInBenefit(const Units& units, Measure measure) {
    if (!countsByYear(units, measure)) return 1;
    switch (units.period) {
        case Units::Period::Day: return units.daysInYear;
        case Units::Period::Week: return 52;
        case Units::Period::Month: return 12;
        default: return 1;
    }
}

/// How many times a benefit is earned for one payment of a site's cost.
[[nodiscard]] inline double benefitsPerSiteCost(const Units& units) {
    return units.siteCosts == Units::SiteCosts::OneOff ? units.writeOffYears : 1;
}

/// Throws InputError for units that cannot be put on one basis.
void checkUnits(const Units& units);

/// Gives the study these units. Each scenario's penalty follows its benefits to the new basis, and so still
/// leads to the same plan. Throws as checkUnits does.
void restateUnits(Study& study, Units units);

}  // namespace waypost
