#include "planning/tables/tables.h"

#include "planning/catchments.h"
#include "planning/plan_parts.h"
#include "planning/robustness_parts.h"
#include "planning/rule_parts.h"
#include "planning/scenarios.h"
#include "planning/tables/rollout.h"
#include "planning/tables/rules.h"

#include <algorithm>
#include <stdexcept>

namespace waypost {
namespace {

/// A study that asks no question has no plan, and none of the parts that are about one.
Parts ifAsked(const Results& results, Parts parts) {
    return results.hasQuestion() ? std::move(parts) : Parts();
}

RegimeAxis listedAxis(const Results& results) {
    return results.listedAxis.value_or(results.axis());
}

}  // namespace

const std::vector<TableDefinition>& resultTables() {
    static const std::vector<TableDefinition> tables{
        {"network", Planning::tr("Network"),
         [](const Results& results) {
             return ifAsked(results, {answerPart(), regimesPart(results.axis())});
         },
         networkTable},
        {"catchments", Planning::tr("Catchments"),
         [](const Results& results) {
             return results.problem->hasReach() ? ifAsked(results, {answerPart()}) : Parts();
         },
         catchmentTable},
        {"reach", Planning::tr("Benefit by Reach"),
         [](const Results& results) { return ifAsked(results, {reachCurvePart()}); }, reachCurveTable},
        {"regimes", Planning::tr("Regimes"),
         [](const Results& results) { return Parts{regimesPart(listedAxis(results))}; },
         [](const Results& results) { return regimeTable(results, listedAxis(results)); }},
        {"frontier", Planning::tr("Frontier"), [](const Results&) { return Parts{frontierPart()}; },
         frontierTable},
        {"order", Planning::tr("Build Order"),
         [](const Results& results) { return ifAsked(results, {planOrderPart(results)}); },
         [](const Results& results) { return orderTable(results, results.method, Scope::Plan); }},
        {"all-order", Planning::tr("Order of All Sites"),
         [](const Results& results) {
             return results.problem->hasRules() ? Parts()
                                                : Parts{sequencePart(results.method, Scope::AllSites)};
         },
         [](const Results& results) {
             return results.problem->hasRules() ? std::nullopt
                                                : orderTable(results, results.method, Scope::AllSites);
         }},
        rolloutDefinition("rollout", Planning::tr("Roll-out"), periodTable),
        rolloutDefinition("timetable", Planning::tr("Roll-out Timetable"), timetable),
        rolloutDefinition("rollout-compared", Planning::tr("Roll-out Compared"), rivalTable),
        {"rules", Planning::tr("Rules"),
         [](const Results& results) { return ifAsked(results, rulePriceParts(*results.study)); }, ruleTable},
        {"groups", Planning::tr("Quota Groups"),
         [](const Results& results) {
             return quotaColumns(*results.study).empty()
                        ? Parts()
                        : ifAsked(results, {answerPart(), assumedMailPart()});
         },
         [](const Results& results) { return groupTable(results, quotaColumns(*results.study)); }},
        {"alternatives", Planning::tr("Alternatives"),
         [](const Results& results) {
             return ifAsked(results, {alternativesPart(listedAlternativeTerms(results))});
         },
         [](const Results& results) { return alternativeTable(results, listedAlternativeTerms(results)); },
         true},
        {"scenarios", Planning::tr("Scenarios"),
         [](const Results& results) { return ifAsked(results, {scenariosPart()}); }, scenarioTable},
        {"robustness", Planning::tr("Robustness"),
         [](const Results& results) { return ifAsked(results, {robustnessPart()}); }, robustnessTable, true},
        {"assumptions", Planning::tr("Assumptions"), [](const Results&) { return Parts(); }, recordTable},
    };
    return tables;
}

const TableDefinition& resultTable(std::string_view key) {
    const auto found = std::ranges::find(resultTables(), key, &TableDefinition::key);
    if (found == resultTables().end()) throw std::out_of_range("There is no such table of results.");
    return *found;
}

}  // namespace waypost
