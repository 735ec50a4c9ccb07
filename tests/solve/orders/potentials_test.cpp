#include "solve/orders/potentials.h"

#include "tests/support/problems.h"

#include <Eigen/QR>
#include <gmock/gmock.h>

#include <cmath>

namespace waypost::test {
namespace {

constexpr std::array<Amount, 7> truePotentials{3, 11, 2, 7, 20, 5, 13};

/// Holds the fit against a QR factorisation with one row for each positive link.
void expectLeastSquaresOfLogarithms(const Problem& problem) {
    const auto linkCount = static_cast<Eigen::Index>(problem.linkCount());
    Eigen::MatrixXd ends = Eigen::MatrixXd::Zero(linkCount, problem.siteCount());
    Eigen::VectorXd logarithms(linkCount);
    Eigen::Index row = 0;
    for (int site = 0; site < problem.siteCount(); ++site) {
        for (const int partner : problem.partners(site).sites) {
            if (partner < site) continue;
            ends(row, site) = ends(row, partner) = 1;
            logarithms[row++] = std::log(problem.linkBenefit(site, partner));
        }
    }
    const Eigen::VectorXd expected = ends.householderQr().solve(logarithms);
    const double error = (ends * expected - logarithms).squaredNorm();

    const Potentials fit = fitLogarithmic(problem, {});
    for (int site = 0; site < problem.siteCount(); ++site) {
        EXPECT_NEAR(std::log(fit.values[site]), expected[site], 1e-8);
    }
    EXPECT_NEAR(fit.quality.value_or(-1), 1 - error / (logarithms.array() - logarithms.mean()).square().sum(),
                1e-8);
}

double squaredErrorOf(const Problem& problem, const std::vector<double>& p) {
    double error = 0;
    for (int first = 0; first < problem.siteCount(); ++first) {
        for (int second = 0; second < first; ++second) {
            error +=
                std::pow(static_cast<double>(problem.linkBenefit(first, second)) - p[first] * p[second], 2);
        }
    }
    return error;
}

TEST(Potentials, TheClosedFormEqualsLeastSquares) {
    for (unsigned seed = 0; seed < 10; ++seed) {
        expectLeastSquaresOfLogarithms(makeProblem(denseNationalStudy(4 + static_cast<int>(seed), seed), {}));
    }
}

TEST(Potentials, TheLogarithmicFitIsLeastSquaresOverThePositiveLinks) {
    for (unsigned seed = 0; seed < 10; ++seed) {
        const Problem full = makeProblem(denseNationalStudy(12, seed), {});
        expectLeastSquaresOfLogarithms(problemOf(
            12, [&](int i, int j) { return (i + 2 * j + seed) % 5 == 4 ? 0 : full.linkBenefit(i, j); }));
    }
}

TEST(Potentials, EveryFitRecoversAProduct) {
    const Problem problem = problemOf(7, [](int i, int j) { return truePotentials[i] * truePotentials[j]; });
    for (const auto fit : {&fitLogarithmic, &fitDirect, &fitFlexible}) {
        const Potentials potentials = fit(problem, {});
        for (int site = 0; site < 7; ++site) EXPECT_NEAR(potentials.values[site], truePotentials[site], 1e-5);
        EXPECT_NEAR(potentials.quality.value_or(0), 1, 1e-9);
    }
}

TEST(Potentials, OnlyTheFlexibleFitRecoversTheFlexibleForm) {
    const Problem problem = problemOf(7, [](int i, int j) {
        return 400 + 2 * (truePotentials[i] + truePotentials[j]) + truePotentials[i] * truePotentials[j];
    });
    const Potentials flexible = fitFlexible(problem, {});
    for (int site = 0; site < 7; ++site) EXPECT_NEAR(flexible.values[site], truePotentials[site] + 2, 1e-3);
    EXPECT_NEAR(flexible.quality.value_or(0), 1, 1e-9);
    EXPECT_LT(fitDirect(problem, {}).quality, 0.95);
}

TEST(Potentials, NoSmallChangeImprovesTheDirectFit) {
    const Problem problem = makeProblem(denseNationalStudy(15), {});
    const std::vector<double> fitted = fitDirect(problem, {}).values;
    for (int site = 0; site < 15; ++site) {
        for (const double factor : {0.99, 1.01}) {
            std::vector<double> changed = fitted;
            changed[site] *= factor;
            EXPECT_GT(squaredErrorOf(problem, changed), squaredErrorOf(problem, fitted));
        }
    }
}

TEST(Potentials, AreFiniteAndTheFlexibleFitIsNeverWorseThanTheDirect) {
    for (unsigned seed = 0; seed < 300; ++seed) {
        const Problem problem = mixedProblem(seed);
        for (const auto fit : {&fitLogarithmic, &fitDirect, &fitFlexible}) {
            for (const double value : fit(problem, {}).values) {
                ASSERT_TRUE(std::isfinite(value) && value >= 0) << seed;
            }
        }
        EXPECT_GE(fitFlexible(problem, {}).quality.value_or(0),
                  fitDirect(problem, {}).quality.value_or(0) - 1e-6)
            << seed;
    }
}

TEST(Potentials, LeaveOutExcludedSites) {
    const Problem problem =
        problemOf(7, [](int i, int j) { return j == 6 ? 1000 - i : truePotentials[i] * truePotentials[j]; });
    for (const auto fit : {&fitLogarithmic, &fitDirect, &fitFlexible}) {
        EXPECT_NEAR(fit(problem.withStatus(6, Status::Excluded), {}).quality.value_or(0), 1, 1e-9);
    }
}

}  // namespace
}  // namespace waypost::test
