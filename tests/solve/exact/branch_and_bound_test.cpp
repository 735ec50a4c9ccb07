#include "solve/search/branch_and_bound.h"

#include "solve/search/dominance.h"
#include "tests/solve/exact/oracle.h"
#include "tests/support/enumeration.h"
#include "tests/support/generators.h"

#include <gmock/gmock.h>
#include <waypost/solve.h>

// In a whole solve the tabu walk finds a small problem's optimum first, and would hide a bound that is too
// low. Here the proof has to find it alone, with the least possible room.
namespace waypost::test {
namespace {

Choice choiceOf(const Network& network, bool byCost) {
    return {network.sites, network.benefit, byCost ? network.cost : network.size()};
}

/// Proves in the smallest slices, so that every branch is put aside and taken up again.
void proveInSlices(const Landscape& landscape, const Subproblem& core, Incumbent& incumbent) {
    const Control control;
    Effort first(1, control);
    std::vector<Branch> open = branchAndBound(core, {}, landscape.order(), incumbent, first);
    while (!open.empty()) {
        const Branch branch = open.back();
        open.pop_back();
        Effort slice(5000, control);
        const Subproblem part(landscape, landscape.order().unpack(branch.in), branch.open, control);
        for (Branch& left : branchAndBound(part, branch.prospect, landscape.order(), incumbent, slice)) {
            open.push_back(std::move(left));
        }
    }
}

void expectBestFromRunnerUp(const Problem& problem, const std::vector<Network>& networks, const Goal& goal,
                            bool byCost) {
    std::vector<Choice> allowed;
    for (const Network& network : networks) {
        if (goal.allows(choiceOf(network, byCost).weight)) allowed.push_back(choiceOf(network, byCost));
    }
    const auto rank = [&](const Choice& choice) {
        return std::pair(goal.price.surplus(choice.benefit, choice.weight),
                         goal.kind == Goal::Kind::Priced ? -std::ssize(choice.sites) : 0);
    };
    const auto best = rank(*std::ranges::max_element(allowed, {}, rank));
    std::erase_if(allowed, [&](const Choice& choice) { return rank(choice) == best; });
    if (allowed.empty()) return;

    Landscape landscape(problem, byCost ? Weighing::ByCost : Weighing::BySite, {});
    landscape.findGainLimits({});
    for (const bool reduceFirst : {false, true}) {
        Incumbent incumbent(goal, *std::ranges::max_element(allowed, {}, rank));
        const Landscape::Window window =
            reduceFirst ? landscape.window(incumbent) : Landscape::Window{{}, landscape.order().sites()};
        Subproblem core(landscape, window.in, window.open, {});
        ASSERT_TRUE(!reduceFirst || applyDominance(core, incumbent, {}));
        proveInSlices(landscape, core, incumbent);
        EXPECT_TRUE(rank(incumbent.choice()) == best)
            << "kind " << int(goal.kind) << ", reduced " << reduceFirst;
        EXPECT_EQ(problem.evaluate(incumbent.choice().sites).benefit, incumbent.choice().benefit);
    }
}

TEST(BranchAndBound, FindsTheOptimumFromTheRunnerUp) {
    for (unsigned seed = 0; seed < 700; ++seed) {
        SCOPED_TRACE(seed);
        Problem problem =
            smallProblem(seed, {.mostSites = 12, .negativeBenefits = seed % 2 == 0, .statuses = false});
        if (seed % 5 == 0) problem = magnified(problem, seed);
        const std::vector<Network> networks = allNetworks(problem);
        const Network& some = networks[std::mt19937(seed)() % networks.size()];
        const Amount oneFewer = bestBenefitOfSize(networks, std::max(some.size() - 1, 0));
        const Amount gain = std::abs(some.benefit);

        expectBestFromRunnerUp(problem, networks, {Goal::Kind::Exactly, some.size(), {}, oneFewer}, false);
        expectBestFromRunnerUp(problem, networks, {Goal::Kind::AtMost, some.cost}, true);
        expectBestFromRunnerUp(problem, networks, {Goal::Kind::Priced, 0, {gain, 1 + some.size()}}, false);
        expectBestFromRunnerUp(problem, networks, {Goal::Kind::Priced, 0, {gain, 1 + some.cost}}, true);
    }
}

// Too large to enumerate, so the optimum is the solver's own: with one unit to spare, it must be found again.
TEST(BranchAndBound, NeverCutsOffTheOptimumOfLargerTables) {
    const Assumptions farLinksLose{.measure = Measure::Profit, .profit = {.unitCostPerKm = 0.001}};
    for (const Problem& problem :
         {makeProblem(clusteredStudy(70), {}), makeProblem(denseNationalStudy(60), farLinksLose),
          makeProblem(sparsePostcodeStudy(120, 3), {})}) {
        for (int k = 2; k < problem.siteCount(); k += 7) {
            for (const bool byCost : {false, true}) {
                const Amount capacity = byCost ? 150 * k : k;
                const Question question{byCost ? Question::Kind::Budget : Question::Kind::Size,
                                        double(capacity)};
                const Amount optimum = solve(problem, question).network.benefit;
                const Landscape landscape(problem, byCost ? Weighing::ByCost : Weighing::BySite, {});
                Incumbent incumbent({byCost ? Goal::Kind::AtMost : Goal::Kind::Exactly, capacity},
                                    {{}, optimum - 1});
                proveInSlices(landscape, Subproblem(landscape, {}, landscape.order().sites(), {}), incumbent);
                EXPECT_EQ(incumbent.choice().benefit, optimum) << "k = " << k << ", by cost " << byCost;
            }
        }
    }
}

}  // namespace
}  // namespace waypost::test
