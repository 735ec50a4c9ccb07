#include "solve/analysis/comparison.h"

#include "tests/support/enumeration.h"
#include "tests/support/problems.h"

#include <gmock/gmock.h>

namespace waypost::test {
namespace {

TEST(Comparison, NamesTheDifferencesAndValuesBothSidesAfresh) {
    const Comparison comparison = compareNetworks(fourSiteExample(), {{0, 1, 3}, 999}, {{0, 1, 2}, 0});
    EXPECT_THAT(comparison.shared, testing::ElementsAre(0, 1));
    EXPECT_THAT(comparison.onlyInPlan, testing::ElementsAre(testing::FieldsAre(3, 8)));
    EXPECT_THAT(comparison.onlyInReference, testing::ElementsAre(testing::FieldsAre(2, 10)));
    EXPECT_EQ(comparison.loss, 2);
    EXPECT_DOUBLE_EQ(comparison.lossShare, 2.0 / 15);
}

TEST(Comparison, SharesOfNothingAndOfALossAreDefined) {
    EXPECT_EQ(shareLost(0, 0), 0);
    EXPECT_EQ(shareLost(3, 0), 1);
    EXPECT_EQ(shareLost(1, -4), 0.25);
}

TEST(Comparison, ThePriceOfNestingMatchesEnumeration) {
    for (unsigned seed = 0; seed < 100; ++seed) {
        const Problem problem = mixedProblem(seed);
        const std::vector<Network> networks = allNetworks(problem);
        const BuildOrder order = findBuildOrder(problem, OrderMethod::RankingSent);
        const std::vector<NestingPrice> prices = priceOfNesting(order.benefits, findFrontier(problem));
        ASSERT_EQ(std::ssize(prices), problem.largestSize() - problem.smallestSize() + 1);
        for (const NestingPrice& price : prices) {
            EXPECT_EQ(price.loss(),
                      bestBenefitOfSize(networks, price.k) -
                          problem.evaluate({order.sites.begin(), order.sites.begin() + price.k}).benefit);
            EXPECT_TRUE(price.proven);
        }
    }
}

TEST(Comparison, IncrementPaysMostAtThreeSitesInTheFourSiteExample) {
    const Problem problem = fourSiteExample();
    const BuildOrder order = findBuildOrder(problem, OrderMethod::Increment);
    EXPECT_THAT(worstPrice(priceOfNesting(order.benefits, findFrontier(problem))),
                testing::FieldsAre(3, 13, 15, true));
}

}  // namespace
}  // namespace waypost::test
