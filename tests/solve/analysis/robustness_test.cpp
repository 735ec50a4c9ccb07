#include "solve/analysis/robustness.h"

#include "tests/support/problems.h"

#include <gmock/gmock.h>
#include <waypost/error.h>
#include <waypost/solve.h>

#include <cmath>
#include <numeric>

namespace waypost::test {
namespace {

using Kind = Question::Kind;

/// No time limit may bite on a slow machine.
RobustnessSettings patient(RobustnessSettings settings) {
    settings.secondsPerDraw = 600;
    return settings;
}

Robustness assess(const Problem& problem, Question question, RobustnessSettings settings,
                  const Control& control = {}) {
    return assessRobustness(problem, question, solve(problem, question).network, patient(settings), control);
}

TEST(Robustness, WithoutSpreadEveryDrawAgreesWithThePlan) {
    const Problem problem = makeProblem(denseNationalStudy(20), {});
    for (const Question question :
         {Question{Kind::Size, 6}, {Kind::Penalty, 2000}, {Kind::Budget, 900}, {Kind::Margin, 0.05}}) {
        const Network plan = solve(problem, question).network;
        const Robustness result =
            assess(problem, question, {.draws = 4, .siteSpread = 0, .linkSpread = 0, .costSpread = 0});
        EXPECT_EQ(result.drawsPlanIsBest, 4);
        EXPECT_EQ(result.worstLoss, 0);
        for (int site = 0; site < 20; ++site) {
            EXPECT_EQ(result.standing(site),
                      std::ranges::binary_search(plan.sites, site) ? Standing::Core : Standing::Never);
        }
    }
}

TEST(Robustness, DependsOnTheSeedAndNotOnTheThreads) {
    const Problem problem = makeProblem(clusteredStudy(25), {});
    const Robustness one = assess(problem, {Kind::Size, 7}, {.draws = 30}, {.threads = 1});
    EXPECT_EQ(one, assess(problem, {Kind::Size, 7}, {.draws = 30}, {.threads = 5}));
    EXPECT_NE(one.meanLoss, assess(problem, {Kind::Size, 7}, {.draws = 30, .seed = 2}).meanLoss);
    EXPECT_EQ(std::reduce(one.timesChosen.begin(), one.timesChosen.end()), 30 * 7);
    EXPECT_GT(one.worstLoss, one.meanLoss);
}

TEST(Robustness, TwoEqualSitesShareAPlaceEvenWhenTheBenefitsAreTiny) {
    const Problem problem(std::vector<Problem::SiteTerms>(5),
                          std::vector<Problem::Link>{{0, 1, 30}, {0, 2, 1}, {0, 3, 1}});
    const Robustness result =
        assess(problem, {Kind::Size, 3}, {.draws = 400, .siteSpread = 0.05, .linkSpread = 0});
    EXPECT_EQ(result.standing(1), Standing::Core);
    EXPECT_EQ(result.standing(2), Standing::Marginal);
    EXPECT_NEAR(result.shareChosen(2), 0.5, 0.1);
    EXPECT_EQ(result.standing(4), Standing::Never);
}

TEST(Robustness, LossesFollowTheLogNormalLaw) {
    // The plan serves one link, which just pays. Its mean loss is that of a put option at the money.
    const Problem problem(std::vector<Problem::SiteTerms>(2), std::vector<Problem::Link>{{0, 1, 1000}});
    const Robustness result = assessRobustness(problem, {Kind::Penalty, 500}, problem.evaluate({0, 1}),
                                               patient({.draws = 4000, .siteSpread = 0, .linkSpread = 0.3}));
    const double halfOfNormalBand = std::erf(std::sqrt(std::log(1.09)) / 2 / std::sqrt(2.0));
    EXPECT_NEAR(result.meanLoss, 1000 * halfOfNormalBand, 8);
    EXPECT_NEAR(result.shareChosen(0), (1 - halfOfNormalBand) / 2, 0.03);
    EXPECT_EQ(result.smallestSize, 0);
    EXPECT_EQ(result.largestSize, 2);
}

TEST(Robustness, CountsDrawsInWhichEvenTheRequiredSitesBreakTheBudget) {
    const Problem problem({{.cost = 100, .status = Status::Required}, {.cost = 500}},
                          std::vector<Problem::Link>{{0, 1, 5}});
    const Robustness result = assess(problem, {Kind::Budget, 100}, {.draws = 100});
    EXPECT_NEAR(result.drawsOverBudget, 50, 20);
    EXPECT_EQ(result.timesChosen, (std::vector{100, 0}));
}

TEST(Robustness, CountsDrawsThatRanOutOfTime) {
    const Problem problem = problemOf(60, [](int i, int j) { return (i * 31 + j * j * 17) % 10; });
    const Question question{Kind::Size, 15};
    const Network plan = solve(problem, question, alreadyStopped()).network;
    const Robustness result = assessRobustness(problem, question, plan, {.draws = 3, .secondsPerDraw = 1e-9});
    EXPECT_EQ(result.draws, 3);
    EXPECT_EQ(result.unprovenDraws, 3);
}

TEST(Robustness, KeepsTheDrawsThatFinishedBeforeAStop) {
    std::stop_source source;
    const Control control{.stop = source.get_token(), .threads = 1, .progress = [&](int done, int) {
                              if (done == 5) source.request_stop();
                          }};
    const Robustness result = assess(fourSiteExample(), {Kind::Size, 4}, {}, control);
    EXPECT_EQ(result.draws, 5);
    EXPECT_EQ(result.shareChosen(0), 1);
}

TEST(Robustness, RefusesBadSettings) {
    for (const RobustnessSettings settings :
         {RobustnessSettings{.draws = 0}, {.siteSpread = 20}, {.costSpread = -1}, {.secondsPerDraw = 0}}) {
        EXPECT_THROW(std::ignore = assessRobustness(fourSiteExample(), {Kind::Size, 2}, {}, settings),
                     InputError);
    }
}

TEST(Robustness, NoDrawGivesNoFinding) {
    const Problem problem = makeProblem(denseNationalStudy(6), {});
    const Question question{Question::Kind::Size, 3};
    const Robustness found =
        assessRobustness(problem, question, solve(problem, question).network, {}, Control{}.limitedTo(0));
    EXPECT_EQ(found.draws, 0);
    for (int site = 0; site < problem.siteCount(); ++site)
        EXPECT_EQ(found.standing(site), Standing::Untested);
}

}  // namespace
}  // namespace waypost::test
