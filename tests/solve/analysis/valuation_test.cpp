#include "solve/analysis/valuation.h"

#include "tests/support/generators.h"

#include <gmock/gmock.h>

#include <random>

namespace waypost::test {
namespace {

TEST(Valuation, IsTheSameWhicheverNetworkWasValuedBefore) {
    const Study study = test::clusteredStudy(12);
    for (const Assumptions& assumptions :
         {Assumptions{}, Assumptions{.countLocalVolume = true, .reach = 40}}) {
        const Problem problem = makeProblem(study, assumptions);
        for (const std::vector<int>& sites : {std::vector{0, 1, 2, 3}, {0, 1, 2, 7, 9}, {1, 2, 7}, {4}, {}}) {
            const Valuation valuation(problem, sites);
            const Valuation first(makeProblem(study, assumptions), sites);
            EXPECT_EQ(valuation.benefit(), problem.evaluate(sites).benefit);
            EXPECT_EQ(valuation.servedLinkCount(), first.servedLinkCount());
            for (int site = 0; site < problem.siteCount(); ++site)
                EXPECT_EQ(valuation.adds(site), first.adds(site));
        }
    }
}

TEST(Valuation, WhatASiteAddsIsTheDifferenceThatItMakesAsTheNetworkChanges) {
    for (unsigned seed = 0; seed < 30; ++seed) {
        Study study = clusteredStudy(12, seed);
        study.coordinates = Coordinates::Planar;
        std::mt19937 random(seed);
        for (Site& site : study.sites) {
            site.position = Position{static_cast<double>(random() % 10), static_cast<double>(random() % 10)};
            site.benefit = static_cast<double>(random() % 5);
        }
        Assumptions assumptions{.countLocalVolume = true};
        if (seed % 3 > 0) assumptions.reach = 2.0 * (seed % 3);
        const Problem problem = makeProblem(study, assumptions);

        Valuation valuation(problem);
        for (int round = 0; round < 5; ++round) {
            std::vector<int> sites;
            for (int site = 0; site < problem.siteCount(); ++site) {
                if (random() % 3 == 0) sites.push_back(site);
            }
            valuation.setNetwork(sites);
            const std::vector<int> reached = problem.reached(sites);
            for (int site = 0; site < problem.siteCount(); ++site) {
                std::vector<int> without = sites;
                std::erase(without, site);
                std::vector<int> with = without;
                with.push_back(site);
                ASSERT_EQ(valuation.adds(site),
                          problem.evaluate(with).benefit - problem.evaluate(without).benefit)
                    << seed;
                ASSERT_EQ(valuation.isReached(site), std::ranges::binary_search(reached, site));
            }
        }
    }
}

}  // namespace
}  // namespace waypost::test
