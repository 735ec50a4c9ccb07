#include "planning/allowed.h"
#include "planning/cost_curve.h"
#include "planning/deadline.h"
#include "planning/plan_parts.h"
#include "planning/scenarios.h"
#include "planning/sequences.h"
#include "tests/planning/four_towns.h"
#include "tests/support/generators.h"

#include <gmock/gmock.h>
#include <waypost/error.h>

#include <latch>

namespace waypost::test {
namespace {

using testing::ElementsAre;
using enum Question::Kind;

TEST(Parts, ThePlanComesFirstAndEachPartOnceAfterItsNeeds) {
    Results results = resultsOf(std::make_shared<Study>(fourTowns({Size, 2})));
    std::vector<std::string> solved;
    const PartListener note = [&](const Part& part, Control&) {
        solved.push_back(part.key());
        return Part::Publish();
    };
    const Parts wanted{ladderPart(RegimeAxis::Penalty), sequencePart({}, Scope::Plan),
                       regimesPart(RegimeAxis::Penalty), scenariosPart()};
    complete(results, wanted, {}, note);
    complete(results, wanted, {}, note);
    EXPECT_THAT(solved,
                ElementsAre("problem", "answer", "regimes", "ladder of regimes", "best order of the plan"));
    EXPECT_EQ(results.status(), PlanStatus::Optimal);
}

TEST(Parts, AHardPartLeavesTimeForTheLaterOnes) {
    Results results = resultsWith(fourTowns({Size, 2}), {});
    const Control control = Control().limitedTo(100'000);
    std::vector<std::chrono::steady_clock::time_point> deadlines;
    complete(results, {frontierPart(), regimesPart(RegimeAxis::Penalty)}, control,
             [&](const Part&, Control& own) {
                 deadlines.push_back(own.deadline.value());
                 return Part::Publish();
             });
    ASSERT_EQ(deadlines.size(), 2);
    EXPECT_LT(deadlines[0], control.deadline.value() - std::chrono::hours(1));
    EXPECT_GT(deadlines[1], control.deadline.value() - std::chrono::hours(1));
}

TEST(Parts, AQuestionWithoutAnAnswerIsAStatusAndTheRestIsStillSolved) {
    const Results results =
        resultsWith(fourTowns({Size, 9}), {sequencePart({}, Scope::Plan), frontierPart()});
    EXPECT_EQ(results.status(), PlanStatus::NoAnswer);
    EXPECT_TRUE(results.refusal()->message.contains("at most 4"));
    EXPECT_TRUE(results.frontier);
    EXPECT_THROW(throwFailure(results, {answerPart()}), InputError);
}

TEST(Parts, AnotherPlanOutdatesOnlyWhatIsAboutThePlan) {
    const Results before =
        resultsWith(fourTowns({Size, 2}), {sequencePart({}, Scope::Plan), sequencePart({}, Scope::AllSites)});
    Results after = before;
    after.question = {Size, 3};
    after.dropOutdated(before);
    EXPECT_FALSE(sequencePart({}, Scope::Plan).isIn(after));
    EXPECT_TRUE(sequencePart({}, Scope::AllSites).isIn(after));
}

TEST(Parts, ADeadlineStopsWorkThatKnowsOnlyStopTokens) {
    std::latch stopped(1);
    const DeadlineStop limit(Control().limitedTo(0));
    const std::stop_callback note(limit.token(), [&] { stopped.count_down(); });
    stopped.wait();
    EXPECT_TRUE(limit.token().stop_requested());
    EXPECT_FALSE(DeadlineStop(Control()).token().stop_requested());
}

TEST(Sequences, ThePlansOrderHasItsSitesAndNoOthers) {
    Study study = denseNationalStudy(25);
    const Problem problem = makeProblem(study, {});
    study.scenario().question = {
        Budget, problem.costValue(problem.evaluate(problem.sitesWith(Status::Candidate)).cost) / 4};
    const Results results = resultsWith(study, {sequencePart({}, Scope::Plan)});
    const Shared<Sequence> steps = planOrderPart(results).in(results);
    EXPECT_EQ(steps->network(problem, steps->size()), results.answer.value().network);
    EXPECT_TRUE(steps->order.value().proven);
}

TEST(Sequences, AnOrderIsFollowedOnTheQuestionsTerms) {
    Study study = fourTowns({Size, 2});
    study.ownOrder = {"C", "B", "A", "D"};  // Costs 30, 40, 50, 55; benefits 0, 5, 15, 24.
    const PartOf<Sequence> own = sequencePart({Method::Kind::Own}, Scope::AllSites);
    const Results results = resultsWith(study, {own});
    const auto steps = [&](const Question& question) {
        return stepsFor(*results.problem, *own.in(results), question, {{0, 1, 2}});
    };
    EXPECT_THAT((std::vector{steps({Budget, 29}), steps({Budget, 40}), steps({Budget, 54}),
                             steps({Margin, 2}), steps({Margin, 3}), steps({Penalty, 1})}),
                ElementsAre(0, 2, 3, 0, 4, 3));
}

TEST(Allowed, NamesEachKindOfBreach) {
    Study study = fourTowns({Budget, 30});
    study.scenario().assumptions = {.statuses = {{"D", Status::Required}},
                                    .rules = {{AtMostOne{{"A", "C"}}}}};
    const Problem problem = makeProblem(study, study.scenario().assumptions);
    const Breaches breaches = breachesOf(problem, {Budget, 30}, problem.evaluate({0, 2}));
    EXPECT_THAT(breaches.sites, ElementsAre(3));
    EXPECT_THAT(breaches.rules, ElementsAre(0));
    EXPECT_EQ(breaches.overBudget, 10);
    EXPECT_TRUE(breachesOf(problem, {Budget, 30}, problem.evaluate({0, 1, 3})).none());
}

TEST(CostCurve, RisesWithCostAndHasThePlanOnIt) {
    Study study = denseNationalStudy(30);
    const Problem problem = makeProblem(study, {});
    const double all = problem.costValue(problem.evaluate(problem.sitesWith(Status::Candidate)).cost);
    for (const double share : {0.07, 0.2, 0.45}) {
        study.scenario().question = {Budget, share * all};
        const Results results =
            resultsWith(study, {answerPart(), ladderPart(RegimeAxis::Margin), sampledBudgetsPart()});
        const CostPoint plan = costPointOf(problem, results.answer.value().network);
        const std::vector<CostPoint> best = costCurveOf(results).best;
        EXPECT_TRUE(std::ranges::is_sorted(best, {}, &CostPoint::cost) &&
                    std::ranges::is_sorted(best, {}, &CostPoint::benefit));
        EXPECT_EQ(std::prev(std::ranges::upper_bound(best, share * all, {}, &CostPoint::cost))->benefit,
                  plan.benefit);
    }
}

TEST(Scenarios, MeetThePlanOnEqualTermsAndAnswerTheirOwnQuestionsToo) {
    Study study = fourTowns({Budget, 20});
    study.scenarios.push_back({"No Bonn", {.statuses = {{"B", Status::Excluded}}}, Question{Budget, 100}});
    study.scenarios.push_back({"Richer", {}, Question{Budget, 25}});
    study.scenarios.push_back({"Celle", {.statuses = {{"C", Status::Required}}}, {}});
    const Results results = resultsWith(study, {scenariosPart()});
    const Shared<std::vector<ScenarioOutcome>> outcomes = scenariosPart().in(results);
    std::vector<std::string> told;
    for (const ScenarioOutcome& outcome : *outcomes) {
        told.push_back(
            outcome.name + (outcome.onEqualTerms ? " equal " : " own ") +
            (outcome.network ? std::to_string(outcome.network->benefit) : statusKey(outcome.status)));
    }
    EXPECT_THAT(told, ElementsAre("Base equal 7", "No Bonn equal 1", "No Bonn own 7", "Richer own 13",
                                  "Celle equal no-answer"));
}

}  // namespace
}  // namespace waypost::test
