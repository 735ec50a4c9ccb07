#include "tests/solve/constrained/small_plans.h"

#include <gmock/gmock.h>
#include <waypost/error.h>
#include <waypost/orders.h>

#include <cmath>

namespace waypost::test {
namespace {

TEST(OrderUnderReach, IsValuedByWhatIsReachedAndTheBestHasTheGreatestArea) {
    for (unsigned seed = 0; seed < 60; ++seed) {
        const Study study = smallPlan(seed, {.mostSites = 8, .rules = false, .reach = true});
        const Problem problem = problemOf(study);
        const std::vector<Judged> all = judgeAll(study);
        std::vector<double> area(all.size(), -HUGE_VAL);
        double best = 0;
        for (const Judged& network : all) {
            if (!network.allowed) continue;
            double before = network.size == problem.smallestSize() ? 0 : -HUGE_VAL;
            for (unsigned rest = network.sites; rest != 0; rest &= rest - 1) {
                before = std::max(before, area[network.sites & ~(rest & -rest)]);
            }
            best = area[network.sites] = before + network.benefit;
        }

        for (const OrderMethod method :
             {OrderMethod::RankingSent, OrderMethod::Increment, OrderMethod::Best}) {
            const BuildOrder order = findBuildOrder(problem, method, {.threads = 1});
            ASSERT_EQ(std::ssize(order.sites), problem.largestSize()) << seed;
            unsigned sites = 0;
            for (int step = 0; step < problem.largestSize(); ++step) {
                const Judged& network = all[sites |= 1U << order.sites[step]];
                EXPECT_TRUE(step + 1 < problem.smallestSize() || order.benefits[step] == network.benefit)
                    << seed;
            }
            EXPECT_GE(order.bound, best) << seed;
            EXPECT_TRUE(method != OrderMethod::Best || order.proven) << seed;
            EXPECT_TRUE(!order.proven || order.area == best) << seed;
        }
    }
}

TEST(OrderUnderReach, RefusesPotentialsWithTheReason) {
    const Problem problem = problemOf(smallPlan(1, {.rules = false, .reach = true}));
    EXPECT_THAT([&] { return findBuildOrder(problem, OrderMethod::PotentialsDirect); },
                testing::ThrowsMessage<InputError>(testing::HasSubstr("reach")));
}

}  // namespace
}  // namespace waypost::test
