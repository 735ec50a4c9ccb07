#include "solve/analysis/robustness.h"
#include "solve/core/alarm.h"
#include "tests/support/enumeration.h"
#include "tests/support/generators.h"

#include <gmock/gmock.h>
#include <waypost/error.h>
#include <waypost/solve.h>

#include <semaphore>

namespace waypost::test {
namespace {

constexpr Question ownCosts{Question::Kind::Margin, 1};

Assumptions profitAt(ProfitRates rates) {
    return {.measure = Measure::Profit, .profit = rates};
}

void expectGridMatchesEnumeration(const Study& study, const Assumptions& assumptions,
                                  const Question& question) {
    const DemandGrid grid = sizeByDemandAndMargin(study, assumptions, question);
    EXPECT_THAT(grid.demands, testing::Contains(assumptions.profit.demand));
    EXPECT_NE(grid.sizes.front().front(), grid.sizes.back().back());
    for (std::size_t row = 0; row < grid.margins.size(); row += 3) {
        for (std::size_t column = 0; column < grid.demands.size(); column += 3) {
            Assumptions varied = assumptions;
            varied.profit.demand = grid.demands[column];
            varied.profit.rate = varied.profit.unitCost + grid.margins[row];
            const Problem problem = makeProblem(study, varied);
            const Network best = std::ranges::max(allNetworks(problem), {}, [&](const Network& network) {
                return std::pair{objectiveOf(problem, question, network), -network.size()};
            });
            EXPECT_EQ(grid.sizes[row][column], best.size()) << row << ", " << column;
        }
    }
}

TEST(BreakEven, AtThatDemandThePlanMakesNoProfit) {
    Study study = denseNationalStudy(6);
    study.sites[1].benefit = 20;
    const Network plan{{0, 1, 4}};
    for (const Question question : {ownCosts, {Question::Kind::Margin, 2.5}, {Question::Kind::Penalty, 70}}) {
        Assumptions assumptions = profitAt({.demand = 0.3, .rate = 2, .ratePerKm = 0.001, .unitCost = 0.5});
        assumptions.profit.demand = breakEvenDemand(study, assumptions, question, plan).value_or(0);
        const Problem problem = makeProblem(study, assumptions);
        EXPECT_NEAR(objectiveOf(problem, question, problem.evaluate(plan.sites)), 0, 1e-5);
    }
}

TEST(BreakEven, NoDemandHelpsWhenEachLetterLoses) {
    EXPECT_EQ(
        breakEvenDemand(denseNationalStudy(4), profitAt({.rate = 1, .unitCost = 2}), ownCosts, {{0, 1}}),
        std::nullopt);
}

TEST(BreakEven, NeedsTheProfitMeasureAndFixedCosts) {
    Study study = denseNationalStudy(4);
    EXPECT_THROW(std::ignore = breakEvenDemand(study, {}, ownCosts, {}), InputError);
    study.sites[2].cost.reset();
    const Problem problem = makeProblem(study, profitAt({}));
    EXPECT_FALSE(canBreakEven(problem, profitAt({}), {Question::Kind::Size, 2}));
    EXPECT_TRUE(canBreakEven(problem, profitAt({}), {Question::Kind::Penalty, 2}));
    EXPECT_THROW(std::ignore = sizeByDemandAndMargin(study, profitAt({}), {Question::Kind::Size, 2}),
                 InputError);
}

TEST(BreakEven, TheGridReachesUpToWhereSomeSitePays) {
    const DemandGrid grid =
        sizeByDemandAndMargin(denseNationalStudy(7), profitAt({.demand = 0.01, .rate = 0.001}), ownCosts);
    EXPECT_EQ(grid.sizes.front().front(), 0);
    EXPECT_GT(grid.sizes.back().back(), 0);
    EXPECT_LE(grid.demands.back(), 1);
}

TEST(BreakEven, TheGridMatchesEnumeration) {
    Study study = denseNationalStudy(7);
    const Assumptions flat = profitAt({.demand = 0.4, .rate = 2, .unitCost = 0.5});
    expectGridMatchesEnumeration(study, flat, ownCosts);
    expectGridMatchesEnumeration(study, flat, {Question::Kind::Penalty, 171});
    expectGridMatchesEnumeration(
        study, profitAt({.demand = 0.4, .rate = 2, .unitCost = 0.5, .unitCostPerKm = 0.0005}), ownCosts);
    study.sites[2].benefit = 1000;
    study.sites[3].benefit = 50;
    expectGridMatchesEnumeration(study, flat, {Question::Kind::Margin, 0.7});
}

TEST(BreakEven, AGridOutOfTimeHasOnlyTheRowsThatItFinished) {
    const Study study = denseNationalStudy(6);
    const DemandGrid none = sizeByDemandAndMargin(study, profitAt({}), ownCosts, Control{}.limitedTo(0));
    EXPECT_FALSE(none.proven);
    EXPECT_TRUE(none.margins.empty() && none.demands.empty() && none.sizes.empty());
}

TEST(BreakEven, AnAlarmRingsAtTheDeadlineOrOnStop) {
    const Alarm timed(Control{}.limitedTo(0.001));
    std::binary_semaphore rung(0);
    const std::stop_callback ring(timed.token(), [&] { rung.release(); });
    rung.acquire();

    std::stop_source source;
    const Alarm distant(Control{source.get_token()}.limitedTo(1e6));
    EXPECT_FALSE(distant.token().stop_requested());
    source.request_stop();
    EXPECT_TRUE(distant.token().stop_requested());
}

}  // namespace
}  // namespace waypost::test
