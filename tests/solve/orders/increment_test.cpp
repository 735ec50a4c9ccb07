#include "solve/orders/increment.h"

#include "solve/orders/shift.h"
#include "tests/support/problems.h"

#include <gmock/gmock.h>

namespace waypost::test {
namespace {

/// The greatest benefit of `sites` with `count` more candidates, numbered from `first` up.
Amount bestExtension(const Problem& problem, std::vector<int> sites, int count, int first = 0) {
    if (count == 0) return problem.evaluate(sites).benefit;
    Amount best = std::numeric_limits<Amount>::min();
    for (int site = first; site < problem.siteCount(); ++site) {
        if (problem.site(site).status != Status::Candidate || std::ranges::count(sites, site) > 0) continue;
        sites.push_back(site);
        best = std::max(best, bestExtension(problem, sites, count - 1, site + 1));
        sites.pop_back();
    }
    return best;
}

TEST(Increment, EachStepAddsTheBestGroup) {
    for (unsigned seed = 0; seed < 400; ++seed) {
        const Problem problem = mixedProblem(seed, 16);
        for (const int step : {1, 2, 3}) {
            const std::vector<int> order = orderByIncrement(problem, step, {}, {});
            for (int k = problem.smallestSize(), count = 0; k < problem.largestSize(); k += count) {
                count = std::min(k == 0 ? std::max(step, 2) : step, problem.largestSize() - k);
                ASSERT_EQ(problem.evaluate({order.begin(), order.begin() + k + count}).benefit,
                          bestExtension(problem, {order.begin(), order.begin() + k}, count))
                    << "seed " << seed << ", step " << step << ", k " << k;
            }
        }
    }
}

TEST(Increment, LargerStepsSeePastTheBestPair) {
    const Problem problem = fourSiteExample();
    EXPECT_EQ(orderByIncrement(problem, 1, {}, {})[1], 3);
    EXPECT_EQ(orderByIncrement(problem, 3, {}, {}).back(), 3);
}

TEST(Shift, NoShiftPaysAtAnySize) {
    for (unsigned seed = 0; seed < 400; ++seed) {
        const Problem problem = mixedProblem(seed, 12);
        const ShiftedNetworks shifted = findShiftedNetworks(problem);
        ASSERT_EQ(std::ssize(shifted.benefits), problem.largestSize());
        for (int k = std::max(1, problem.smallestSize()); k <= problem.largestSize(); ++k) {
            const Network network = shifted.network(problem, k);
            ASSERT_EQ(network.size(), k);
            EXPECT_EQ(network.benefit, shifted.benefits[k - 1]);
            EXPECT_THAT(network.sites, testing::IsSupersetOf(problem.sitesWith(Status::Required)));
            for (const int leaver : network.sites) {
                ASSERT_NE(problem.site(leaver).status, Status::Excluded);
                if (problem.site(leaver).status == Status::Required) continue;
                std::vector<int> rest = network.sites;
                std::erase(rest, leaver);
                ASSERT_EQ(bestExtension(problem, rest, 1), network.benefit) << "seed " << seed << ", k " << k;
            }
        }
    }
}

TEST(Shift, LeavesTheNestingInTheFourSiteExample) {
    const Problem problem = fourSiteExample();
    const ShiftedNetworks shifted = findShiftedNetworks(problem);
    EXPECT_THAT(shifted.network(problem, 2).sites, testing::ElementsAre(1, 3));
    EXPECT_THAT(shifted.network(problem, 3).sites, testing::ElementsAre(0, 1, 2));
}

TEST(Shift, StillReachesEverySizeWhenStopped) {
    EXPECT_THAT(findShiftedNetworks(fourSiteExample(), alreadyStopped()).benefits,
                testing::ElementsAre(0, 7, 13, 24));
}

}  // namespace
}  // namespace waypost::test
