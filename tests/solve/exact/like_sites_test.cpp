#include "tests/support/enumeration.h"
#include "tests/support/generators.h"

#include <gmock/gmock.h>
#include <waypost/frontier.h>
#include <waypost/orders.h>
#include <waypost/regimes.h>
#include <waypost/solve.h>

#include <random>

namespace waypost::test {
namespace {

/// Sites of a few classes, where a pair's link depends only on the classes, and some sites differ a little.
Problem classProblem(int siteCount, int classCount, unsigned seed, int oddSites = 0) {
    std::mt19937 random(seed);
    std::vector<Amount> table(classCount * (classCount + 2));
    for (Amount& entry : table) entry = Amount(random() % 9) - 2;
    std::vector<Problem::SiteTerms> sites;
    std::vector<int> classes;
    std::vector<Problem::Link> links;
    for (int site = 0; site < siteCount; ++site) {
        const int own = classes.emplace_back(random() % classCount);
        const auto oddly = [&] { return Amount(site < oddSites ? random() % 2 : 0); };
        sites.push_back({table[own] + oddly(), table[classCount + own] + 2 + oddly()});
        for (int other = 0; other < site; ++other) {
            const auto [low, high] = std::minmax(own, classes[other]);
            links.push_back({site, other, table[(2 + low) * classCount + high] * 1'000'003 + oddly()});
        }
    }
    return {sites, links};
}

Study siteTable(int siteCount, const std::vector<double>& volumes) {
    std::mt19937 random(3);
    Study study{.sites = std::vector<Site>(siteCount), .flows = Flows(siteCount)};
    for (Site& site : study.sites) {
        site.volume = volumes[random() % volumes.size()];
        site.cost = 7 + *site.volume / 100;
    }
    return study;
}

TEST(LikeSites, RepeatedVolumesAreProvenAtEverySize) {
    for (const Estimate estimate : {Estimate::Proportional, Estimate::NonLocal}) {
        for (const Study& study : {siteTable(30, {100}), siteTable(120, {5000, 1700, 300})}) {
            const Problem problem = makeProblem(study, {.estimate = estimate});
            EXPECT_EQ(findFrontier(problem).provenCount(), problem.siteCount() + 1);
            EXPECT_TRUE(solve(problem, {Question::Kind::Size, 15}).proven);
            EXPECT_TRUE(solve(problem, {Question::Kind::Budget, 130}).proven);
            EXPECT_TRUE(solve(problem, {Question::Kind::Budget, 1500}).proven);
        }
    }
}

TEST(LikeSites, ClassesThatDoNotNestAreProvenToo) {
    for (unsigned seed = 0; seed < 5; ++seed) {
        EXPECT_EQ(findFrontier(classProblem(70, 3, seed)).provenCount(), 71);
    }
}

TEST(LikeSites, NearlyAlikeSitesAgreeWithEnumeration) {
    for (unsigned seed = 0; seed < 80; ++seed) {
        const Problem problem = classProblem(11, 1 + seed % 3, seed, seed % 5);
        const std::vector<Network> networks = allNetworks(problem);
        const Frontier frontier = findFrontier(problem);
        for (const FrontierPoint& point : frontier.points()) {
            ASSERT_EQ(point.bound, bestBenefitOfSize(networks, point.k)) << seed;
        }
    }
}

TEST(LikeSites, MarginRegimesTakeTheSmallestOfTiedNetworks) {
    for (unsigned seed = 0; seed < 3000; ++seed) {
        const Problem problem = smallProblem(seed, {.mostSites = 7, .negativeBenefits = true});
        const std::vector<Network> networks = allNetworks(problem);
        const Regimes regimes = findRegimes(problem, RegimeAxis::Margin);
        for (const Regime& regime : regimes.list) {
            for (const Network& network : networks) {
                const bool ties = network.benefit == regime.benefit && network.cost == regime.cost;
                ASSERT_TRUE(!ties || network.size() >= regime.k) << seed;
            }
        }
    }
}

TEST(LikeSites, IdleSitesPadNetworksAndOrders) {
    int provenOrders = 0;
    for (unsigned seed = 0; seed < 150; ++seed) {
        SCOPED_TRACE(seed);
        const Problem busy = smallProblem(seed, {.mostSites = 6, .negativeBenefits = true});
        std::vector<Problem::SiteTerms> sites(busy.siteCount() + 1 + seed % 3, {0, 2});
        std::vector<Problem::Link> links;
        for (int site = 0; site < busy.siteCount(); ++site) {
            sites[site] = busy.site(site);
            for (int other = 0; other < site; ++other)
                links.push_back({site, other, busy.linkBenefit(site, other)});
        }
        const Problem problem(sites, links);
        const std::vector<Network> networks = allNetworks(problem);
        const Frontier frontier = findFrontier(problem);
        ASSERT_EQ(frontier.provenCount(), problem.largestSize() - problem.smallestSize() + 1);
        for (const FrontierPoint& point : frontier.points()) {
            EXPECT_EQ(point.benefit, bestBenefitOfSize(networks, point.k));
            EXPECT_THAT(networks, testing::Contains(frontier.network(point.k)));
            EXPECT_EQ(frontier.network(point.k).size(), point.k);
        }
        const BuildOrder order = findBuildOrder(problem, OrderMethod::Best);
        EXPECT_EQ(order.area, double(bestArea(problem)));
        provenOrders += order.proven;
    }
    EXPECT_EQ(provenOrders, 150);
}

}  // namespace
}  // namespace waypost::test
