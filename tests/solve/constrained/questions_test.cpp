#include "solve/constrained/answers.h"
#include "solve/constrained/cuts.h"
#include "solve/constrained/relaxation.h"
#include "solve/constrained/root.h"
#include "tests/solve/constrained/small_plans.h"
#include "tests/support/problems.h"

#include <gmock/gmock.h>
#include <waypost/error.h>
#include <waypost/frontier.h>
#include <waypost/regimes.h>
#include <waypost/solve.h>

#include <bit>
#include <map>

namespace waypost::test {
namespace {

using Kind = Question::Kind;

std::vector<Question> questionsFor(const std::vector<Judged>& all, unsigned seed) {
    const Judged& whole = all.back();
    const double scale = std::max(1.0, std::floor(whole.cost / whole.size));
    return {{Kind::Size, 1.0 + seed % (whole.size - 1)},
            {Kind::Budget, std::floor(whole.cost * (1 + seed % 5) / 6)},
            {Kind::Penalty, scale * (seed % 7) / 2},
            {Kind::Margin, 0.25 * (seed % 6)}};
}

bool answers(const Judged& network, const Question& question) {
    return network.allowed && (question.kind != Kind::Size || network.size == question.value) &&
           (question.kind != Kind::Budget || network.cost <= question.value);
}

/// The greater, the better.
std::pair<double, int> rankOf(const Judged& network, const Question& question) {
    if (question.kind == Kind::Penalty)
        return {network.benefit - question.value * network.size, -network.size};
    if (question.kind == Kind::Margin)
        return {question.value * network.benefit - network.cost, -network.size};
    return {network.benefit, 0};
}

std::optional<std::pair<double, int>> bestRank(const std::vector<Judged>& all, const Question& question) {
    std::optional<std::pair<double, int>> best;
    for (const Judged& network : all) {
        if (answers(network, question)) best = std::max(best, std::optional(rankOf(network, question)));
    }
    return best;
}

class Constrained : public testing::TestWithParam<PlanShape> {};

INSTANTIATE_TEST_SUITE_P(RulesAndReach, Constrained,
                         testing::Values(PlanShape{}, PlanShape{.rules = false, .reach = true},
                                         PlanShape{.reach = true}));

TEST_P(Constrained, TheModelValuesAndJudgesEveryNetworkAsTheStudySays) {
    for (unsigned seed = 0; seed < 30; ++seed) {
        const Study study = smallPlan(seed, GetParam());
        const Problem problem = problemOf(study);
        for (const Judged& network : judgeAll(study)) {
            std::vector<int> sites;
            for (unsigned rest = network.sites; rest != 0; rest &= rest - 1)
                sites.push_back(std::countr_zero(rest));
            ASSERT_EQ(problem.allows(sites), network.allowed) << seed;
            if (network.allowed) {
                ASSERT_EQ(problem.evaluate(sites).benefit, network.benefit) << seed;
            }
        }
    }
}

TEST_P(Constrained, EveryQuestionGetsTheBestAllowedNetworkOrNone) {
    for (unsigned seed = 0; seed < 150; ++seed) {
        const Study study = smallPlan(seed, GetParam());
        const Problem problem = problemOf(study);
        const std::vector<Judged> all = judgeAll(study);
        for (const Question& question : questionsFor(all, seed)) {
            SCOPED_TRACE(testing::Message()
                         << "seed " << seed << ", kind " << static_cast<int>(question.kind));
            const auto best = bestRank(all, question);
            if (!best) {
                EXPECT_THROW(static_cast<void>(solve(problem, question)), InputError);
                continue;
            }
            const Answer answer = solve(problem, question, {.threads = 1});
            const Judged& found = all[bitsOf(answer.network.sites)];
            ASSERT_TRUE(answers(found, question));
            EXPECT_EQ(rankOf(found, question), *best);
            EXPECT_EQ(answer.status(), AnswerStatus::Optimal);
            EXPECT_EQ(answer.bound, best->first);
        }
    }
}

// Annealing finds the optimum of so small a problem at once, which would hide a bound that cuts it off.
TEST_P(Constrained, TheRelaxationNeitherBoundsNorFixesAwayTheOptimum) {
    using namespace constrained;
    PlanShape shape = GetParam();
    shape.leastSites = 9;
    shape.mostSites = 11;
    int tried = 0;
    for (unsigned seed = 0; seed < 60; ++seed) {
        const Study study = smallPlan(seed, shape);
        const std::vector<Judged> all = judgeAll(study);
        for (const Question& question : questionsFor(all, seed)) {
            const auto best = bestRank(all, question);
            if (!best || question.kind == Kind::Penalty || question.kind == Kind::Margin) continue;
            const auto program = programOf(problemOf(study), question);
            std::optional<Node> node = makeRoot(program, program.openingsOf({}));
            for (int round = 0; round < 6 && node && !node->columns.empty(); ++round, ++tried) {
                addCliques(*node, program);
                renewProducts(*node, program);
                Relaxation relaxation(*node, program);
                const double bound = relaxation.tighten({});
                ASSERT_GE(bound, best->first) << seed;
                std::vector<Fixing> fixings;
                ASSERT_GE(relaxation.fix(bound - best->first, fixings), 0) << seed;
                node = restrict(*node, fixings, program);
            }
            ASSERT_TRUE(node) << seed;
            if (node->columns.empty()) {
                EXPECT_EQ(program.evaluate(node->rounded(program)).value, best->first) << seed;
            }
        }
    }
    EXPECT_GT(tried, 100);
}

TEST_P(Constrained, TheFrontierHasExactlyTheSizesWithAnAllowedNetwork) {
    for (unsigned seed = 0; seed < 60; ++seed) {
        const Study study = smallPlan(seed, GetParam());
        const std::vector<Judged> all = judgeAll(study);
        std::map<int, double> wanted;
        for (int size = 0; size <= all.back().size; ++size) {
            if (const auto best = bestRank(all, {Kind::Size, 1.0 * size})) wanted[size] = best->first;
        }
        if (wanted.empty()) {
            EXPECT_THROW(static_cast<void>(findFrontier(problemOf(study))), NoAnswer) << seed;
            continue;
        }
        const Frontier frontier = findFrontier(problemOf(study));
        std::map<int, double> found;
        for (const FrontierPoint& point : frontier.points()) {
            const Judged& network = all[bitsOf(frontier.network(point.k).sites)];
            EXPECT_TRUE(point.proven() && network.allowed && network.size == point.k) << seed;
            EXPECT_EQ(point.benefit, network.benefit) << seed;
            found[point.k] = network.benefit;
        }
        EXPECT_EQ(found, wanted) << seed;
        EXPECT_THAT(frontier.undecidedSizes(), testing::IsEmpty());
    }
}

TEST_P(Constrained, TheRegimesAnswerEveryPenaltyAndMargin) {
    for (unsigned seed = 0; seed < 60; ++seed) {
        const Study study = smallPlan(seed, GetParam());
        const std::vector<Judged> all = judgeAll(study);
        if (!bestRank(all, {})) continue;
        for (const RegimeAxis axis : {RegimeAxis::Penalty, RegimeAxis::Margin}) {
            const Regimes regimes = findRegimes(problemOf(study), axis);
            ASSERT_TRUE(regimes.proven && regimes.found) << seed;
            for (const Regime& regime : regimes.list) {
                // Multiples of 2^-20 stay exact in the enumeration's doubles.
                const double inside =
                    std::floor((regime.from + std::min(regime.to, regime.from + 2)) * 0x1p19) / 0x1p20;
                const Question question{axis == RegimeAxis::Penalty ? Kind::Penalty : Kind::Margin, inside};
                const Judged& found = all[bitsOf(regimes.network(regimes.indexAt(inside)).sites)];
                EXPECT_TRUE(found.allowed) << seed;
                EXPECT_EQ(rankOf(found, question), bestRank(all, question)) << seed << " at " << inside;
            }
        }
    }
}

TEST_P(Constrained, EachAlternativeIsTheBestThatDiffersEnoughFromTheEarlierOnes) {
    for (unsigned seed = 0; seed < 40; ++seed) {
        const Study study = smallPlan(seed, GetParam());
        const int differ = 1 + static_cast<int>(seed % 4);
        for (const Question& question : questionsFor(judgeAll(study), seed)) {
            std::vector<Judged> left = judgeAll(study);
            if (!bestRank(left, question)) continue;
            const std::vector<Answer> found = findAlternatives(problemOf(study), question, 4, differ);
            for (const Answer& answer : found) {
                const Judged network = left[bitsOf(answer.network.sites)];
                ASSERT_TRUE(answer.proven && answers(network, question)) << seed;
                EXPECT_EQ(rankOf(network, question), bestRank(left, question)) << seed;
                for (Judged& other : left)
                    other.allowed &= std::popcount(other.sites ^ network.sites) >= differ;
            }
            EXPECT_TRUE(found.size() == 4 || !bestRank(left, question)) << seed;
        }
    }
}

Study regionalStudy(int siteCount) {
    Study study = clusteredStudy(siteCount);
    study.attributeColumns = {"band"};
    for (Site& site : study.sites)
        site.attributes["band"] = std::to_string(static_cast<int>(site.position->x / 4));
    study.scenario().assumptions.rules = {{Quota{"band", {}, 1, {}}}, {Spacing{30}}};
    return study;
}

TEST(ConstrainedSearch, GivesTheSameNetworkOnAnyNumberOfThreads) {
    Study study = regionalStudy(70);
    study.scenario().assumptions.reach = 150;
    const Problem problem = problemOf(study);
    const Answer alone = solve(problem, {Kind::Size, 14}, {.threads = 1});
    EXPECT_TRUE(alone.proven);
    EXPECT_EQ(solve(problem, {Kind::Size, 14}, {.threads = 3}).network, alone.network);
}

TEST(ConstrainedSearch, GivesAnAllowedNetworkAndAValidBoundWhenStoppedAtOnce) {
    const Problem problem = problemOf(regionalStudy(120));
    const Answer hurried = solve(problem, {Kind::Size, 20}, alreadyStopped());
    ASSERT_EQ(hurried.status(), AnswerStatus::Feasible);
    EXPECT_TRUE(problem.allows(hurried.network.sites));
    EXPECT_GE(hurried.bound, solve(problem, {Kind::Size, 20}).objective);
}

TEST(ConstrainedSearch, ProvesAQuotaAmongSitesThatNothingTellsApart) {
    Study study{.attributeColumns = {"area"}};
    for (int site = 0; site < 60; ++site) {
        study.sites.push_back(
            {.id = std::to_string(site), .volume = 700, .attributes = {{"area", std::to_string(site / 20)}}});
    }
    study.flows = Flows(60);
    const Assumptions assumptions{.estimate = Estimate::Proportional, .rules = {{Quota{"area", {}, 3, 5}}}};
    EXPECT_TRUE(solve(makeProblem(study, assumptions), {Kind::Size, 12}).proven);
}

}  // namespace
}  // namespace waypost::test
