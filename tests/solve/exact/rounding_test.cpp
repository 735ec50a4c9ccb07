#include "solve/analysis/robustness.h"
#include "solve/core/exact.h"
#include "solve/core/rounding_verdict.h"
#include "tests/support/generators.h"

#include <gmock/gmock.h>

#include <numeric>
#include <random>

// The truth here is worked out from the study's own numbers, in sixteenths and 128 bits.
namespace waypost::test {
namespace {

using Ask = Question::Kind;

Study studyOf(int siteCount, const std::vector<Flow>& flows) {
    return {.sites = std::vector<Site>(siteCount), .flows = Flows(siteCount, flows)};
}

Wide sixteenths(double number) {
    return static_cast<Wide>(number * 16);
}

Wide trueBenefit(const Study& study, const std::vector<int>& sites) {
    Wide sum = 0;
    for (const int site : sites) {
        sum += sixteenths(study.sites[site].benefit);
        for (const int other : sites) sum += site == other ? 0 : sixteenths(study.flows.volume(site, other));
    }
    return sum;
}

Wide trueCost(const Study& study, const std::vector<int>& sites) {
    Wide sum = 0;
    for (const int site : sites) sum += sixteenths(study.sites[site].cost.value_or(0));
    return sum;
}

/// Nothing when the question does not allow the network. Margins must be whole.
std::optional<Wide> trueObjective(const Study& study, const Question& question,
                                  const std::vector<int>& sites) {
    const Wide benefit = trueBenefit(study, sites);
    if (question.kind == Ask::Penalty) return benefit - sixteenths(question.value) * std::ssize(sites);
    if (question.kind == Ask::Margin) return Wide(question.value) * benefit - trueCost(study, sites);
    const bool fits = question.kind == Ask::Size ? double(sites.size()) == question.value
                                                 : trueCost(study, sites) <= sixteenths(question.value);
    return fits ? std::optional(benefit) : std::nullopt;
}

Wide trueOptimum(const Study& study, const Question& question) {
    std::optional<Wide> best;
    for (unsigned mask = 0; mask < 1U << study.sites.size(); ++mask) {
        std::vector<int> sites;
        for (int site = 0; site < std::ssize(study.sites); ++site) {
            if (mask >> site & 1U) sites.push_back(site);
        }
        best = std::max(best, trueObjective(study, question, sites));
    }
    return best.value_or(0);
}

/// Six sites with ordinary numbers, among which `benefits` and `costs` are put at random.
Study studyWith(unsigned seed, const std::vector<double>& benefits, const std::vector<double>& costs = {}) {
    constexpr int count = 6;
    std::mt19937 random(seed);
    Study study = studyOf(count, {});
    for (int site = 0; site < count; ++site) {
        study.sites[site].cost = double(random() % 400) / 16;
        for (int other = 0; other < site; ++other) {
            study.flows.set({{{site, other, double(random() % 800) / 16 - 10}}});
        }
    }
    for (const double benefit : benefits) {
        const int first = int(random() % count);
        const int second = int(random() % count);
        if (first == second) study.sites[first].benefit = benefit;
        study.flows.set({{{std::min(first, second), std::max(first, second), benefit}}});
    }
    for (const double cost : costs) study.sites[random() % count].cost = cost;
    return study;
}

const std::vector<Question> everyKind{{Ask::Size, 2},     {Ask::Size, 4},    {Ask::Size, 5},
                                      {Ask::Size, 6},     {Ask::Budget, 40}, {Ask::Budget, 1e13},
                                      {Ask::Penalty, 45}, {Ask::Margin, 2}};

TEST(Rounding, AForbiddenPairLeavesTheOtherLinksAsTyped) {
    const Study study = studyOf(
        4, {{0, 1, 5.25}, {0, 2, 30.5}, {1, 2, 7}, {2, 3, 45.75}, {1, 3, 1}, {0, 3, -99999999999999}});
    const Problem problem = makeProblem(study, {});
    const Answer pair = solve(problem, {Ask::Size, 2});
    EXPECT_EQ(pair.objective, 45.75);
    EXPECT_TRUE(pair.proven);
    EXPECT_EQ(solve(problem, {Ask::Size, 4}).objective, -99999999999909.5);
    EXPECT_TRUE(findRegimes(problem).proven);
}

TEST(Rounding, HugeNumbersBesideOrdinaryOnesGiveTheTrueAnswer) {
    const std::vector<std::vector<double>> kinds{{-99999999999999},
                                                 {-1e15, -1e12, -1e12},
                                                 {-99999999999999, -999999999999},
                                                 {-1e30, -3e30},
                                                 {1e15, -2e15}};
    for (unsigned seed = 0; seed < 150; ++seed) {
        const Study study = studyWith(seed, kinds[seed % kinds.size()], {1e16});
        const Problem problem = makeProblem(study, {});
        const Frontier frontier = findFrontier(problem);
        EXPECT_EQ(frontier.provenCount(), 7) << seed;
        for (const Question& question : everyKind) {
            SCOPED_TRACE(testing::Message() << seed << ": " << int(question.kind) << " " << question.value);
            const Answer answer = solve(problem, question);
            const double truth = double(trueBenefit(study, answer.network.sites)) / 16;
            EXPECT_NEAR(problem.benefitValue(answer.network.benefit), truth, 1e-15 * std::abs(truth));
            EXPECT_NE(answer.proven, answer.limitedByRounding);

            // Only a huge gain that might pay for a huge cost is beyond the stand-ins.
            if (question.kind == Ask::Margin && seed % kinds.size() == 4 && !answer.proven) continue;
            EXPECT_TRUE(answer.proven);
            EXPECT_TRUE(trueObjective(study, question, answer.network.sites) == trueOptimum(study, question));
        }
    }
}

TEST(Rounding, WhatIsProvenIsBestAndEveryBoundHolds) {
    const std::vector<std::vector<double>> kinds{{1234567890123456, 987654321987654},
                                                 {-1e30, -1e15},
                                                 {1e30, 1e16, 1e12},
                                                 {-1234567890123456, -987654321987654, -555555555123456},
                                                 {1e15, 1e13, 1e11, 1e9, 1e7, 1e5}};
    int limited = 0;
    for (unsigned seed = 0; seed < 200; ++seed) {
        const Study study =
            studyWith(seed, kinds[seed % kinds.size()],
                      seed % 2 ? std::vector{1.23456789e18, 7.654321987e16, 3e12} : std::vector{1.0});
        const Problem problem = makeProblem(study, {});
        const Frontier frontier = findFrontier(problem);
        for (const Question& question : everyKind) {
            SCOPED_TRACE(testing::Message() << seed << ": " << int(question.kind) << " " << question.value);
            const Wide optimum = trueOptimum(study, question);
            const double least = double(optimum) / 16 - 1e-15 * std::abs(double(optimum));
            const Answer answer = solve(problem, question);
            const std::optional<Wide> reached = trueObjective(study, question, answer.network.sites);
            limited += answer.limitedByRounding;
            EXPECT_TRUE(reached.has_value());
            EXPECT_TRUE(answer.proven ? reached == optimum : answer.bound >= least);
            const Answer hasty = solve(problem, question, Control{}.limitedTo(0));
            EXPECT_TRUE(hasty.proven || hasty.bound >= least);
            if (question.kind != Ask::Size) continue;
            const FrontierPoint& point = frontier.point(int(question.value));
            EXPECT_EQ(point.proven(), answer.proven);
            EXPECT_TRUE(point.proven() || problem.benefitValue(point.bound) >= least);
        }
    }
    EXPECT_GT(limited, 0);
}

TEST(Rounding, RegimesAndOrdersAreNotProvenOnceDigitsAreLost) {
    const Problem problem = makeProblem(studyWith(1, {1234567890123456, 987654321987654}), {});
    const Regimes regimes = findRegimes(problem);
    EXPECT_FALSE(regimes.proven);
    EXPECT_TRUE(roundingLimits(problem, regimes));
    const BuildOrder order = findBuildOrder(problem, OrderMethod::Best);
    EXPECT_FALSE(order.proven);
    EXPECT_GT(order.bound, order.area);
}

TEST(Rounding, RegimesReachUpToAHugeGain) {
    const Problem problem = makeProblem(studyOf(4, {{0, 1, 1e15}, {1, 2, 30.25}, {2, 3, 7.5}}), {});
    const Regimes regimes = findRegimes(problem);
    ASSERT_TRUE(regimes.proven);
    EXPECT_EQ(regimes.list[1].to, 5e14);
    for (const auto& [penalty, size] : {std::pair{7.0, 4}, {30.0, 3}, {1e14, 2}, {6e14, 0}}) {
        EXPECT_EQ(regimes.list[regimes.indexAt(penalty)].k, size);
    }
}

TEST(Rounding, TheBestOrderPutsOffAForbiddenPair) {
    for (unsigned seed = 0; seed < 20; ++seed) {
        const Study study = studyWith(seed, {-99999999999999, -1e15});
        const auto areaOf = [&](const std::vector<int>& order) {
            Wide area = 0;
            for (auto end = order.begin(); end != order.end();)
                area += trueBenefit(study, {order.begin(), ++end});
            return area;
        };
        std::vector<int> sites(study.sites.size());
        std::iota(sites.begin(), sites.end(), 0);
        Wide best = areaOf(sites);
        while (std::ranges::next_permutation(sites).found) best = std::max(best, areaOf(sites));

        const BuildOrder order = findBuildOrder(makeProblem(study, {}), OrderMethod::Best);
        EXPECT_TRUE(order.proven) << seed;
        EXPECT_TRUE(areaOf(order.sites) == best) << seed;
        EXPECT_NEAR(order.area, double(best) / 16, 2) << seed;
    }
}

TEST(Rounding, ComputedBenefitsKeepTheirProofs) {
    const Problem problem =
        makeProblem(denseNationalStudy(150), {.measure = Measure::Service, .estimate = Estimate::Gravity});
    ASSERT_NE(problem.rounding(), nullptr);
    EXPECT_TRUE(findRegimes(problem).proven);
    EXPECT_EQ(findFrontier(problem).provenCount(), 151);
    EXPECT_TRUE(findBuildOrder(problem, OrderMethod::Best).proven);
}

TEST(Rounding, DrawsLeaveHugeNumbersAloneAndKeepTheOthers) {
    for (const double ordinary : {30.0, 30.25}) {
        Study study = studyOf(4, {{0, 1, ordinary}, {2, 3, 3 * ordinary}, {0, 3, -1e15}, {1, 2, 1}});
        for (Site& site : study.sites) site.cost = ordinary;
        study.sites[0].cost = 1e15;
        const Problem problem = makeProblem(study, {});
        const Question question{Ask::Budget, 2.5 * ordinary};
        const Robustness found = assessRobustness(problem, question, solve(problem, question).network,
                                                  {.draws = 20, .costSpread = 0.01});
        EXPECT_THAT(found.timesChosen, testing::ElementsAre(0, 0, 20, 20));
    }
}

}  // namespace
}  // namespace waypost::test
