#include "solve/constrained/conflict.h"

#include "solve/constrained/answers.h"
#include "tests/solve/constrained/small_plans.h"

#include <gmock/gmock.h>
#include <waypost/error.h>
#include <waypost/solve.h>

#include <bit>

namespace waypost::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

/// Twelve sites in a row, one apart, three in each of four states.
Study statesInARow(std::vector<Rule> rules) {
    Study study{.coordinates = Coordinates::Planar, .flows = Flows(12), .attributeColumns = {"State"}};
    for (int site = 0; site < 12; ++site) {
        study.sites.push_back({.id = std::to_string(site),
                               .position = Position{1.0 * site, 0},
                               .cost = 10 + site,
                               .attributes = {{"State", std::string(1, "NESW"[site / 3])}}});
    }
    study.scenario().assumptions.rules = std::move(rules);
    return study;
}

NoAnswer refusalOf(const Study& study, const Question& question) {
    try {
        static_cast<void>(solve(problemOf(study), question));
    } catch (const NoAnswer& refusal) {
        return refusal;
    }
    return {"It has an answer.", {}};
}

TEST(Conflict, SaysHowManySitesOrHowMuchMoneyTheRulesNeed) {
    const Study study = statesInARow({{Spacing{1.5}}, {Quota{"State", {}, 1, {}}}});
    const NoAnswer tooFew = refusalOf(study, {Question::Kind::Size, 3});
    EXPECT_THAT(tooFew.rules(), ElementsAre(1));
    EXPECT_THAT(tooFew.what(),
                HasSubstr("\"At least 1 site in each State\" needs 4 sites, and you asked for 3"));

    const NoAnswer tooMany = refusalOf(study, {Question::Kind::Size, 7});
    EXPECT_THAT(tooMany.rules(), ElementsAre(0));
    EXPECT_THAT(tooMany.what(), HasSubstr("allows at most 6 sites"));
    EXPECT_THAT(refusalOf(study, {Question::Kind::Budget, 57}).what(), HasSubstr("costs at least 58"));
}

TEST(Conflict, OutOfTimeItStillBlamesTheQuestionAndNotTheRulesAlone) {
    const Problem problem = problemOf(statesInARow({{Spacing{1.5}}, {Quota{"State", {}, 1, {}}}}));
    const auto hasty = [&](const Question& question) -> std::string {
        return constrained::conflictOf(constrained::programOf(problem, question), Control{}.limitedTo(0))
            .what();
    };
    EXPECT_THAT(hasty({Question::Kind::Budget, 57}), HasSubstr("budget"));
    EXPECT_THAT(hasty({Question::Kind::Size, 3}), HasSubstr("Ask for"));
}

TEST(Conflict, NumbersRulesAsTheScenarioDoesThoughSomeAreOff) {
    const Study study = statesInARow({{Spacing{99}, false},
                                      {Quota{"State", "N", 3, {}}},
                                      {Together{{"7", "8"}}},
                                      {AtMostOne{{"0", "1"}}}});
    const NoAnswer refusal = refusalOf(study, {Question::Kind::Penalty, 1});
    EXPECT_THAT(refusal.rules(), ElementsAre(1, 3));
    EXPECT_THAT(refusal.what(), HasSubstr("cannot be met together"));
}

TEST(Conflict, NamesNoMoreRulesThanTheSmallestConflictingSet) {
    int conflicts = 0;
    for (unsigned seed = 0; seed < 200; ++seed) {
        Study study = smallPlan(seed, {.mostSites = 7});
        const std::vector<Rule> rules = study.scenario().assumptions.rules;
        const int size = 2 + static_cast<int>(seed % 3);
        const auto conflict = [&](unsigned subset) {
            Study fewer = study;
            fewer.scenario().assumptions.rules.clear();
            for (; subset != 0; subset &= subset - 1)
                fewer.scenario().assumptions.rules.push_back(rules[std::countr_zero(subset)]);
            return std::ranges::none_of(judgeAll(fewer), [&](const Judged& network) {
                return network.allowed && network.size == size;
            });
        };
        if (conflict(0) || !conflict((1U << rules.size()) - 1)) continue;
        ++conflicts;
        const std::vector<int> named = refusalOf(study, {Question::Kind::Size, 1.0 * size}).rules();
        EXPECT_TRUE(conflict(bitsOf(named))) << seed;
        for (unsigned subset = 0; subset < 1U << rules.size(); ++subset) {
            EXPECT_FALSE(std::popcount(subset) < std::ssize(named) && conflict(subset)) << seed;
        }
    }
    EXPECT_GT(conflicts, 20);
}

TEST(Rules, AFaultyRuleIsRefusedWithItsCause) {
    const auto refusal = [](Rule rule) -> std::string {
        try {
            static_cast<void>(problemOf(statesInARow({std::move(rule)})));
        } catch (const InputError& error) {
            return error.what();
        }
        return {};
    };
    EXPECT_THAT(refusal({Quota{"Region", {}, 1, {}}}),
                HasSubstr("no column \"Region\" for a quota. It has State."));
    EXPECT_THAT(refusal({Quota{"State", "X", 1, {}}}), HasSubstr("No site has \"X\""));
    EXPECT_THAT(refusal({Quota{"State", {}, 3, 2}}), HasSubstr("from 3 down to 2"));
    EXPECT_THAT(refusal({Spacing{-1}}), HasSubstr("from zero up"));
    EXPECT_THAT(refusal({Together{{"1", "Oslo"}}}), HasSubstr("\"Oslo\""));
    EXPECT_EQ(refusal({Quota{"Region", {}, 1, {}}, false}), "");
}

TEST(Rules, SpacingTakesTheShorterDirectionAndReachTheOneFromTheSite) {
    Study study = statesInARow({{Spacing{10}}});
    study.distances = Distances(12, std::vector<Leg>{{0, 1, 30}, {1, 0, 5}, {2, 3, 0}, {4, 5, 10}});
    study.scenario().assumptions.reach = 10;
    const Problem problem = problemOf(study);
    EXPECT_FALSE(problem.allows(std::vector{0, 1}));
    EXPECT_FALSE(problem.allows(std::vector{2, 3}));
    EXPECT_TRUE(problem.allows(std::vector{4, 5, 6}));
    EXPECT_THAT(problem.reached(std::vector{0}), ElementsAre(0));
    EXPECT_THAT(problem.reached(std::vector{1, 3, 5}), ElementsAre(0, 1, 2, 3, 4, 5));
}

}  // namespace
}  // namespace waypost::test
