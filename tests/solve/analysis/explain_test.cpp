#include "solve/analysis/explain.h"

#include "tests/support/enumeration.h"
#include "tests/support/problems.h"

#include <gmock/gmock.h>

#include <cmath>

namespace waypost::test {
namespace {

using testing::ElementsAre;
using testing::FieldsAre;

bool has(const Network& network, int site) {
    return std::ranges::binary_search(network.sites, site);
}

TEST(Explain, WhatASiteAddsIsTheChangeInBenefit) {
    for (unsigned seed = 0; seed < 100; ++seed) {
        const Problem problem = mixedProblem(seed);
        const std::vector<Network> networks = allNetworks(problem);
        const Network& network = networks[seed % networks.size()];
        for (int site = 0; site < problem.siteCount(); ++site) {
            std::vector<int> other = network.sites;
            if (std::erase(other, site) == 0) other.push_back(site);
            const SiteExplanation why = explainSite(problem, {}, network, site);
            EXPECT_EQ(why.equipped, has(network, site));
            EXPECT_EQ(why.adds,
                      (problem.evaluate(other).benefit - network.benefit) * (why.equipped ? -1 : 1));
        }
    }
}

TEST(Explain, ASiteIsInJustBelowItsLimitAndOutJustAbove) {
    for (unsigned seed = 0; seed < 100; ++seed) {
        const Problem problem = smallProblem(seed);
        const auto limits = stayingLimits(findRegimes(problem), problem.siteCount());
        const auto isInAt = [&](int site, double penalty) {
            return has(solve(problem, {Question::Kind::Penalty, penalty}).network, site);
        };
        for (int site = 0; site < problem.siteCount(); ++site) {
            if (!limits[site]) {
                EXPECT_FALSE(isInAt(site, 0));
            } else if (std::isinf(*limits[site])) {
                EXPECT_EQ(problem.site(site).status, Status::Required);
            } else {
                EXPECT_TRUE(isInAt(site, *limits[site] * 0.999));
                EXPECT_FALSE(isInAt(site, *limits[site] * 1.001));
            }
        }
    }
}

TEST(Explain, PartnersComeStrongestFirstWhateverTheirSign) {
    const Problem problem = problemOf(4, [](int i, int j) {
        return i == 0 ? std::array{0, 2, -9, 5}[j] : 0;
    });
    EXPECT_THAT(explainSite(problem, {}, problem.evaluate({3}), 0, 2).partners,
                ElementsAre(FieldsAre(2, -9, false), FieldsAre(3, 5, true)));
}

TEST(Explain, TheCostOfForcingMatchesEnumeration) {
    for (unsigned seed = 0; seed < 100; ++seed) {
        const Problem problem = mixedProblem(seed, 7);
        const Question question{Question::Kind::Penalty, static_cast<double>(seed % 4)};
        const Network plan = solve(problem, question).network;
        for (int site = 0; site < problem.siteCount(); ++site) {
            std::optional<double> best;
            for (const Network& other : allNetworks(problem.withStatus(site, Status::Candidate))) {
                const double objective = objectiveOf(problem, question, other);
                if (has(other, site) != has(plan, site)) best = std::max(best.value_or(objective), objective);
            }
            const std::optional<Forcing> forcing = forceSite(problem, question, plan, site);
            ASSERT_EQ(forcing.has_value(), best.has_value()) << seed;
            if (!forcing || !best) continue;
            EXPECT_EQ(forcing->cost, objectiveOf(problem, question, plan) - *best);
            EXPECT_THAT(has(plan, site) ? forcing->leaving : forcing->entering, testing::Contains(site));
        }
    }
}

TEST(Explain, ForcingRespectsABudgetAndCountsCostsUnderAMargin) {
    const Problem problem({{.cost = 1}, {.cost = 1}, {.cost = 30}},
                          std::vector<Problem::Link>{{0, 1, 5}, {1, 2, 9}});
    const Network plan = problem.evaluate({0, 1});
    EXPECT_FALSE(forceSite(problem, {Question::Kind::Budget, 10}, plan, 2));
    EXPECT_EQ(forceSite(problem, {Question::Kind::Margin, 2}, plan, 2).value_or(Forcing{}).cost, 30 - 2 * 9);
}

}  // namespace
}  // namespace waypost::test
