#include "solve/frontier/frontier_data.h"
#include "solve/frontier/open_searches.h"
#include "tests/support/enumeration.h"
#include "tests/support/flat_problem.h"
#include "tests/support/generators.h"

#include <gmock/gmock.h>
#include <waypost/frontier.h>
#include <waypost/solve.h>

#include <random>

namespace waypost::test {
namespace {

void expectRealAndBounded(const Problem& problem, const Frontier& frontier,
                          const std::vector<Amount>& optima) {
    ASSERT_EQ(frontier.points().size(), optima.size());
    for (const FrontierPoint& point : frontier.points()) {
        const Network network = frontier.network(point.k);
        EXPECT_EQ(network.size(), point.k);
        EXPECT_EQ(network, problem.evaluate(network.sites));
        EXPECT_LE(point.benefit, optima[point.k - problem.smallestSize()]) << "k = " << point.k;
        EXPECT_GE(point.bound, optima[point.k - problem.smallestSize()]) << "k = " << point.k;
    }
}

TEST(Frontier, AgreesWithEnumerationAtEveryStage) {
    for (unsigned seed = 0; seed < 600; ++seed) {
        SCOPED_TRACE(seed);
        const Problem problem = smallProblem(seed, {.mostSites = 12, .negativeBenefits = seed % 3 == 0});
        const std::vector<Network> networks = allNetworks(problem);
        std::vector<Amount> optima;
        for (int k = problem.smallestSize(); k <= problem.largestSize(); ++k) {
            optima.push_back(bestBenefitOfSize(networks, k));
        }

        const auto check = [&](const Frontier& frontier) { expectRealAndBounded(problem, frontier, optima); };
        check(findFrontier(problem, Control{}.limitedTo(0)));
        EXPECT_EQ(findFrontier(problem, {}, {.update = check}).provenCount(), std::ssize(optima));
    }
}

// Random links of one unit: hard for its size, and with many best networks.
Problem tiedProblem(int siteCount) {
    std::mt19937 random(7);
    std::vector<Problem::Link> links;
    for (int site = 0; site < siteCount; ++site) {
        for (int other = 0; other < site; ++other) {
            if (random() % 4 == 0) links.push_back({site, other, 1});
        }
    }
    return {std::vector<Problem::SiteTerms>(siteCount), links};
}

TEST(Frontier, IsTheSameWhateverTheThreadsAndTheFocus) {
    const Problem problem = tiedProblem(36);
    const Frontier alone = findFrontier(problem, {.threads = 1});
    const Frontier together = findFrontier(problem, {.threads = 3}, {.focus = [] { return 17; }});
    for (int k = 0; k <= problem.siteCount(); ++k) EXPECT_EQ(alone.network(k), together.network(k));

    const Question question{Question::Kind::Size, 20};
    EXPECT_EQ(solve(problem, question, {.threads = 1}).network,
              solve(problem, question, {.threads = 3}).network);
}

TEST(Frontier, KeepsItsBestAndItsBoundsWhenStoppedAnywhere) {
    const Problem problem = makeProblem(clusteredStudy(90), {});
    const Frontier full = findFrontier(problem);
    std::vector<Amount> optima;
    for (const FrontierPoint& point : full.points()) {
        ASSERT_TRUE(point.proven());
        EXPECT_EQ(point.benefit, solve(problem, {Question::Kind::Size, double(point.k)}).network.benefit);
        optima.push_back(point.benefit);
    }
    for (double seconds = 1e-5; seconds < 0.1; seconds *= 2) {
        expectRealAndBounded(problem, findFrontier(problem, Control{}.limitedTo(seconds)), optima);
    }
}

TEST(Frontier, GoesOnFromAnEarlierSearch) {
    const Study study = clusteredStudy(40);
    for (const Assumptions& assumptions : {Assumptions{}, Assumptions{.rules = {{Spacing{20}}}}}) {
        const Problem problem = makeProblem(study, assumptions);
        const Frontier full = findFrontier(problem);
        std::vector<Amount> optima;
        for (const FrontierPoint& point : full.points()) optima.push_back(point.benefit);

        std::vector<Frontier> shown;
        const auto keep = [&](const Frontier& frontier) { shown.push_back(frontier); };
        (void)findFrontier(problem, {}, {.update = keep});
        const Frontier first = shown.front();
        ASSERT_LT(first.provenCount(), full.provenCount());
        const Frontier finished = findFrontier(problem, {}, {.earlier = first});
        expectRealAndBounded(problem, finished, optima);
        EXPECT_EQ(finished.provenCount(), full.provenCount());

        shown.clear();
        (void)findFrontier(problem, {}, {.update = keep, .earlier = full});
        expectRealAndBounded(problem, shown.front(), optima);
        EXPECT_EQ(shown.front().provenCount(), full.provenCount());
    }
}

TEST(Frontier, ContinuesTheOpenSearchesWhereverTheyWereStopped) {
    for (const Problem& problem : {makeProblem(clusteredStudy(90), {}), flatProblem(34, 1)}) {
        std::vector<Amount> optima;
        const Frontier full = findFrontier(problem);
        for (const FrontierPoint& point : full.points()) optima.push_back(point.benefit);

        FrontierWatcher watcher{.focus = [] { return 17; }};
        const Landscape* landscape = nullptr;
        for (double seconds = 1e-4; !watcher.earlier || watcher.earlier->provenCount() < full.provenCount();
             seconds *= 1.1) {
            const Frontier frontier = findFrontier(problem, Control{}.limitedTo(seconds), watcher);
            expectRealAndBounded(problem, frontier, optima);
            if (const auto& open = frontier.data().openSearches) {
                if (!landscape) landscape = open->landscape.get();
                EXPECT_EQ(open->landscape.get(), landscape);
            }
            watcher.earlier = frontier;
        }
    }
}

TEST(Frontier, KeepsTheBranchesOfSizesThatItCouldNotProve) {
    const Problem problem = tiedProblem(150);
    const auto hasBranches = [](const Frontier& frontier) {
        const auto& open = frontier.data().openSearches;
        return open &&
               std::ranges::any_of(open->ofSizes, [](const auto& each) { return each.second.branched(); });
    };
    Frontier first;
    for (double seconds = 0.01; !hasBranches(first); seconds *= 2)
        first = findFrontier(problem, Control{}.limitedTo(seconds));
    const Frontier second = findFrontier(problem, Control{}.limitedTo(0), {.earlier = first});
    ASSERT_NE(second.data().openSearches, nullptr);
    for (const auto& [size, search] : first.data().openSearches->ofSizes) {
        const Search& continued = second.data().openSearches->ofSizes.at(size);
        EXPECT_EQ(continued.branched(), search.branched());
        EXPECT_EQ(continued.bound(), search.bound());
    }
    EXPECT_EQ(findFrontier(tiedProblem(150), Control{}.limitedTo(0), {.earlier = first}).data().openSearches,
              nullptr);
}

TEST(Frontier, ProvesTheSizeOnScreenWhileOthersStayOpen) {
    std::stop_source stop;
    const FrontierWatcher watcher{.focus = [] { return 146; },
                                  .update =
                                      [&](const Frontier& frontier) {
                                          if (frontier.point(146).proven()) stop.request_stop();
                                      }};
    const Frontier frontier = findFrontier(tiedProblem(150), {.stop = stop.get_token()}, watcher);
    EXPECT_TRUE(frontier.point(146).proven());
    EXPECT_FALSE(frontier.point(60).proven());
}

}  // namespace
}  // namespace waypost::test
