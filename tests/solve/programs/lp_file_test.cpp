#include "solve/programs/programs.h"
#include "tests/support/enumeration.h"
#include "tests/support/problems.h"

#include <gmock/gmock.h>
#include <unistd.h>
#include <waypost/error.h>

#include <filesystem>
#include <fstream>
#include <sstream>

namespace waypost::test {
namespace {

std::vector<std::string> awkwardIds(const Problem& problem) {
    return std::vector<std::string>(problem.siteCount(), "Łódź\nEnd");
}

/// The optimum that glpsol finds, if it does.
std::optional<double> glpsolOptimum(const std::string& lp) {
    const std::string path = testing::TempDir() + "waypost-" + std::to_string(getpid());
    std::ofstream(path + ".lp") << lp;
    const std::string command = "glpsol --lp '" + path + ".lp' --write '" + path + ".sol' >/dev/null";
    EXPECT_EQ(std::system(command.c_str()), 0) << lp;

    // The line is "s mip ROWS COLUMNS STATUS OBJECTIVE".
    std::optional<double> optimum;
    std::ifstream solution(path + ".sol");
    for (std::string line; std::getline(solution, line);) {
        if (line.starts_with("s mip") && line.find(" o ") != std::string::npos) {
            optimum = std::stod(line.substr(line.rfind(' ')));
        }
    }
    for (const char* suffix : {".lp", ".sol"}) std::filesystem::remove(path + suffix);
    return optimum;
}

/// The objective of a quadratic LP file where exactly these sites' variables are 1.
double quadraticObjective(const std::string& lp, const std::vector<int>& sites) {
    const std::size_t start = lp.find("benefit:") + 8;
    std::istringstream words(lp.substr(start, lp.find("] / 2") - start));
    double total = 0;
    double term = 0;
    double weight = 1;
    for (std::string word; words >> word;) {
        if (word == "+" || word == "-") {
            total += term;
            term = word == "+" ? weight : -weight;
        } else if (word == "[") {
            term = 0;
            weight = 0.5;
        } else if (word == "^") {
            words >> word;
        } else if (word[0] == 'x') {
            term *= static_cast<double>(std::ranges::count(sites, std::stoi(word.substr(1)) - 1));
        } else if (word != "*") {
            term *= std::stod(word);
        }
    }
    return total + term;
}

TEST(LpFile, GlpsolFindsTheTrueOptimum) {
    for (unsigned seed = 0; seed < 30; ++seed) {
        const Problem problem = mixedProblem(seed);
        if (problem.largestSize() == 0) continue;
        const int k = (problem.smallestSize() + problem.largestSize() + 1) / 2;
        for (const Program program : {Program::Goldman, Program::Shier}) {
            EXPECT_THAT(
                glpsolOptimum(lpFile(problem, program, k, awkwardIds(problem))),
                testing::Optional(testing::DoubleNear(bestBenefitOfSize(allNetworks(problem), k), 1e-6)))
                << seed;
        }
    }
}

TEST(LpFile, IsInThePlannersUnits) {
    const Problem problem(std::vector<Problem::SiteTerms>(3),
                          std::vector<Problem::Link>{{0, 1, 125}, {1, 2, 50}}, {2, 0});
    EXPECT_EQ(glpsolOptimum(lpFile(problem, Program::Goldman, 2, awkwardIds(problem))), 1.25);
}

TEST(LpFile, TheQuadraticObjectiveIsTheBenefitOfEveryNetwork) {
    for (unsigned seed = 0; seed < 30; ++seed) {
        const Problem problem = mixedProblem(seed, 7);
        if (problem.largestSize() == 0) continue;
        const std::string lp =
            lpFile(problem, Program::Quadratic, problem.largestSize(), awkwardIds(problem));
        for (const Network& network : allNetworks(problem)) {
            ASSERT_EQ(quadraticObjective(lp, network.sites), network.benefit) << lp;
        }
    }
}

TEST(LpFile, RefusesWhatItCannotHold) {
    const Problem large(std::vector<Problem::SiteTerms>(mostSitesForLpFile + 1), {});
    EXPECT_THROW(std::ignore = lpFile(large, Program::Shier, 2, awkwardIds(large)), InputError);
    EXPECT_THROW(std::ignore = lpFile(fourSiteExample(), Program::Edmonds, 2, awkwardIds(large)), InputError);
    EXPECT_THROW(std::ignore = lpFile(fourSiteExample(), Program::Shier, 5, awkwardIds(large)), InputError);
}

}  // namespace
}  // namespace waypost::test
