#include "planning/tables/rollout.h"

#include "planning/plan_parts.h"
#include "tests/planning/four_towns.h"

#include <gmock/gmock.h>

#include <random>

namespace waypost::test {
namespace {

Shared<RolloutFindings> findingsOf(const Study& study) {
    Results results = resultsWith(study, {answerPart()});
    complete(results, rolloutParts(results).all());
    return rolloutFindings(results, rolloutParts(results));
}

/// Six sites with links of either sign, and three periods of any kind with two pins.
Study smallStudyWithPins(unsigned seed) {
    std::mt19937 random(seed);
    const auto upTo = [&](int most) { return static_cast<int>(random() % (most + 1)); };
    Study study;
    std::vector<Flow> flows;
    for (int site = 0; site < 6; ++site) {
        study.sites.push_back({std::to_string(site), {}, {}, 1 + upTo(5)});
        for (int other = 0; other < site; ++other) flows.push_back({site, other, upTo(12) - 3.0});
    }
    study.flows = Flows(6, flows);
    study.scenario().question = Question{Question::Kind::Size, 4};
    const std::array<RolloutTerms, 3> terms{{{RolloutTerms::Kind::Sizes, {2, 3, 4}, 0.25},
                                             {RolloutTerms::Kind::Sizes, {5, 4, 2}, 0, -0.5, 5},
                                             {RolloutTerms::Kind::Budgets, {6, 3, 4}}}};
    study.scenario().schedule = Schedule{terms[seed % 3], {}, {{"0", {.notBefore = 2}}, {"1", {.by = 1}}}};
    return study;
}

/// The greatest value of any three nested networks of the study's six sites.
double bestChainValue(const Problem& problem, const Schedule& schedule, bool nested) {
    const bool closes = phasingOf(schedule) == Phasing::Closures;
    const std::vector<double> weights = periodWeights(schedule.terms);
    std::vector<double> best(64);
    double money = 0;
    for (int period = 0; period < 3; ++period) {
        money += schedule.terms.amounts[period];
        std::vector<double> next(64, -HUGE_VAL);
        for (unsigned mask = 0; mask < 64; ++mask) {
            std::vector<int> sites;
            for (int site = 0; site < 6; ++site) {
                if ((mask >> site & 1) != 0) sites.push_back(site);
            }
            const Network network = problem.evaluate(sites);
            bool fits = phasingOf(schedule) == Phasing::Budgets
                            ? problem.costValue(network.cost) <= money
                            : network.size() == schedule.terms.amounts[period];
            for (const auto& [id, pin] : schedule.pins) {
                const bool hasChanged = ((mask >> std::stoi(id) & 1) != 0) != closes;
                fits &= hasChanged ? period >= pin.notBefore.value_or(0) : period < pin.by.value_or(3);
            }
            for (unsigned before = 0; fits && before < 64; ++before) {
                if (nested && (closes ? mask & ~before : before & ~mask) != 0) continue;
                next[mask] = std::max(next[mask],
                                      best[before] + weights[period] * problem.benefitValue(network.benefit));
            }
        }
        best = next;
    }
    return std::ranges::max(best);
}

TEST(RolloutFindings, PricesAgreeWithEnumeration) {
    for (unsigned seed = 0; seed < 30; ++seed) {
        SCOPED_TRACE(seed);
        const Shared<RolloutFindings> found = findingsOf(smallStudyWithPins(seed));
        ASSERT_TRUE(found);
        const Problem& problem = *found->problem;
        Schedule schedule = found->schedule;
        const double value = bestChainValue(problem, schedule, true);
        EXPECT_NEAR(found->rollout.value, value, 1e-9);
        schedule.pins.erase("0");
        EXPECT_NEAR(found->withoutPinOf(0)->difference, bestChainValue(problem, schedule, true) - value,
                    1e-9);
        schedule.pins.clear();
        EXPECT_NEAR(found->rival(Rival::Kind::WithoutPins)->value, bestChainValue(problem, schedule, true),
                    1e-9);
        EXPECT_NEAR(found->rival(Rival::Kind::FromScratch)->value, bestChainValue(problem, schedule, false),
                    1e-9);
        EXPECT_EQ(found->rivals.size(), 7U);
        for (const RivalOutcome& rival : found->rivals) {
            EXPECT_TRUE(rival.exact);
            EXPECT_TRUE(isRelaxation(rival.kind) || !rival.allowed || rival.difference <= 0);
        }
    }
}

TEST(RolloutFindings, FromScratchMeetsOnlyTheRulesOfItsPeriod) {
    Study study = fourTowns({Question::Kind::Size, 3});
    study.scenario().assumptions.rules = {{AtMostOne{{"B", "D"}}}};
    study.scenario().schedule = Schedule{{.amounts = {2, 3}}};
    const PlanTable periods = periodTable(findingsOf(study));
    EXPECT_EQ(periods.column("benefit")->cell(0), io::Datum(5.0));
    EXPECT_EQ(periods.column("best_benefit")->cell(0), io::Datum(7.0));
    EXPECT_EQ(periods.markedRow, 1);
}

TEST(RolloutFindings, FromScratchIsNeverWorseThanAPlanThatFitsThePeriod) {
    Study study = fourTowns({Question::Kind::Size, 2});
    study.scenario().schedule = Schedule{{.amounts = {2, 3}, .growth = 1}};
    Results results = resultsWith(study, {answerPart()});
    const RolloutParts& parts = rolloutParts(results);
    complete(results, {parts.rollout});
    parts.yardsticks.put(results, {{{Rival::Kind::FromScratch, {.periods = std::vector<Network>(2)}}}});
    const Shared<RolloutFindings> found = rolloutFindings(results, parts);
    EXPECT_EQ(found->rollout.periods[0].benefit, 5);
    EXPECT_EQ(found->fromScratch[0].benefit, 7);
}

TEST(RolloutFindings, AnExportFinishesTheRivalsThatWereUnderWay) {
    Results results = resultsWith(smallStudyWithPins(0), {});
    const PartOf<Rivals>& part = rolloutParts(results).freerRollouts;
    part.put(results, Rivals{});
    dropUnfinishedRivals(results);
    complete(results, {part});
    dropUnfinishedRivals(results);
    EXPECT_EQ(part.in(results)->list.size(), 3U);
}

TEST(RolloutProposal, SplitsThePlanAndIsNotExported) {
    for (const Question& question :
         {Question{Question::Kind::Size, 3}, Question{Question::Kind::Budget, 26.3},
          Question{Question::Kind::Margin, 2.1}}) {
        Study study = fourTowns(question);
        study.sites[1].status = Status::Required;
        Results results = resultsWith(study, {answerPart()});
        complete(results, rolloutParts(results).all());
        const Shared<RolloutFindings> found = rolloutFindings(results, rolloutParts(results));
        ASSERT_TRUE(found);
        EXPECT_EQ(periodCount(found->schedule), 5);
        EXPECT_TRUE(found->endsInPlan());
        EXPECT_FALSE(resultTable("rollout").make(results));
    }
    const Results results = resultsWith(fourTowns({Question::Kind::Size, 2}), {answerPart()});
    const Schedule three{{.amounts = {0, 0, 0}}, {}, {{"A", {.by = 1}}}};
    EXPECT_THAT(withPlanSplit(three, Phasing::Budgets, results).terms.amounts, testing::ElementsAre(5, 5, 5));
    const Schedule closures = withPlanSplit(three, Phasing::Closures, results);
    EXPECT_THAT(closures.terms.amounts, testing::ElementsAre(4, 3, 2));
    EXPECT_TRUE(closures.pins.empty());
}

TEST(RolloutAccounts, DiscountsEarningsAndSpendingAlike) {
    const Problem problem = *resultsWith(fourTowns({}), {}).problem;
    const Rollout rollout{{problem.evaluate({1, 3}), problem.evaluate({0, 1, 3})}};
    RolloutTerms terms{RolloutTerms::Kind::Sizes, {2, 3}, 0.25, -0.2};
    const double afterTwo = 7 - 15 + (13 * 0.8 - 10) / 1.25;
    EXPECT_NEAR(accountsOf(problem, terms, rollout).netPresentValue, afterTwo, 1e-12);
    EXPECT_EQ(accountsOf(problem, terms, rollout).payback, std::nullopt);

    terms.horizon = 2'000'000'000;
    const Accounts lasting = accountsOf(problem, terms, rollout);
    EXPECT_NEAR(lasting.periods[1].netSoFar, afterTwo, 1e-12);
    EXPECT_NEAR(lasting.netPresentValue, afterTwo + 13 * 0.64 * 0.64 / 0.36, 1e-9);
    EXPECT_EQ(lasting.payback, 3);  // The debt of 7.68 takes 5.32 and 3.41.
}

TEST(RolloutLabels, CountOnFromTheirOneNumber) {
    EXPECT_EQ(labelOf({.labels = {"Year 08"}}, 2), "Year 10");
    EXPECT_EQ(labelOf({.labels = {"2027/28"}}, 2), "2027/28 + 2");
    EXPECT_EQ(labelOf({}, 2), "3");
}

}  // namespace
}  // namespace waypost::test
