#include "ui/common/samples.h"

#include "planning/catchments.h"
#include "planning/plan_parts.h"
#include "planning/rollout/findings.h"
#include "planning/rule_parts.h"
#include "planning/verdict.h"

#include <gmock/gmock.h>

// Each ready scenario shows what its name and the tutorial say that it does.
namespace waypost::ui {
namespace {

using testing::AllOf;
using testing::Gt;
using testing::Lt;

Results sampleScenario(const std::string& name) {
    Study study = samples().front().load();
    study.currentScenario =
        static_cast<int>(std::ranges::find(study.scenarios, name, &Scenario::name) - study.scenarios.begin());
    Results results = resultsOf(std::make_shared<Study>(std::move(study)));
    complete(results, {answerPart()});
    EXPECT_EQ(results.status(), PlanStatus::Optimal);
    return results;
}

TEST(UsSample, SaysThatItIsModelledAndHasANetworkOfMiddlingSizeThatPays) {
    const Results results = sampleScenario("A network that pays");
    EXPECT_THAT(results.study->sources.at(0).note, testing::HasSubstr("modelled"));
    const Network& plan = results.answer.value().network;
    EXPECT_THAT(plan.size(), AllOf(Gt(50), Lt(150)));
    const Earnings earned = earningsOf(results, plan).value();
    EXPECT_GT(earned.net(), earned.fixedCosts / 2);
}

TEST(UsSample, HasEveryStateAndAQuotaWithAPrice) {
    Results results = sampleScenario("One site in each state");
    std::set<std::string> states;
    for (const int site : results.answer.value().network.sites)
        states.insert(results.study->sites[site].attributes.at("State"));
    EXPECT_EQ(states.size(), 51);
    complete(results, {withoutRulePart(0)});
    EXPECT_GT(priceOfRule(results, 0).value().share.value(), 0.05);
}

TEST(UsSample, HasARolloutThatEndsInThePlanAndPaysBack) {
    Results results = sampleScenario("Five-year roll-out");
    complete(results, {savedRolloutParts(results).rollout});
    const Shared<RolloutFindings> found = rolloutFindings(results, savedRolloutParts(results));
    ASSERT_TRUE(found);
    EXPECT_TRUE(found->endsInPlan());
    EXPECT_TRUE(found->accounts.payback);
}

TEST(UsSample, HasCatchmentsThatReachManyMoreTownsThanAreEquipped) {
    const Results results = sampleScenario("Catchments of 150 km");
    const Network& plan = results.answer.value().network;
    EXPECT_GT(std::ssize(Catchment(*results.problem, plan).reached), 3 * plan.size());
}

}  // namespace
}  // namespace waypost::ui
