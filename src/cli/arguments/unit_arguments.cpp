#include "cli/arguments/unit_arguments.h"

#include "model/time_basis.h"

namespace waypost::cli {

OptionGroup unitOptions() {
    return {"Units (with a period and the profit measure or --site-costs, benefits are a year's)",
            {{"volume-unit", "What the volumes count, such as items.", "TEXT"},
             {"volume-period", "The time that they cover: " + listOfWords(wordsOf<Units::Period>()) + '.',
              "NAME"},
             {"days-in-year", "For daily volumes: the days of mail in a year (365).", "N"},
             {"currency", "Of site costs, budgets and rates, such as EUR.", "TEXT"},
             {"site-costs", "How they fall due: " + listOfWords(wordsOf<Units::SiteCosts>()) + '.', "NAME"},
             {"write-off-years", "For one-off costs: the years over which they are spread (10).", "N"}}};
}

UnitArguments::UnitArguments(const QCommandLineParser& parser)
    : volume_(textOption(parser, "volume-unit")),
      period_(choiceOption<Units::Period>(parser, "volume-period")),
      daysInYear_(nonNegativeOption(parser, "days-in-year")),
      currency_(textOption(parser, "currency")),
      siteCosts_(choiceOption<Units::SiteCosts>(parser, "site-costs")),
      writeOffYears_(nonNegativeOption(parser, "write-off-years")) {}

void UnitArguments::applyTo(Study& study) const {
    Units units = study.units;
    if (volume_) units.volume = volume_->simplified().toStdString();
    if (currency_) units.currency = currency_->simplified().toStdString();
    units.period = period_.value_or(units.period);
    units.daysInYear = daysInYear_.value_or(units.daysInYear);
    units.siteCosts = siteCosts_.value_or(units.siteCosts);
    units.writeOffYears = writeOffYears_.value_or(units.writeOffYears);
    if (daysInYear_ && units.period != Units::Period::Day)
        refuse("--days-in-year needs --volume-period day.");
    if (writeOffYears_ && units.siteCosts != Units::SiteCosts::OneOff)
        refuse("--write-off-years needs --site-costs one-off.");
    restateUnits(study, std::move(units));
}

}  // namespace waypost::cli
