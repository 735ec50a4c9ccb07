#include "solve/analysis/robustness.h"
#include "solve/programs/programs.h"
#include "tests/solve/constrained/small_plans.h"

#include <gmock/gmock.h>
#include <waypost/error.h>
#include <waypost/rollout.h>

namespace waypost::test {
namespace {

TEST(ConstrainedAnalyses, EveryRobustnessDrawKeepsTheRulesAndTheReach) {
    Study study = smallPlan(4, {.leastSites = 8, .rules = false, .reach = true});
    for (Site& site : study.sites) site.status = Status::Candidate;
    study.scenario().assumptions.rules = {{Together{{"0", "1"}}}, {AtMostOne{{"1", "2", "3", "4"}}}};
    const Problem problem = problemOf(study);
    const Question question{Question::Kind::Size, 3};
    const Network plan = solve(problem, question).network;

    const Robustness varied =
        assessRobustness(problem, question, plan, {.draws = 30, .siteSpread = 1, .secondsPerDraw = 3000});
    const std::vector<int>& times = varied.timesChosen;
    EXPECT_EQ(times[0], times[1]);
    EXPECT_LE(times[1] + times[2] + times[3] + times[4], 30);

    const RobustnessSettings unvaried{
        .draws = 3, .siteSpread = 0, .linkSpread = 0, .costSpread = 0, .secondsPerDraw = 3000};
    EXPECT_EQ(assessRobustness(problem, question, plan, unvaried).drawsPlanIsBest, 3);
}

TEST(ConstrainedAnalyses, TheIntegerProgramsRefuseReach) {
    const Problem problem = problemOf(smallPlan(1, {.rules = false, .reach = true}));
    EXPECT_THAT([&] { return solveProgram(problem, Program::Goldman, problem.largestSize()); },
                testing::ThrowsMessage<InputError>(testing::HasSubstr("reach")));
}

TEST(ConstrainedAnalyses, AHugeLossForbidsAPairWithoutBlurringTheRest) {
    Study study{.sites = {{"A"}, {"B"}, {"C"}, {"D"}}};
    study.flows = Flows(
        4, std::vector<Flow>{
               {0, 1, 5.25}, {0, 2, 30.5}, {1, 2, 7}, {2, 3, 45.75}, {1, 3, 1}, {0, 3, -99999999999999}});
    study.scenario().assumptions.rules = {{AtMostOne{{"C", "D"}}}};
    const Answer pair = solve(problemOf(study), {Question::Kind::Size, 2});
    EXPECT_EQ(pair.objective, 30.5);
    EXPECT_TRUE(pair.proven);
    const Rollout rollout = findRollout(problemOf(study), {.amounts = {2, 3}});
    EXPECT_EQ(rollout.value, 30.5 + 42.75);
    EXPECT_TRUE(rollout.proven);
}

}  // namespace
}  // namespace waypost::test
