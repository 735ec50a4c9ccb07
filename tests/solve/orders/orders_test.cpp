#include "tests/support/enumeration.h"
#include "tests/support/problems.h"

#include <gmock/gmock.h>
#include <waypost/error.h>
#include <waypost/orders.h>

namespace waypost::test {
namespace {

using testing::ElementsAre;

constexpr std::array allMethods{OrderMethod::Best,
                                OrderMethod::RankingSent,
                                OrderMethod::RankingSentAndReceived,
                                OrderMethod::Increment,
                                OrderMethod::IncrementByTwo,
                                OrderMethod::IncrementByThree,
                                OrderMethod::PotentialsLogarithmic,
                                OrderMethod::PotentialsDirect,
                                OrderMethod::PotentialsFlexible};

void expectSoundOrder(const Problem& problem, const BuildOrder& order, Amount best) {
    ASSERT_EQ(std::ssize(order.sites), problem.largestSize());
    ASSERT_EQ(order.benefits.size(), order.sites.size());
    Amount area = 0;
    for (int k = 1; k <= problem.largestSize(); ++k) {
        EXPECT_EQ(problem.site(order.sites[k - 1]).status,
                  k <= problem.smallestSize() ? Status::Required : Status::Candidate);
        EXPECT_EQ(order.benefits[k - 1],
                  problem.evaluate({order.sites.begin(), order.sites.begin() + k}).benefit);
        if (k >= problem.smallestSize()) area += order.benefits[k - 1];
    }
    EXPECT_EQ(order.area, area);
    EXPECT_GE(order.bound, best);
    EXPECT_EQ(order.proven, order.area == order.bound);
    EXPECT_LE(order.fitQuality.value_or(0), 1);
}

TEST(Orders, EveryMethodGivesAWholeOrderUnderATrueBoundEvenWhenStopped) {
    for (unsigned seed = 0; seed < 300; ++seed) {
        const Problem problem = mixedProblem(seed);
        const Amount best = bestArea(problem);
        for (const OrderMethod method : allMethods) {
            SCOPED_TRACE(testing::Message() << "seed " << seed << ", method " << static_cast<int>(method));
            expectSoundOrder(problem, findBuildOrder(problem, method), best);
            expectSoundOrder(problem, findBuildOrder(problem, method, alreadyStopped()), best);
        }
    }
}

TEST(Orders, TheBestOrderMatchesEnumeration) {
    for (unsigned seed = 0; seed < 300; ++seed) {
        const Problem problem = mixedProblem(seed);
        const BuildOrder order = findBuildOrder(problem, OrderMethod::Best);
        EXPECT_EQ(order.area, bestArea(problem)) << seed;
        EXPECT_TRUE(order.proven) << seed;
    }
}

TEST(Orders, TheBestOrderIsTheSameOnAnyNumberOfThreads) {
    const Problem problem = makeProblem(denseNationalStudy(30), {});
    EXPECT_EQ(findBuildOrder(problem, OrderMethod::Best, {.threads = 1}).sites,
              findBuildOrder(problem, OrderMethod::Best, {.threads = 4}).sites);
}

TEST(Orders, AProblemWithoutSitesHasAnEmptyProvenOrder) {
    for (const OrderMethod method : allMethods) {
        const BuildOrder order = findBuildOrder(Problem(), method);
        EXPECT_TRUE(order.sites.empty());
        EXPECT_TRUE(order.proven);
    }
}

TEST(Orders, RankingsCountLocalMailAndDifferOnMailReceived) {
    const Study study{.sites = {{"local"}, {"sender"}, {"receiver"}},
                      .flows = Flows(3, std::vector<Flow>{{0, 0, 6}, {0, 2, 5}, {1, 2, 10}, {2, 1, 3}})};
    const Problem problem = makeProblem(study, {});
    EXPECT_THAT(findBuildOrder(problem, OrderMethod::RankingSent).sites, ElementsAre(0, 1, 2));
    EXPECT_THAT(findBuildOrder(problem, OrderMethod::RankingSentAndReceived).sites, ElementsAre(2, 0, 1));
}

TEST(Orders, RankingIsOptimalAtEverySizeForProportionalFlows) {
    for (const Estimate estimate : {Estimate::Proportional, Estimate::NonLocal}) {
        for (unsigned seed = 0; seed < 10; ++seed) {
            const Problem problem = makeProblem(denseNationalStudy(9, seed), {.estimate = estimate});
            const std::vector<Network> networks = allNetworks(problem);
            const BuildOrder order = findBuildOrder(problem, OrderMethod::RankingSent);
            for (int k = 1; k <= 9; ++k) EXPECT_EQ(order.benefits[k - 1], bestBenefitOfSize(networks, k));
            EXPECT_TRUE(order.optimalAtEverySize);
            EXPECT_TRUE(order.proven);
        }
    }
}

TEST(Orders, NoOrderOfTheFourSiteExampleIsOptimalAtEverySize) {
    const Problem problem = fourSiteExample();
    const std::vector<Network> networks = allNetworks(problem);
    std::vector<int> sites{0, 1, 2, 3};
    do {
        const BuildOrder order = evaluateOrder(problem, sites);
        EXPECT_TRUE(order.benefits[1] < bestBenefitOfSize(networks, 2) ||
                    order.benefits[2] < bestBenefitOfSize(networks, 3));
        EXPECT_FALSE(order.optimalAtEverySize);
    } while (std::next_permutation(sites.begin(), sites.end()));
}

TEST(Orders, APlannersOrderIsCompleted) {
    const Problem problem = fourSiteExample();
    EXPECT_THAT(evaluateOrder(problem, std::vector{3}).sites, ElementsAre(3, 1, 0, 2));
    const Problem restricted = problem.withStatus(2, Status::Required).withStatus(3, Status::Excluded);
    EXPECT_THAT(evaluateOrder(restricted, std::vector{3, 0, 2}).sites, ElementsAre(2, 0, 1));
}

TEST(Orders, APlannersOrderMustNameKnownSitesOnce) {
    for (const std::vector<int>& sites : {std::vector{1, 1}, std::vector{4}, std::vector{-1}}) {
        EXPECT_THROW(std::ignore = evaluateOrder(fourSiteExample(), sites), InputError);
    }
}

}  // namespace
}  // namespace waypost::test
