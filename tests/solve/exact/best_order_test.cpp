#include "solve/best_order/best_order.h"

#include "solve/best_order/beam.h"
#include "solve/best_order/reinsertion.h"
#include "tests/support/enumeration.h"
#include "tests/support/generators.h"

#include <gmock/gmock.h>

#include <algorithm>
#include <random>

namespace waypost::test {
namespace {

Amount areaByEvaluation(const Problem& problem, const std::vector<int>& order) {
    Amount area = 0;
    for (int k = problem.smallestSize(); k <= std::ssize(order); ++k) {
        area += problem.evaluate({order.begin(), order.begin() + k}).benefit;
    }
    return area;
}

std::vector<int> shuffledOrder(const Problem& problem, unsigned seed) {
    std::vector<int> order = problem.sitesWith(Status::Required);
    std::vector<int> candidates = problem.sitesWith(Status::Candidate);
    std::ranges::shuffle(candidates, std::mt19937(seed));
    order.insert(order.end(), candidates.begin(), candidates.end());
    return order;
}

TEST(BestOrder, AgreesWithTheRecursionOverAllSubsets) {
    for (unsigned seed = 0; seed < 600; ++seed) {
        SCOPED_TRACE(seed);
        const Problem problem = smallProblem(seed, {.mostSites = 11, .negativeBenefits = seed % 3 == 0});
        const Amount optimum = bestArea(problem);
        const std::vector<int> seeded = shuffledOrder(problem, seed);

        const BestOrder best = findBestOrder(problem, {seeded}, {});
        EXPECT_THAT(best.sites, testing::UnorderedElementsAreArray(seeded));
        EXPECT_EQ(areaByEvaluation(problem, best.sites), optimum);
        EXPECT_EQ(Amount(best.bound), optimum);
        EXPECT_GE(Amount(quickAreaBound(problem, {})), optimum);

        const BestOrder stopped = findBestOrder(problem, {best.sites}, Control{}.limitedTo(0));
        EXPECT_EQ(areaByEvaluation(problem, stopped.sites), optimum);
        EXPECT_GE(Amount(stopped.bound), optimum);
    }
}

// From a bad order and with slack ceilings, so that the beam overflows and has to widen.
TEST(BestOrder, TheBeamAloneFindsAndProvesIt) {
    for (unsigned seed = 0; seed < 120; ++seed) {
        const Problem problem =
            smallProblem(seed, {.mostSites = 13, .negativeBenefits = seed % 2 == 0, .statuses = false});
        const std::vector<Network> networks = allNetworks(problem);
        std::vector<Amount> ceilings;
        for (int k = 0; k <= problem.siteCount(); ++k) {
            ceilings.push_back(bestBenefitOfSize(networks, k) +
                               (k % problem.siteCount() == 0 ? 0 : seed % 3));
        }
        std::vector<int> order = shuffledOrder(problem, seed);
        const Amount optimum = bestArea(problem);
        EXPECT_EQ(Amount(orderByBeam(problem, ceilings, order, {})), optimum) << seed;
        EXPECT_EQ(Amount(sumOfBeginnings(problem, order)), optimum) << seed;
    }
}

}  // namespace
}  // namespace waypost::test
