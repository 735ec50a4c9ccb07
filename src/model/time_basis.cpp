#include "model/time_basis.h"

#include "model/message.h"

#include <waypost/error.h>

namespace waypost {

void checkUnits(const Units& units) {
    const bool hasDays = units.daysInYear >= 1 && units.daysInYear <= 366;
    if (!hasDays) throw InputError(Message::tr("A year must have from 1 to 366 days of mail."));
    const bool hasYears = units.writeOffYears >= 1 && units.writeOffYears <= 100;
    if (!hasYears) throw InputError(Message::tr("One-off costs must be written off over 1 to 100 years."));
    if (units.siteCosts != Units::SiteCosts::Unstated && units.period == Units::Period::Unstated) {
        throw InputError(
            Message::tr("Site costs can be set against volumes only once those have a period: a day, a week, "
                        "a month or a year."));
    }
}

void restateUnits(Study& study, Units units) {
    checkUnits(units);
    for (Scenario& scenario : study.scenarios) {
        const double before = periodsInBenefit(study.units, scenario.assumptions.measure);
        const double after = periodsInBenefit(units, scenario.assumptions.measure);
        if (before == after || !scenario.question || scenario.question->kind != Question::Kind::Penalty)
            continue;
        scenario.question->value = scenario.question->value * after / before;
    }
    study.units = std::move(units);
}

}  // namespace waypost
