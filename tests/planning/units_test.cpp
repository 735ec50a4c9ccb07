#include "model/time_basis.h"
#include "planning/plan_parts.h"
#include "planning/questions.h"
#include "planning/robustness_parts.h"
#include "planning/rollout/accounts.h"
#include "planning/tables/tables.h"
#include "planning/verdict.h"
#include "tests/planning/four_towns.h"

#include <gmock/gmock.h>
#include <waypost/error.h>

namespace waypost::test {
namespace {

using Period = Units::Period;
using SiteCosts = Units::SiteCosts;

Study fourTownsIn(const Units& units, Measure measure, const Question& question) {
    Study study = fourTowns(question);
    study.units = units;
    study.scenario().assumptions.measure = measure;
    return study;
}

double benefitOfPlan(const Study& study) {
    const Results results = resultsWith(study, {answerPart()});
    return results.problem->benefitValue(results.answer.value().network.benefit);
}

TEST(Units, BenefitsAreAYearsOnlyWhereMoneyMeetsThem) {
    const Question three{Question::Kind::Size, 3};
    const Units daily{"items", Period::Day, 300, "EUR"};
    const Units yearlyCosts{"items", Period::Week, 300, "EUR", SiteCosts::Yearly};
    EXPECT_EQ(benefitOfPlan(fourTownsIn({}, Measure::Profit, three)), 15);
    EXPECT_EQ(benefitOfPlan(fourTownsIn(daily, Measure::Volume, three)), 15);
    EXPECT_EQ(benefitOfPlan(fourTownsIn(daily, Measure::Profit, three)), 15 * 300);
    Study study = fourTownsIn(yearlyCosts, Measure::Volume, three);
    study.sites[0].benefit = 0.5;
    EXPECT_EQ(benefitOfPlan(study), 15.5 * 52);

    EXPECT_EQ(UnitNames(fourTownsIn(daily, Measure::Volume, three)).benefit, "items a day");
    EXPECT_EQ(UnitNames(fourTownsIn(daily, Measure::Profit, three)).benefit, "EUR a year");
    EXPECT_EQ(UnitNames(study).benefit, "items a year");
    EXPECT_EQ(UnitNames(study).ownBenefit, "items a week");
    EXPECT_EQ(UnitNames(study).cost, "EUR a year");
    EXPECT_EQ(UnitNames(study, Measure::Service).total, "items × distance");
    EXPECT_EQ(UnitNames(fourTowns(three)).benefit, "");
    EXPECT_EQ(UnitNames(fourTowns(three)).measured, "volume");
}

TEST(Units, StatingThemKeepsAPenaltysPlanAndRefusesWhatDoesNotFit) {
    Study study = fourTowns({Question::Kind::Penalty, 7});
    study.scenarios.push_back({"Budget", {}, Question{Question::Kind::Budget, 25}});
    EXPECT_THROW(restateUnits(study, {.siteCosts = SiteCosts::Yearly}), InputError);
    EXPECT_THROW(restateUnits(study, {.period = Period::Day, .daysInYear = 0}), InputError);
    EXPECT_EQ(study.units, Units{});

    restateUnits(study, {.period = Period::Month, .siteCosts = SiteCosts::Yearly});
    EXPECT_EQ(study.scenarios[0].question.value().value, 84);
    EXPECT_EQ(study.scenarios[1].question.value().value, 25);
}

TEST(Units, EveryAmountInATableCarriesItsUnit) {
    Study study = fourTownsIn({"items", Period::Day, 300, "EUR", SiteCosts::OneOff}, Measure::Volume,
                              {Question::Kind::Size, 3});
    const PlanTable network = networkTable(resultsWith(study, {answerPart()})).value();
    EXPECT_THAT(network.filled().columns,
                testing::AllOf(testing::Contains(testing::Field(&io::Column::title, "Adds (items a year)")),
                               testing::Contains(testing::Field(&io::Column::title, "Cost (EUR)"))));
    const io::Table csv = network.filledForPrograms();
    EXPECT_EQ(csv.columns.back().key, "cost_unit");
    EXPECT_EQ(csv.rows[2].back(), io::Datum("EUR"));

    study.units = {};
    const PlanTable bare = networkTable(resultsWith(study, {answerPart()})).value();
    EXPECT_EQ(bare.filledForPrograms().columns.size(), bare.columns.size());
}

TEST(Verdict, SetsAYearsProfitAgainstAYearsCosts) {
    const auto netOf = [](const Units& units) {
        const Results results = resultsWith(fourTownsIn(units, Measure::Profit, {Question::Kind::Size, 3}),
                                            {answerPart(), mostProfitablePart(), breakEvenPart()});
        const Earnings earned = earningsOf(results, results.answer.value().network).value();
        // The plan breaks even below the full demand just when it makes no loss.
        EXPECT_NEAR(breakEvenPart().in(results)->demand.value(), earned.fixedCosts / earned.profit, 1e-12);
        return std::tuple(earned.net(), earned.isLoss(), mostProfitablePart().in(results)->network.size());
    };
    EXPECT_EQ(netOf({}), std::tuple(15.0 - 50, true, 0));
    EXPECT_EQ(netOf({.period = Period::Month, .siteCosts = SiteCosts::Yearly}),
              std::tuple(180.0 - 50, false, 4));
    EXPECT_EQ(netOf({.period = Period::Year, .siteCosts = SiteCosts::OneOff, .writeOffYears = 5}),
              std::tuple(15.0 - 10, false, 4));
}

TEST(Verdict, TheBudgetsRiskIsThatOfTheRobustnessTest) {
    for (const auto& [budget, isGrave] : {std::pair(25.0, true), {29.0, false}}) {
        const Results results =
            resultsWith(fourTowns({Question::Kind::Budget, budget}), {budgetRiskPart(), robustnessPart()});
        const BudgetRisk risk = *budgetRiskPart().in(results);
        EXPECT_EQ(risk.overruns, robustnessFindings(results)->drawsOverBudget);
        EXPECT_EQ(risk.isGrave(), isGrave);
        EXPECT_THAT(risk.safeBudget, testing::AllOf(testing::Gt(26), testing::Lt(29)));
    }
}

TEST(Verdict, TheBudgetsRiskIsKnownThoughTheTimeLimitHasPassed) {
    Results results = resultsWith(fourTowns({Question::Kind::Budget, 25}), {answerPart()});
    complete(results, {budgetRiskPart()}, Control().limitedTo(0));
    ASSERT_TRUE(budgetRiskPart().isIn(results));
    EXPECT_TRUE(budgetRiskPart().in(results)->isGrave());
}

TEST(Verdict, OnlyAWideRegimeOfMiddlingSizeStandsOut) {
    const auto standouts = [](const std::map<int, double>& widths) {
        Regimes regimes{.list = {}};
        double to = INFINITY;
        for (int k = 0; k <= 100; ++k) {
            const double from = k == 0     ? 1000
                                : k == 100 ? 0
                                           : to / (widths.contains(k) ? widths.at(k) : 1.01);
            regimes.list.push_back({.k = k, .benefit = k, .from = from, .to = std::exchange(to, from)});
        }
        return standoutRegimes(regimes);
    };
    EXPECT_THAT(standouts({{99, 2}, {2, 2}, {40, 1.04}}), testing::IsEmpty());
    EXPECT_THAT(standouts({{99, 2}, {30, 1.2}, {60, 1.3}}), testing::ElementsAre(60, 30));
}

TEST(RolloutAccounts, YearlyCostsAgreeWithAWalkThroughEveryYear) {
    const Problem problem =
        *resultsWith(fourTownsIn({.period = Period::Day, .daysInYear = 2}, Measure::Profit, {}), {}).problem;
    const Rollout rollout{{problem.evaluate({1, 3}), problem.evaluate({0, 1, 3})}};
    int paybacks = 0;
    for (const double growth : {-0.3, -0.02, 0.0, 0.01, 0.03, 0.2}) {
        for (const double discount : {0.0, 0.07}) {
            for (const int horizon : {2, 3, 7, 40}) {
                double net = 0;
                int lastInDebt = -1;
                for (int year = 0; year < horizon; ++year) {
                    net += ((year == 0 ? 14 : 26) * std::pow(1 + growth, year) - (year == 0 ? 15 : 25)) /
                           std::pow(1 + discount, year);
                    if (net < 0) lastInDebt = year;
                }
                const Accounts accounts =
                    accountsOf(problem, {RolloutTerms::Kind::Sizes, {2, 3}, discount, growth, horizon},
                               rollout, SiteCosts::Yearly);
                EXPECT_NEAR(accounts.netPresentValue, net, 1e-9 * (1 + std::abs(net)));
                EXPECT_EQ(accounts.payback, net < 0 ? std::nullopt : std::optional(lastInDebt + 1))
                    << growth << ' ' << discount << ' ' << horizon;
                paybacks += accounts.payback.has_value();
            }
        }
    }
    EXPECT_GT(paybacks, 10);
}

}  // namespace
}  // namespace waypost::test
