#include "solve/search/sweeping.h"

#include "tests/support/generators.h"

#include <gmock/gmock.h>

namespace waypost::test {
namespace {

TEST(Sweeping, GetsFromAnyStartToAboutTheBestNetwork) {
    const Problem problem = makeProblem(sparsePostcodeStudy(400, 8), {});
    std::vector<int> start;
    for (int site = 0; site < 400; site += 2) start.push_back(site);
    const Network first = problem.evaluate(start);
    for (const bool byCost : {false, true}) {
        const Landscape landscape(problem, byCost ? Weighing::ByCost : Weighing::BySite, {});
        const Subproblem core(landscape, {}, landscape.order().sites(), {});
        const Goal goal =
            byCost ? Goal{Goal::Kind::AtMost, first.cost} : Goal{Goal::Kind::Exactly, first.size()};
        const Sweeping sweeping{200, 0.3, 1};
        const Network found = problem.evaluate(annealBySweeps(core, goal, start, sweeping, {}));

        EXPECT_NEAR(byCost ? found.cost : found.size(), goal.capacity, 0.03 * goal.capacity);
        EXPECT_LT(first.benefit, 0.6 * landscape.bound(goal));
        EXPECT_GT(found.benefit, 0.95 * landscape.bound(goal));
        EXPECT_EQ(problem.evaluate(annealBySweeps(core, goal, start, sweeping, {})), found);
        EXPECT_EQ(problem.evaluate(annealBySweeps(core, goal, start, sweeping, Control{}.limitedTo(0))),
                  first);
    }
}

TEST(Sweeping, LeavesAStartThatEarnsNothingAsItIs) {
    const Problem problem(std::vector<Problem::SiteTerms>(4), std::vector<Problem::Link>{{0, 1, 5}});
    const Landscape landscape(problem, Weighing::BySite, {});
    const Subproblem core(landscape, {}, landscape.order().sites(), {});
    const std::vector<int> start{2, 3};
    EXPECT_EQ(annealBySweeps(core, {Goal::Kind::Exactly, 2}, start, {10, 0.3, 1}, {}), start);
}

}  // namespace
}  // namespace waypost::test
