#include "solve/search/branch_and_bound.h"
#include "solve/semidefinite/vector_relaxation.h"
#include "solve/semidefinite/vector_search.h"
#include "tests/support/enumeration.h"
#include "tests/support/flat_problem.h"

#include <gmock/gmock.h>
#include <waypost/solve.h>

namespace waypost::test {
namespace {

constexpr std::int64_t ampleEffort = std::numeric_limits<std::int64_t>::max();

/// Links of one unit, of either sign, or so large that the last bits of a double decide.
Problem variedFlatProblem(int siteCount, unsigned seed) {
    if (seed % 3 == 0) return flatProblem(siteCount, seed);
    return seed % 3 == 1 ? flatProblem(siteCount, seed, -6, 9)
                         : flatProblem(siteCount, seed, 5'000'000'000'000, 5'000'000'000'002);
}

std::vector<Goal> goalsOfEachKind(const Problem& problem, unsigned seed) {
    const int size = 3 + int(seed % (problem.siteCount() - 5));
    const Amount perSite = std::max<Amount>(problem.totalBenefit() / problem.siteCount(), 1);
    return {
        {Goal::Kind::Exactly, size}, {Goal::Kind::AtMost, 22 * size}, {Goal::Kind::Priced, 0, {perSite, 22}}};
}

Weighing weighingOf(const Goal& goal) {
    return goal.kind == Goal::Kind::Exactly ? Weighing::BySite : Weighing::ByCost;
}

TEST(Semidefinite, TheBoundHoldsAtEveryRoundAndComesClose) {
    const Control control;
    int close = 0;
    for (unsigned seed = 0; seed < 40; ++seed) {
        const Problem problem = variedFlatProblem(10, seed);
        const std::vector<Network> networks = allNetworks(problem);
        for (const Goal& goal : goalsOfEachKind(problem, seed)) {
            const Landscape landscape(problem, weighingOf(goal), control);
            const Subproblem whole(landscape, {}, landscape.order().sites(), control);
            const Incumbent incumbent(goal, landscape.firstGuess(goal));
            std::vector<int> leftOut = incumbent.choice().sites;
            std::ranges::sort(leftOut);
            double best = -HUGE_VAL;
            for (const Network& network : networks) {
                const Amount weight = goal.kind == Goal::Kind::Exactly ? network.size() : network.cost;
                if (!goal.allows(weight) || network.sites == leftOut) continue;
                best = std::max(best, goal.objective(network.benefit, weight));
            }

            const SignProgram program(whole, incumbent);
            VectorRelaxation relaxation(program, whole, nullptr);
            Effort effort(ampleEffort, control);
            for (int round = 0; round < 30; ++round) {
                relaxation.advance(round, effort);
                ASSERT_FALSE(relaxation.bound().isBelow(best)) << seed << ", kind " << int(goal.kind);
            }
            close += relaxation.bound().isBelow(best + 2 * program.unit);
        }
    }
    EXPECT_GT(close, 90);
}

// The incumbent is one unit short of the optimum, so a bound that is too low by any amount loses it.
TEST(Semidefinite, TheSearchAgreesWithTheLinearOneInSlicesOfAnySize) {
    const Control control;
    for (unsigned seed = 0; seed < 9; ++seed) {
        const Problem problem = variedFlatProblem(32, seed);
        for (const Goal& goal : goalsOfEachKind(problem, 5 * seed + 6)) {
            const Landscape landscape(problem, weighingOf(goal), control);
            Incumbent linear(goal, landscape.firstGuess(goal));
            Effort effort(ampleEffort, control);
            const Subproblem whole(landscape, {}, landscape.order().sites(), control);
            ASSERT_TRUE(branchAndBound(whole, {}, landscape.order(), linear, effort).empty());
            if (linear.choice().sites.empty()) continue;  // The made-up incumbent has those sites.

            Incumbent incumbent(goal, {{}, linear.choice().benefit - 1, linear.choice().weight});
            std::vector<VectorBranch> branches{{{}, landscape.order().sites(), landscape.bound(goal)}};
            while (!branches.empty()) {
                Effort slice(seed % 2 == 0 ? 1 : 1'000'000, control);
                searchByVectors(branches, landscape, incumbent, slice);
            }
            const Choice& found = incumbent.choice();
            EXPECT_TRUE(goal.price.surplus(found.benefit - linear.choice().benefit,
                                           found.weight - linear.choice().weight) == 0)
                << seed << ", kind " << int(goal.kind);
            EXPECT_EQ(problem.evaluate(found.sites).benefit, found.benefit);
        }
    }
}

TEST(Semidefinite, ProvesAFlatTableTheSameOnAnyThreadsAndStopsWithAValidBound) {
    const Problem problem = flatProblem(80, 1);
    const Question question{Question::Kind::Size, 40};
    const Answer alone = solve(problem, question, {.threads = 1});
    ASSERT_TRUE(alone.proven);
    const auto expectBounded = [&](const Answer& answer) { EXPECT_GE(answer.bound, alone.objective); };
    EXPECT_EQ(solve(problem, question, {.threads = 3}, expectBounded).network, alone.network);
    for (const double seconds : {0.02, 0.05, 0.1})
        expectBounded(solve(problem, question, Control{}.limitedTo(seconds)));
}

}  // namespace
}  // namespace waypost::test
