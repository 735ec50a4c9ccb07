#include "solve/search/cut_search.h"

#include "tests/solve/exact/oracle.h"
#include "tests/support/enumeration.h"
#include "tests/support/generators.h"

#include <gmock/gmock.h>
#include <waypost/frontier.h>

namespace waypost::test {
namespace {

/// From the narrowest stretch and in the smallest slices, with a true bound after each.
void expectCutsToFind(Amount optimum, const Landscape& landscape, int size) {
    const Goal goal{Goal::Kind::Exactly, size};
    Incumbent incumbent(goal, landscape.firstGuess(goal));
    CutSearch search(landscape, size, 1);
    const Control control;
    while (search.bound() > incumbent.choice().benefit) {
        ASSERT_GE(search.bound(), optimum) << "size " << size;
        Effort slice(1, control);
        search.advance(landscape, incumbent, slice);
    }
    std::vector<int> sites = landscape.problem().sitesWith(Status::Required);
    sites.insert(sites.end(), incumbent.choice().sites.begin(), incumbent.choice().sites.end());
    EXPECT_EQ(std::ssize(incumbent.choice().sites), size);
    EXPECT_EQ(landscape.problem().evaluate(sites).benefit, optimum) << "size " << size;
    EXPECT_EQ(incumbent.choice().benefit, optimum);
}

TEST(CutSearch, AgreesWithEnumeration) {
    int searched = 0;
    for (unsigned seed = 0; seed < 900; ++seed) {
        SCOPED_TRACE(seed);
        const Problem small = smallProblem(seed, {.mostSites = 11, .negativeBenefits = seed % 5 == 0});
        const Problem problem = seed % 4 == 0 ? magnified(small, seed) : small;
        const Landscape landscape(problem, Weighing::BySite, {});
        ASSERT_EQ(landscape.suitsCuts(), !problem.hasNegativeLinks());
        if (!landscape.suitsCuts()) continue;
        const std::vector<Network> networks = allNetworks(problem);
        for (int k = problem.smallestSize() + 1; k < problem.largestSize(); ++k, ++searched) {
            expectCutsToFind(bestBenefitOfSize(networks, k), landscape, k - problem.smallestSize());
        }
    }
    EXPECT_GT(searched, 1000);
}

TEST(CutSearch, AgreesWithTheBoundOnPairs) {
    const Problem problem = makeProblem(sparsePostcodeStudy(400, 4), {});
    const Landscape landscape(problem, Weighing::BySite, {});
    const Frontier byPairs = findFrontier(problem);
    for (int size = 2; size < problem.siteCount(); ++size) {
        expectCutsToFind(byPairs.point(size).benefit, landscape, size);
    }
}

TEST(CutSearch, LosesNoNodeWhenStopped) {
    const Problem problem = makeProblem(sparsePostcodeStudy(400, 4), {});
    const Landscape landscape(problem, Weighing::BySite, {});
    const Frontier byPairs = findFrontier(problem);
    for (int size = 2; size < 60; ++size) {
        const Goal goal{Goal::Kind::Exactly, size};
        Incumbent incumbent(goal, landscape.firstGuess(goal));
        CutSearch search(landscape, size);
        for (double seconds = 0; search.bound() > incumbent.choice().benefit; seconds += 1e-5) {
            const Control brief = Control{}.limitedTo(seconds);
            Effort effort(1'000'000'000, brief);
            search.advance(landscape, incumbent, effort);
        }
        EXPECT_EQ(incumbent.choice().benefit, byPairs.point(size).benefit) << "size " << size;
    }
}

}  // namespace
}  // namespace waypost::test
