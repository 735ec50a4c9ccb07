#include "planning/unit_names.h"

#include "model/nearness.h"
#include "model/time_basis.h"
#include "planning/part.h"

namespace waypost {
namespace {

QString perPeriod(const QString& unit, Units::Period period) {
    switch (period) {
        case Units::Period::Day: return Planning::tr("%1 a day", "a unit").arg(unit).trimmed();
        case Units::Period::Week: return Planning::tr("%1 a week", "a unit").arg(unit).trimmed();
        case Units::Period::Month: return Planning::tr("%1 a month", "a unit").arg(unit).trimmed();
        case Units::Period::Year: return Planning::tr("%1 a year", "a unit").arg(unit).trimmed();
        case Units::Period::Unstated: break;
    }
    return unit;
}

/// What the measure counts, whatever the period.
QString countedBy(Measure measure, const QString& volume, const QString& money, const Study& study) {
    if (measure == Measure::Profit) return money;
    if (measure == Measure::Volume || volume.isEmpty()) return volume;
    const QString distance = QString::fromStdString(distanceUnit(study));
    return distance.isEmpty() ? Planning::tr("%1 × distance", "a unit").arg(volume)
                              : Planning::tr("%1 × %2", "a unit").arg(volume, distance);
}

QString marginUnit(const Units& units, Measure measure, const QString& money) {
    const bool isOneOff = units.siteCosts == Units::SiteCosts::OneOff;
    if (measure == Measure::Profit) return isOneOff ? Planning::tr("years of profit", "a unit") : QString();
    if (money.isEmpty()) return {};
    if (isOneOff) return Planning::tr("%1 per unit of yearly benefit", "a unit").arg(money);
    return measure == Measure::Volume && units.siteCosts == Units::SiteCosts::Yearly
               ? Planning::tr("%1 per unit carried", "a unit").arg(money)
               : Planning::tr("%1 per unit of benefit", "a unit").arg(money);
}

}  // namespace

UnitNames::UnitNames(const Study& study, Measure measure)
    : money(QString::fromStdString(study.units.currency).simplified()) {
    const Units& units = study.units;
    const QString things = QString::fromStdString(units.volume).simplified();
    const QString counted = countedBy(measure, things, money, study);
    const bool byYear = countsByYear(units, measure);
    const Units::Period period = byYear ? Units::Period::Year : units.period;

    volume = perPeriod(things, units.period);
    benefit = perPeriod(counted, period);
    ownBenefit = perPeriod(counted, units.period);
    total = period == Units::Period::Year || period == Units::Period::Unstated
                ? counted
                : Planning::tr("%1, summed", "a unit, over the periods of a roll-out").arg(benefit);
    cost = units.siteCosts == Units::SiteCosts::Yearly ? perPeriod(money, Units::Period::Year) : money;
    margin = marginUnit(units, measure, money);
    measured =
        !counted.isEmpty()
            ? benefit
            : perPeriod(countedBy(measure, Planning::tr("volume"), Planning::tr("profit"), study), period);
}

QString UnitNames::asked(Question::Kind kind) const {
    switch (kind) {
        case Question::Kind::Penalty: return benefit;
        case Question::Kind::Budget: return cost;
        case Question::Kind::Margin: return margin;
        case Question::Kind::Size: break;
    }
    return {};
}

QString withUnit(const QString& number, const QString& unit) {
    return unit.isEmpty() ? number : Planning::tr("%1 %2", "a number and its unit").arg(number, unit);
}

QString titleWithUnit(const QString& title, const QString& unit) {
    return unit.isEmpty() || title.isEmpty()
               ? title
               : Planning::tr("%1 (%2)", "a title and its unit").arg(title, unit);
}

}  // namespace waypost
