#include "solve/programs/programs.h"

#include "tests/support/enumeration.h"
#include "tests/support/problems.h"

#include <gmock/gmock.h>
#include <waypost/error.h>

namespace waypost::test {
namespace {

constexpr std::array exactPrograms{Program::Goldman, Program::Shier, Program::Quadratic, Program::Concave};
constexpr std::array allPrograms{Program::Goldman, Program::Shier, Program::Quadratic, Program::Concave,
                                 Program::Edmonds};

void expectSoundAnswer(const Answer& answer, const std::vector<Network>& networks, int k) {
    const Amount best = bestBenefitOfSize(networks, k);
    EXPECT_EQ(answer.network.size(), k);
    EXPECT_TRUE(std::ranges::count(networks, answer.network) == 1);
    EXPECT_EQ(answer.objective, answer.network.benefit);
    EXPECT_GE(answer.bound, best);
    EXPECT_EQ(answer.proven, answer.bound == answer.objective);
}

TEST(Programs, MatchEnumeration) {
    for (unsigned seed = 0; seed < 120; ++seed) {
        const Problem problem = mixedProblem(seed, 8);
        const std::vector<Network> networks = allNetworks(problem);
        for (int k = problem.smallestSize(); k <= problem.largestSize(); ++k) {
            for (const Program program : exactPrograms) {
                SCOPED_TRACE(testing::Message()
                             << "seed " << seed << ", k " << k << ", program " << static_cast<int>(program));
                const ProgramAnswer solved = solveProgram(problem, program, k);
                expectSoundAnswer(solved.answer, networks, k);
                EXPECT_TRUE(solved.answer.proven);
                if (program != Program::Concave) {
                    EXPECT_EQ(solved.optimum, bestBenefitOfSize(networks, k));
                }
            }
        }
    }
}

TEST(Programs, AgreeWithTheSearchOnComputedBenefits) {
    const Problem problem = makeProblem(clusteredStudy(18), {.measure = Measure::Service});
    const Amount best = solve(problem, {Question::Kind::Size, 6}).network.benefit;
    for (const Program program : exactPrograms) {
        EXPECT_EQ(solveProgram(problem, program, 6).answer.network.benefit, best);
    }
}

TEST(Programs, TheConcaveOptimumIsAConstantLessTheBenefit) {
    EXPECT_EQ(solveProgram(fourSiteExample(), Program::Concave, 3).optimum, 3 * 7 - 15);
}

TEST(Programs, EdmondsGivesATrueBound) {
    for (unsigned seed = 0; seed < 80; ++seed) {
        const Problem problem = mixedProblem(seed, 7);
        const std::vector<Network> networks = allNetworks(problem);
        for (int k = problem.smallestSize(); k <= problem.largestSize(); ++k) {
            SCOPED_TRACE(testing::Message() << "seed " << seed << ", k " << k);
            expectSoundAnswer(solveProgram(problem, Program::Edmonds, k).answer, networks, k);
        }
    }
}

TEST(Programs, EdmondsCutsOffAStar) {
    const Problem star = problemOf(4, [](int i, int) { return i == 0 ? 10 : 1; });
    const ProgramAnswer solved = solveProgram(star, Program::Edmonds, 3);
    EXPECT_GT(solved.cuts, 0);
    EXPECT_EQ(solved.answer.network.benefit, 21);
    EXPECT_TRUE(solved.answer.proven);
}

TEST(Programs, TwoTrianglesRefuteEdmondsConjecture) {
    const Problem triangles = problemOf(6, [](int i, int j) { return i / 3 == j / 3 ? 1 : 0; });
    const ProgramAnswer solved = solveProgram(triangles, Program::Edmonds, 4);
    EXPECT_EQ(solved.cuts, 0);
    EXPECT_THAT(solved.links, testing::AllOf(testing::SizeIs(6),
                                             testing::Each(testing::Field(&Problem::Link::benefit, 1))));
    EXPECT_EQ(solved.answer.bound, 6);
    EXPECT_EQ(bestBenefitOfSize(allNetworks(triangles), 4), 3);
    EXPECT_FALSE(solved.answer.proven);
}

TEST(Programs, KeepATrueBoundWhenStopped) {
    for (unsigned seed = 0; seed < 20; ++seed) {
        const Problem problem = mixedProblem(seed, 10);
        const std::vector<Network> networks = allNetworks(problem);
        const int k = (problem.smallestSize() + problem.largestSize()) / 2;
        for (const Program program : allPrograms) {
            for (const double seconds : {0.0, 0.002}) {
                expectSoundAnswer(solveProgram(problem, program, k, Control{}.limitedTo(seconds)).answer,
                                  networks, k);
            }
        }
    }
}

TEST(Programs, StateTheirLimitWhenTheyRefuse) {
    for (const Program program : allPrograms) {
        const Problem problem =
            problemOf(mostSitesFor(program) + 1, [](int, int j) { return j == 2 ? 1 : 0; });
        EXPECT_THAT([&] { std::ignore = solveProgram(problem, program, 2); },
                    testing::ThrowsMessage<InputError>(
                        testing::HasSubstr("at most " + std::to_string(mostSitesFor(program)))));
        EXPECT_TRUE(solveProgram(problem.withStatus(0, Status::Excluded), program, 2).answer.proven);
    }
}

}  // namespace
}  // namespace waypost::test
