#include "io/exports/keys.h"
#include "model/nearness.h"
#include "model/site_rules.h"
#include "model/time_basis.h"
#include "planning/catchments.h"
#include "planning/robustness_parts.h"
#include "planning/tables/rollout.h"
#include "planning/tables/tables.h"
#include "planning/verdict.h"

namespace waypost {
namespace {

using Items = std::vector<std::pair<QString, io::Datum>>;

void listUnits(Items& items, const Study& study, Measure measure) {
    const UnitNames names(study);
    const auto add = [&](const QString& item, const QString& unit) {
        if (!unit.isEmpty()) items.emplace_back(item, unit.toStdString());
    };
    add(Planning::tr("Volumes are in"), names.volume);
    add(Planning::tr("Benefits are in"), names.benefit);
    add(Planning::tr("Site costs are in"), names.cost);
    if (countsByYear(study.units, measure) && study.units.period == Units::Period::Day) {
        items.emplace_back(Planning::tr("Days of mail in a year"), study.units.daysInYear);
    }
    if (study.units.siteCosts == Units::SiteCosts::OneOff) {
        items.emplace_back(Planning::tr("Years over which site costs are written off"),
                           study.units.writeOffYears);
    }
}

Items assumedItems(const Results& results) {
    const Study& study = *results.study;
    const Assumptions& assumed = results.assumptions();
    Items items{{Planning::tr("Scenario"), study.scenario().name},
                {Planning::tr("Measure"), io::titleOf(assumed.measure)}};
    listUnits(items, study, assumed.measure);
    const UnitNames units(study);
    if (assumed.measure == Measure::Profit) {
        const ProfitRates& rates = assumed.profit;
        items.insert(items.end(),
                     {{Planning::tr("Demand"), rates.demand},
                      {titleWithUnit(Planning::tr("Rate"), units.money), rates.rate},
                      {titleWithUnit(Planning::tr("Rate per km"), units.money), rates.ratePerKm},
                      {titleWithUnit(Planning::tr("Unit cost"), units.money), rates.unitCost},
                      {titleWithUnit(Planning::tr("Unit cost per km"), units.money), rates.unitCostPerKm}});
    }
    items.emplace_back(Planning::tr("Flows"), io::titleOf(assumed.estimate));
    if (assumed.estimate == Estimate::Gravity)
        items.emplace_back(Planning::tr("Distance decay"), assumed.distanceDecay);
    items.insert(
        items.end(),
        {{Planning::tr("Local volume counts"), assumed.countLocalVolume},
         {Planning::tr("Loss-making links are served"), assumed.serveLossMakingLinks},
         {Planning::tr("Required sites"), io::SiteList{results.problem->sitesWith(Status::Required)}},
         {Planning::tr("Excluded sites"), io::SiteList{results.problem->sitesWith(Status::Excluded)}}});
    const auto inDistanceUnit = [unit = QString::fromStdString(distanceUnit(study))](const QString& item) {
        return titleWithUnit(item, unit);
    };
    if (assumed.reach) items.emplace_back(inDistanceUnit(Planning::tr("Reach")), *assumed.reach);
    if (assumed.minDistance > 0) {
        items.emplace_back(inDistanceUnit(Planning::tr("Least distance that earns")), assumed.minDistance);
    }
    for (const Rule& rule : assumed.rules) {
        if (rule.enabled) items.emplace_back(Planning::tr("Rule"), describe(rule, study));
    }
    if (results.hasQuestion()) {
        items.emplace_back(
            titleWithUnit(
                Planning::tr("Question: %1").arg(QString::fromStdString(io::titleOf(results.question.kind))),
                units.asked(results.question.kind)),
            results.question.value);
    }
    return items;
}

void listFindings(Items& items, const Results& results) {
    const Problem& problem = *results.problem;
    const UnitNames units(*results.study);
    const QString objective = units.objective(results.question.kind);
    if (const std::optional<Answer>& answer = results.answer) {
        items.insert(
            items.end(),
            {{Planning::tr("Sites in the network"), io::countCell(answer->network.size())},
             {titleWithUnit(Planning::tr("Benefit"), units.benefit),
              problem.benefitValue(answer->network.benefit)},
             {titleWithUnit(Planning::tr("Cost"), units.cost), problem.costValue(answer->network.cost)},
             {titleWithUnit(Planning::tr("Objective"), objective), answer->objective},
             {titleWithUnit(Planning::tr("Bound on the objective"), objective),
              io::numberCell(answer->bound)},
             {Planning::tr("Network proven optimal"), answer->proven}});
        if (const std::optional<Earnings> earnings = earningsOf(results, answer->network)) {
            items.emplace_back(titleWithUnit(Planning::tr("Net earnings"), units.benefit), earnings->net());
        }
        if (problem.hasReach()) {
            const Catchment catchment(problem, answer->network);
            items.insert(items.end(),
                         {{Planning::tr("Towns reached"), io::countCell(catchment.reached.size())},
                          {Planning::tr("Share of towns reached"), catchment.shareOfTowns},
                          {Planning::tr("Share of mail reached"), io::numberCell(catchment.shareOfMail)}});
        }
        if (answer->limitedByRounding) {
            items.emplace_back(Planning::tr("Why it is not proven"), roundingCaution().toStdString());
        }
    }
    if (results.hasQuestion()) items.emplace_back(Planning::tr("Status"), statusKey(results.status()));
    if (const Shared<Regimes>& regimes = results.regimesBy(results.listedAxis.value_or(results.axis()))) {
        items.emplace_back(Planning::tr("Regimes proven"), regimes->proven);
    }
    const Shared<Sequence> steps =
        sequencePart(results.method, results.answer ? Scope::Plan : Scope::AllSites).in(results);
    if (steps && steps->order) {
        const bool isOwn = results.method.kind == Method::Kind::Own;
        items.insert(items.end(),
                     {{Planning::tr("Build order"), isOwn ? Planning::tr("The planner's own").toStdString()
                                                          : io::titleOf(results.method.order)},
                      {titleWithUnit(Planning::tr("Area"), units.benefit), steps->order->area},
                      {titleWithUnit(Planning::tr("Bound on the area"), units.benefit),
                       io::numberCell(steps->order->bound)},
                      {Planning::tr("Build order proven optimal"), steps->order->proven}});
    }
    if (const Shared<Robustness> robustness = robustnessFindings(results)) {
        items.insert(
            items.end(),
            {{Planning::tr("Draws"), io::countCell(robustness->draws)},
             {Planning::tr("Draws not proven"), io::countCell(robustness->unprovenDraws)},
             {Planning::tr("Seed of the draws"), io::countCell(robustness->settings.seed)},
             {Planning::tr("Spread of site volumes"), robustness->settings.siteSpread},
             {Planning::tr("Spread of links"), robustness->settings.linkSpread},
             {Planning::tr("Spread of costs"), robustness->settings.costSpread},
             {titleWithUnit(Planning::tr("Mean loss of the plan"), objective), robustness->meanLoss},
             {titleWithUnit(Planning::tr("Worst loss of the plan"), objective), robustness->worstLoss}});
    }
}

PlanTable itemTable(const Results& results, Items listed) {
    const auto items = std::make_shared<const Items>(std::move(listed));
    return {Planning::tr("Assumptions"),
            results.study,
            static_cast<int>(items->size()),
            {{"item", Planning::tr("Item"), PlanTable::Kind::Text,
              [items](int row) { return (*items)[row].first.toStdString(); }},
             {"value", Planning::tr("Value"), PlanTable::Kind::Text,
              [items](int row) { return (*items)[row].second; }}}};
}

}  // namespace

PlanTable assumptionTable(const Results& results) {
    return itemTable(results, assumedItems(results));
}

PlanTable recordTable(const Results& results) {
    const Study& study = *results.study;
    Items items = assumedItems(results);
    items.emplace(items.begin(), Planning::tr("Study"), io::textCell(study.title));
    listFindings(items, results);
    listRollout(items, results);
    for (const Source& source : study.sources) {
        items.emplace_back(Planning::tr("Source"),
                           source.note.empty() ? source.name : source.name + ": " + source.note);
    }
    for (const std::string& warning : study.warnings)
        items.emplace_back(Planning::tr("Import warning"), warning);
    return itemTable(results, std::move(items));
}

}  // namespace waypost
