#include "ui/common/samples.h"

#include "io/tables/import.h"

#include <QCoreApplication>
#include <QDate>

namespace waypost::ui {
namespace {

class Samples {
    Q_DECLARE_TR_FUNCTIONS(Samples)
};

void furnishUsMail(Study& study) {
    study.units = {.volume = Samples::tr("items").toStdString(),
                   .period = Units::Period::Day,
                   .daysInYear = 300,
                   .currency = "USD",
                   .siteCosts = Units::SiteCosts::Yearly};
    const Assumptions profit{.measure = Measure::Profit,
                             .profit = {.demand = 0.1, .rate = 0.3, .unitCost = 0.25}};
    const Question mostProfit{Question::Kind::Margin, 1};

    Schedule fiveYears{.terms = {.kind = RolloutTerms::Kind::Budgets,
                                 .amounts = std::vector(5, 25e6),
                                 .discount = 0.06,
                                 .growth = -0.02,
                                 .horizon = 10},
                       .endsInPlan = true};
    for (int year = 1; year <= std::ssize(fiveYears.terms.amounts); ++year) {
        fiveYears.labels.push_back(std::to_string(QDate::currentDate().year() + year));
    }
    study.scenarios = {
        {Samples::tr("Most mail").toStdString(), {}, {}},
        {Samples::tr("A network that pays").toStdString(), profit, mostProfit},
        {Samples::tr("One site in each state").toStdString(),
         {.rules = {{Quota{.column = "State", .least = 1}}}},
         Question{Question::Kind::Size, 70}},
        {Samples::tr("Five-year roll-out").toStdString(), profit, mostProfit, fiveYears},
        {Samples::tr("Catchments of 150 km").toStdString(),
         {.reach = 150},
         Question{Question::Kind::Size, 20}},
    };
}

void furnishUsFlights(Study& study) {
    study.units = {.volume = Samples::tr("flights").toStdString(), .period = Units::Period::Year};
}

}  // namespace

Study Sample::load(std::stop_token stop) const {
    Study study =
        io::importTables({io::TableRequest{sitesPath()}, io::TableRequest{flowsPath()}}, std::move(stop));
    study.title = title.toStdString();
    study.sources = {{study.title, credit.toStdString()}};
    furnish(study);
    return study;
}

std::vector<Sample> samples() {
    return {
        {QStringLiteral("us-mail"), Samples::tr("US mail (modelled)"),
         Samples::tr("250 real cities, with modelled mail and costs, and five ready scenarios."),
         Samples::tr(
             "Cities from GeoNames (geonames.org, CC BY 4.0). Volumes, costs and rates are modelled, and are "
             "not postal statistics."),
         furnishUsMail},
        {QStringLiteral("us-flights"), Samples::tr("US flights, 2008"),
         Samples::tr("Real counts of the flights between 305 airports."),
         Samples::tr("Flights from the US Bureau of Transportation Statistics, and airports from the Federal "
                     "Aviation Administration."),
         furnishUsFlights},
    };
}

}  // namespace waypost::ui
