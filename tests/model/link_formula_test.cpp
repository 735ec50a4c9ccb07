#include "model/formula_problem.h"
#include "model/formula_tally.h"
#include "tests/support/generators.h"

#include <gmock/gmock.h>
#include <waypost/error.h>

#include <numeric>

namespace waypost {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

/// Two sites share a place, and one has neither a volume nor a position.
Study awkwardSites(int count) {
    Study study = test::siteTableStudy(count);
    study.sites[1].position = study.sites[0].position;
    study.sites[2].volume.reset();
    study.sites[2].position.reset();
    study.sites[3].benefit = 2;
    return study;
}

void expectLikeMatrix(const Study& study, const Assumptions& assumptions, double tolerance) {
    const Problem matrix = makeProblem(study, assumptions);
    const Problem formula = formulaProblem(study, assumptions, 0);
    ASSERT_TRUE(formula.lacksLinks());
    const double floor = 1e-8 * std::abs(matrix.benefitValue(matrix.totalBenefit())) / matrix.siteCount();
    const auto expectNear = [&](Amount ofFormula, Amount ofMatrix) {
        const double expected = matrix.benefitValue(ofMatrix);
        ASSERT_NEAR(formula.benefitValue(ofFormula), expected, tolerance * std::abs(expected) + floor);
    };
    for (int site = 0; site < matrix.siteCount(); ++site) {
        expectNear(formula.site(site).benefit, matrix.site(site).benefit);
        EXPECT_NEAR(formula.site(site).received, matrix.site(site).received, 1e-6);
        for (int other = 0; other < site; ++other) {
            expectNear(formula.linkBenefit(site, other), matrix.linkBenefit(site, other));
            ASSERT_EQ(formula.linkBenefit(site, other), formula.linkBenefit(other, site));
        }
    }
    expectNear(formula.totalBenefit(), matrix.totalBenefit());
    expectNear(formula.evaluate({0, 1, 2, 3, 9}).benefit, matrix.evaluate({0, 1, 2, 3, 9}).benefit);
    EXPECT_EQ(formula.hasNegativeLinks(), matrix.hasNegativeLinks());
}

TEST(LinkFormula, ProductsHaveTheLinksOfTheirMatrices) {
    const Study study = awkwardSites(40);
    const ProfitRates losesAfar{.demand = 0.5, .rate = 2, .unitCostPerKm = 0.001};
    for (const Estimate estimate : {Estimate::Proportional, Estimate::NonLocal}) {
        expectLikeMatrix(study, {.countLocalVolume = true, .estimate = estimate}, 1e-9);
        expectLikeMatrix(study, {.measure = Measure::Profit, .profit = {.unitCost = 3}, .estimate = estimate},
                         1e-9);
        expectLikeMatrix(study, {.measure = Measure::Service, .estimate = estimate}, 1e-7);
        expectLikeMatrix(study, {.estimate = estimate, .minDistance = 900}, 1e-7);
        for (const bool servesLosses : {true, false}) {
            expectLikeMatrix(study, {Measure::Profit, losesAfar, true, servesLosses, estimate}, 1e-5);
        }
    }
}

TEST(LinkFormula, GravityIsNearItsMatrixAndMeetsTheTotals) {
    const Study study = awkwardSites(400);
    for (const double decay : {0.0, 1.0, 2.0, 5.0}) {
        const Assumptions gravity{
            .countLocalVolume = true, .estimate = Estimate::Gravity, .distanceDecay = decay};
        expectLikeMatrix(study, gravity, 0.03);
        const Problem problem = formulaProblem(study, gravity, 0);
        for (int site = 0; site < problem.siteCount(); ++site) {
            const LinkFormula& formula = *problem.formula();
            const double sent = problem.benefitValue(formula.strength(site)) / 2 + formula.mail(site).local;
            const double volume = study.sites[site].volume.value_or(0);
            ASSERT_NEAR(sent, volume, 0.02 * volume) << decay;
        }
    }
}

TEST(LinkFormula, ATallyDoesNotDependOnItsPath) {
    for (const Estimate estimate : {Estimate::NonLocal, Estimate::Gravity}) {
        const Problem problem = formulaProblem(test::siteTableStudy(30), {.estimate = estimate}, 0);
        FormulaTally tally(*problem.formula());
        for (const int site : {7, 3, 20, 11, 5}) tally.add(site);
        tally.remove(3);
        tally.remove(5);
        const Amount benefit = problem.evaluate({7, 11, 20}).benefit;
        EXPECT_EQ(tally.total(), benefit);
        EXPECT_EQ(tally.linksOf(11), benefit - problem.evaluate({7, 20}).benefit);
        EXPECT_EQ(tally.linksOf(3), problem.evaluate({3, 7, 11, 20}).benefit - benefit);
    }
}

TEST(LinkFormula, HoldsAMatrixWhileFewSitesCanBeEquipped) {
    Study study = test::siteTableStudy(mostSitesForEstimate + 1);
    Assumptions assumptions{.estimate = Estimate::Proportional};
    EXPECT_TRUE(makeProblem(study, assumptions).lacksLinks());
    assumptions.rules = {{Spacing{10}}};
    EXPECT_THAT([&] { (void)makeProblem(study, assumptions); },
                ThrowsMessage<InputError>(HasSubstr("Rules need the estimated flows between all of 5,001")));

    for (Site& site : std::span(study.sites).subspan(20)) site.status = Status::Excluded;
    const Problem few = makeProblem(study, assumptions);
    EXPECT_FALSE(few.lacksLinks());
    EXPECT_EQ(few.partners(0).size(), 19);
    EXPECT_GT(few.evaluate({0, 30}).benefit, 0);
    EXPECT_TRUE(few.withStatus(30, Status::Required).lacksLinks());

    assumptions.reach = 10;
    EXPECT_THAT([&] { (void)makeProblem(study, assumptions); },
                ThrowsMessage<InputError>(HasSubstr("Merge the towns")));
}

}  // namespace
}  // namespace waypost
