#include "model/measures.h"

#include <gmock/gmock.h>
#include <waypost/error.h>
#include <waypost/problem.h>

#include <random>

namespace waypost {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

Study triangle(const std::vector<Flow>& flows) {
    return {.coordinates = Coordinates::Planar,
            .sites = {{.id = "A", .position = Position{0, 0}},
                      {.id = "B", .position = Position{3, 0}},
                      {.id = "C", .position = Position{0, 4}}},
            .flows = Flows(3, flows)};
}

double linkValue(const Problem& problem, int first, int second) {
    return problem.benefitValue(problem.linkBenefit(first, second));
}

TEST(Problem, LinksAreBothDirectionsOfAnyTable) {
    for (unsigned seed = 0; seed < 200; ++seed) {
        std::mt19937 random(seed);
        const int size = 1 + seed % 7;
        std::vector<Flow> flows(random() % 60);
        for (Flow& flow : flows) {
            flow = {int(random() % size), int(random() % size), double(random() % 5) - 2};
        }
        const Study study{.sites = std::vector<Site>(size), .flows = Flows(size, flows)};
        const bool serveLosses = seed % 2 == 0;
        const Problem problem = makeProblem(study, {.serveLossMakingLinks = serveLosses});

        std::size_t links = 0;
        double total = 0;
        for (int site = 0; site < size; ++site) {
            for (int other = 0; other < site; ++other) {
                double both = study.flows.volume(site, other) + study.flows.volume(other, site);
                if (!serveLosses) both = std::max(both, 0.0);
                ASSERT_EQ(linkValue(problem, site, other), both) << seed;
                ASSERT_EQ(linkValue(problem, other, site), both) << seed;
                links += both != 0;
                total += both;
            }
        }
        EXPECT_EQ(problem.linkCount(), links);
        EXPECT_EQ(problem.totalBenefit(), total);
    }
}

TEST(Problem, DecimalsAsTypedStayExact) {
    Study study = triangle({{0, 1, 0.1}, {1, 0, 0.2}, {0, 2, 1234.56789}});
    study.sites[0].cost = 31825.014405;
    const Problem problem = makeProblem(study, {});
    EXPECT_EQ(problem.linkBenefit(0, 1), 30000);
    EXPECT_EQ(linkValue(problem, 0, 1), 0.3);
    EXPECT_EQ(problem.site(0).cost, 31825014405);
}

TEST(Problem, HugeTinyAndComputedNumbersKeepTwelveDigitsOfTheTotal) {
    for (const double unit : {1e-20, 1.0, 1e30}) {
        const Problem problem = makeProblem(triangle({{0, 1, unit / 3}, {1, 2, unit * 2 / 3}}), {});
        EXPECT_NEAR(linkValue(problem, 0, 1), unit / 3, unit * 1e-12);
        EXPECT_LE(problem.totalBenefit(), Problem::largestTotal);
    }
    EXPECT_THROW((void)makeProblem(triangle({{0, 1, 1e308}, {1, 2, 1e308}}), {}), InputError);
    EXPECT_THROW(Problem({{Problem::largestTotal}, {1}}, {}), InputError);
}

TEST(Problem, LocalVolumeRanksAlwaysAndEarnsOnRequest) {
    const Study study = triangle({{0, 0, 7}, {0, 1, 2}});
    EXPECT_EQ(makeProblem(study, {}).totalBenefit(), 2);
    EXPECT_EQ(makeProblem(study, {}).site(0).sent, 9);
    EXPECT_EQ(makeProblem(study, {}).site(0).received, 7);
    EXPECT_EQ(makeProblem(study, {.countLocalVolume = true}).site(0).benefit, 7);
}

TEST(Problem, ServiceAndProfitUseDistances) {
    const Study study = triangle({{0, 1, 10}, {1, 2, 10}});
    EXPECT_EQ(linkValue(makeProblem(study, {.measure = Measure::Service}), 1, 2), 50);

    const ProfitRates rates{.demand = 0.5, .rate = 6, .ratePerKm = 1, .unitCost = 2, .unitCostPerKm = 2};
    const Problem profit = makeProblem(study, {.measure = Measure::Profit, .profit = rates});
    EXPECT_EQ(linkValue(profit, 0, 1), 5);
    EXPECT_EQ(linkValue(profit, 1, 2), -5);
    EXPECT_TRUE(profit.hasNegativeLinks());
}

TEST(Problem, GreatCirclesGoTheShortWayRound) {
    EXPECT_NEAR(distanceBetween({179.5, 0}, {-179.5, 0}, Coordinates::Geographic), 111.195, 0.001);
    EXPECT_NEAR(distanceBetween({0, 90}, {77, -90}, Coordinates::Geographic), 20015.1, 0.1);
}

TEST(Problem, AMissingPositionIsNamedUnlessTheSiteIsExcluded) {
    Study study = triangle({{0, 1, 10}, {1, 2, 10}});
    study.sites[2].position.reset();
    Assumptions service{.measure = Measure::Service};
    EXPECT_THAT([&] { (void)makeProblem(study, service); },
                ThrowsMessage<InputError>(HasSubstr("site C has no position")));
    service.statuses["C"] = Status::Excluded;
    EXPECT_EQ(makeProblem(study, service).largestSize(), 2);
}

}  // namespace
}  // namespace waypost
