#include "solve/core/certificate.h"

#include "tests/support/enumeration.h"
#include "tests/support/problems.h"

#include <gmock/gmock.h>

#include <utility>

namespace waypost::test {
namespace {

bool earlierTwoOfEveryThreeAreStrongest(const Problem& problem, const std::vector<int>& order) {
    for (std::size_t i = 0; i < order.size(); ++i) {
        for (std::size_t j = i + 1; j < order.size(); ++j) {
            for (std::size_t k = j + 1; k < order.size(); ++k) {
                const Amount others = std::max(problem.linkBenefit(order[i], order[k]),
                                               problem.linkBenefit(order[j], order[k]));
                if (problem.linkBenefit(order[i], order[j]) < others) return false;
            }
        }
    }
    return true;
}

TEST(Certificate, IsJohnsonsConditionOnEveryTableOfFourSites) {
    const std::vector<int> order{0, 1, 2, 3};
    for (int code = 0; code < 1 << 12; ++code) {
        int digits = code;
        const Problem problem =
            problemOf(4, [&](int, int) { return std::exchange(digits, digits / 4) % 4 - 1; });
        ASSERT_EQ(meetsJohnsonsCondition(problem, order), earlierTwoOfEveryThreeAreStrongest(problem, order))
            << code;
    }
}

TEST(Certificate, HoldsOnlyForOrdersThatAreOptimalAtEverySize) {
    int certified = 0;
    for (unsigned seed = 0; seed < 600; ++seed) {
        const Problem problem = mixedProblem(seed, 6);
        const std::vector<Network> networks = allNetworks(problem);
        std::vector<int> order = problem.sitesWith(Status::Required);
        for (const int site : problem.sitesWith(Status::Candidate)) order.push_back(site);
        do {
            if (!meetsJohnsonsCondition(problem, order)) continue;
            ++certified;
            for (int k = problem.smallestSize(); k <= problem.largestSize(); ++k) {
                ASSERT_EQ(problem.evaluate({order.begin(), order.begin() + k}).benefit,
                          bestBenefitOfSize(networks, k))
                    << seed;
            }
        } while (std::next_permutation(order.begin() + problem.smallestSize(), order.end()));
    }
    EXPECT_GT(certified, 100);
}

TEST(Certificate, IsWeakerThanMonotony) {
    // The last site has a stronger link to the second than to the first.
    const Problem problem(std::vector<Problem::SiteTerms>(3),
                          std::vector<Problem::Link>{{0, 1, 9}, {0, 2, 1}, {1, 2, 5}});
    EXPECT_TRUE(meetsJohnsonsCondition(problem, std::vector{0, 1, 2}));
}

}  // namespace
}  // namespace waypost::test
