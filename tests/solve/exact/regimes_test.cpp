#include "solve/questions/find_regimes.h"
#include "solve/regimes/blocks.h"
#include "solve/regimes/mending.h"
#include "solve/regimes/reference_blocks.h"
#include "tests/solve/exact/oracle.h"
#include "tests/support/enumeration.h"
#include "tests/support/generators.h"

#include <gmock/gmock.h>
#include <waypost/error.h>
#include <waypost/regimes.h>

#include <cmath>
#include <random>

namespace waypost::test {
namespace {

Amount weightOn(RegimeAxis axis, const Regime& regime) {
    return axis == RegimeAxis::Penalty ? regime.k : regime.cost;
}

// Each regime must be the smallest best network inside its range, and no network may rise above a breakpoint.
void expectRegimesOfEnumeration(const Problem& problem, RegimeAxis axis) {
    const Regimes regimes = findRegimes(problem, axis);
    const std::vector<Network> networks = allNetworks(problem);
    const bool byCost = axis == RegimeAxis::Margin;
    ASSERT_TRUE(regimes.proven);
    EXPECT_EQ(regimes.network(0).sites, problem.sitesWith(Status::Required));

    std::vector<Rate> breakpoints{{1, 0}};
    for (std::size_t index = 1; index < regimes.list.size(); ++index) {
        const Regime& before = regimes.list[index - 1];
        const Regime& regime = regimes.list[index];
        breakpoints.push_back(
            {regime.benefit - before.benefit, weightOn(axis, regime) - weightOn(axis, before)});
    }
    breakpoints.push_back({0, 1});

    for (int index = 0; index < std::ssize(regimes.list); ++index) {
        const Network network = regimes.network(index);
        EXPECT_EQ(network, problem.evaluate(network.sites));
        const Rate high = breakpoints[index];
        const Rate low = breakpoints[index + 1];
        if (index == 0 && low.weight == 0) continue;
        ASSERT_TRUE(low < high);
        for (const Rate price : {low, Rate{high.benefit + low.benefit, high.weight + low.weight}}) {
            const Network& best = bestAtPrice(networks, price, byCost);
            EXPECT_TRUE(surplusOf(network, price, byCost) == surplusOf(best, price, byCost));
            if (low < price) {
                EXPECT_EQ(network.size(), best.size());
            }
        }
    }
}

TEST(Regimes, AgreeWithEnumeration) {
    for (unsigned seed = 0; seed < 1200; ++seed) {
        SCOPED_TRACE(seed);
        const Problem problem = smallProblem(seed, {.negativeBenefits = seed % 3 == 0});
        expectRegimesOfEnumeration(problem, RegimeAxis::Penalty);
        expectRegimesOfEnumeration(problem, RegimeAxis::Margin);
    }
}

TEST(Regimes, StayExactNearTheLargestTotals) {
    for (unsigned seed = 0; seed < 200; ++seed) {
        SCOPED_TRACE(seed);
        const Problem problem = magnified(smallProblem(seed, {.negativeBenefits = seed % 3 == 0}), seed);
        expectRegimesOfEnumeration(problem, RegimeAxis::Penalty);
        expectRegimesOfEnumeration(problem, RegimeAxis::Margin);
    }
}

std::vector<std::vector<int>> sitesByBlock(const Blocks& blocks) {
    std::vector<std::vector<int>> groups;
    auto next = blocks.order.begin();
    for (const Block& block : blocks.list) {
        std::vector<int>& group = groups.emplace_back(next, next + block.size);
        std::ranges::sort(group);
        next += block.size;
    }
    return groups;
}

TEST(Regimes, TunedBlocksEqualThoseOfLemon) {
    for (unsigned seed = 0; seed < 6; ++seed) {
        for (const Study& study :
             {denseNationalStudy(120, seed), clusteredStudy(200, seed), sparsePostcodeStudy(900, 3, seed)}) {
            const Problem problem =
                makeProblem(study, {}).withStatus(3, Status::Required).withStatus(5, Status::Excluded);
            for (const std::vector<Amount>& weights : {unitWeights(problem), costWeights(problem)}) {
                const Blocks tuned =
                    findBlocks(problem, weights, {.threads = 1 + static_cast<int>(seed % 3)});
                const Blocks reference = findReferenceBlocks(problem, weights);
                ASSERT_EQ(sitesByBlock(tuned), sitesByBlock(reference)) << "seed " << seed;
                for (std::size_t index = 0; index < tuned.list.size(); ++index) {
                    EXPECT_EQ(tuned.list[index].rate.benefit, reference.list[index].rate.benefit);
                }
            }
        }
    }
}

void expectMendingToFindTheBlocks(const Problem& problem, const std::vector<Amount>& weights,
                                  const std::vector<int>& order) {
    Blocks guess{order};
    const std::vector<int> places = placesOf(problem, order);
    for (const int site : order) guess.list.push_back({1, {loadAt(problem, places, site), weights[site]}});
    const Blocks mended = mendBlocks(problem, weights, guess, {});
    const Blocks reference = findReferenceBlocks(problem, weights);
    ASSERT_EQ(sitesByBlock(mended), sitesByBlock(reference));
    for (std::size_t index = 0; index < mended.list.size(); ++index) {
        EXPECT_EQ(mended.list[index].rate.benefit, reference.list[index].rate.benefit);
    }
}

TEST(Regimes, MendingFindsTheBlocksFromAnyOrder) {
    for (unsigned seed = 0; seed < 500; ++seed) {
        SCOPED_TRACE(seed);
        const Problem problem = seed % 50 == 0 ? makeProblem(sparsePostcodeStudy(400, 3, seed), {})
                                               : smallProblem(seed, {.mostSites = 30});
        std::vector<int> order = problem.sitesWith(Status::Candidate);
        std::ranges::shuffle(order, std::mt19937(seed));
        expectMendingToFindTheBlocks(problem, unitWeights(problem), order);
        expectMendingToFindTheBlocks(problem, costWeights(problem, 1), order);
    }
}

TEST(Regimes, MendingEndsAlongAChainThatGainsOneSiteARound) {
    std::vector<Problem::Link> links;
    for (int site = 1; site < 200; ++site) links.push_back({site - 1, site, site < 150 ? 4 : 2});
    const Problem chain(std::vector<Problem::SiteTerms>(200), links);
    expectMendingToFindTheBlocks(chain, unitWeights(chain), chain.sitesWith(Status::Candidate));
}

TEST(Regimes, AfterAChangeOfStatusOnASparseTableAreThoseOfAFreshStart) {
    const Problem plain = makeProblem(sparsePostcodeStudy(400, 3), {});
    const std::vector<int> order = findBlocks(plain, unitWeights(plain), {}).order;
    for (const int site : {order[0], order[1], order[40], order[399]}) {
        for (const Status status : {Status::Required, Status::Excluded}) {
            const Problem marked = plain.withStatus(site, status);
            for (const auto& [earlier, edited] : {std::pair(plain, marked), std::pair(marked, plain)}) {
                const Regimes fresh = findRegimes(edited);
                const Regimes again = findRegimesAfterEdit(edited, earlier, findRegimes(earlier), {});
                EXPECT_EQ(again.firstRegimeOfSites(400), fresh.firstRegimeOfSites(400));
                EXPECT_EQ(again.list.back().benefit, fresh.list.back().benefit);
            }
        }
    }
}

TEST(Regimes, AfterAnEditThatUpsetsADenseTableAreThoseOfAFreshStart) {
    Study study = denseNationalStudy(200);
    const Problem earlier = makeProblem(study, {});
    const Regimes before = findRegimes(earlier);
    const int last = before.list.back().added.back();
    study.flows.set(std::vector<Flow>{{last, before.list[1].added.front(), 1e9}});
    const Problem edited = makeProblem(study, {});
    const Regimes again = findRegimesAfterEdit(edited, earlier, before, {});
    EXPECT_TRUE(again.proven);
    EXPECT_EQ(again.firstRegimeOfSites(200), findRegimes(edited).firstRegimeOfSites(200));
    EXPECT_EQ(again.firstRegimeOfSites(200)[last], 1);
}

TEST(Regimes, ATypedBreakpointGivesTheSmallerNetwork) {
    // The pair earns 0.6, so it pays below a penalty of 0.3, which no double holds exactly.
    const Problem problem({{}, {}}, std::vector<Problem::Link>{{0, 1, 6}}, {1, 0});
    const Regimes regimes = findRegimes(problem);
    EXPECT_EQ(regimes.list[1].to, 0.3);
    EXPECT_EQ(regimes.indexAt(0.3), 0);
    EXPECT_EQ(regimes.indexAt(std::nextafter(0.3, 0.0)), 1);
    EXPECT_EQ(regimes.indexAt(1e-300), 1);
    EXPECT_EQ(regimes.indexAt(1e300), 0);
}

TEST(Regimes, PreferredSizesAreTheWidestAsRatios) {
    const Problem problem({{1000}, {500}, {10}, {1}, {0}}, {});
    EXPECT_THAT(findRegimes(problem).preferred(2), testing::ElementsAre(2, 3));
}

TEST(Regimes, PreferredSizesDifferByATenth) {
    Regimes regimes;
    regimes.list = {{0, 0, 0, 900, INFINITY},
                    {10, 0, 0, 450, 900},
                    {99, 0, 0, 100, 450},
                    {100, 0, 0, 1, 100},
                    {101, 0, 0, 0, 1}};
    EXPECT_THAT(regimes.preferred(), testing::ElementsAre(3, 1));
}

TEST(Regimes, AStoppedSolveGivesRealNetworksAndNoProof) {
    for (unsigned seed = 0; seed < 300; ++seed) {
        const Problem problem = smallProblem(seed, {.negativeBenefits = seed % 2 == 0});
        for (const RegimeAxis axis : {RegimeAxis::Penalty, RegimeAxis::Margin}) {
            const Regimes regimes = findRegimes(problem, axis, Control{}.limitedTo(0));
            for (int index = 0; index < std::ssize(regimes.list); ++index) {
                EXPECT_EQ(regimes.network(index), problem.evaluate(regimes.network(index).sites)) << seed;
                EXPECT_LE(regimes.list[index].from, regimes.list[index].to) << seed;
            }
        }
    }
    const Problem large = makeProblem(clusteredStudy(60), {});
    EXPECT_FALSE(findRegimes(large, RegimeAxis::Penalty, Control{}.limitedTo(0)).proven);
}

TEST(Regimes, MarginsNeedCosts) {
    EXPECT_THROW((void)findRegimes(Problem({{}, {}}, {}), RegimeAxis::Margin), InputError);
}

TEST(Regimes, AfterAnEditAreThoseOfAFreshStart) {
    for (unsigned seed = 0; seed < 400; ++seed) {
        const Problem before = smallProblem(seed, {.mostSites = 24});
        const int count = before.siteCount();
        if (count < 2) continue;
        std::mt19937 random(seed);
        const auto anySite = [&] { return static_cast<int>(random() % count); };
        std::vector<Problem::SiteTerms> sites;
        std::vector<Problem::Link> links;
        const int first = anySite();
        const int second = anySite();
        for (int site = 0; site < count; ++site) {
            sites.push_back(before.site(site));
            sites.back().cost = sites.back().cost.value_or(0) + seed % 2;
            for (int other = 0; other < site; ++other)
                links.push_back({site, other, before.linkBenefit(site, other)});
        }
        const Problem earlier(sites, links);
        for (Problem::Link& link : links) {
            if (link.first == std::max(first, second) && link.second == std::min(first, second)) {
                link.benefit = Amount(random() % 3) * (link.benefit + 2);
            }
        }
        sites[anySite()].benefit += Amount(random() % 5) - 2;
        sites[anySite()].cost = Amount(1 + random() % 9);
        if (seed % 3 == 0) sites[anySite()].status = static_cast<Status>(random() % 3);
        const Problem edited(sites, links);
        for (const RegimeAxis axis : {RegimeAxis::Penalty, RegimeAxis::Margin}) {
            const Regimes fresh = findRegimes(edited, axis);
            const Regimes again = findRegimesAfterEdit(edited, earlier, findRegimes(earlier, axis), {});
            ASSERT_TRUE(again.proven);
            ASSERT_EQ(again.list.size(), fresh.list.size()) << seed;
            for (int index = 0; index < std::ssize(fresh.list); ++index) {
                ASSERT_EQ(again.network(index), fresh.network(index)) << seed;
                ASSERT_EQ(again.list[index].from, fresh.list[index].from) << seed;
            }
            if (axis == RegimeAxis::Margin) continue;
            ASSERT_EQ(blocksOfRegimes(edited, again, {}).order,
                      findBlocks(edited, unitWeights(edited), {}).order);
        }
    }
}

}  // namespace
}  // namespace waypost::test
