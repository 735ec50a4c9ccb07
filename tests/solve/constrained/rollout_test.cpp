#include "tests/solve/constrained/small_plans.h"

#include <gmock/gmock.h>
#include <waypost/error.h>
#include <waypost/rollout.h>

#include <cmath>
#include <numeric>
#include <random>

namespace waypost::test {
namespace {

struct RolloutCase {
    Study study;
    RolloutTerms terms;
    RolloutDemands demands;
    std::vector<Judged> all;

    explicit RolloutCase(unsigned seed)
        : study(smallPlan(seed, {.mostSites = 8, .rules = seed % 2 == 0, .reach = seed % 5 < 2})),
          all(judgeAll(study)) {
        std::mt19937 random(seed);
        const auto upTo = [&](double most) {
            return static_cast<int>(random() % (static_cast<int>(most) + 1));
        };
        const int periods = 1 + upTo(3);
        const Judged& whole = all.back();
        terms.kind = upTo(2) == 0 ? RolloutTerms::Kind::Budgets : RolloutTerms::Kind::Sizes;
        const bool bySize = terms.kind == RolloutTerms::Kind::Sizes;
        for (int period = 0; period < periods; ++period) {
            terms.amounts.push_back(bySize ? 1 + upTo(whole.size - 3) : upTo(whole.cost / periods));
        }
        if (bySize) std::ranges::sort(terms.amounts);
        if (bySize && upTo(2) == 0) std::ranges::reverse(terms.amounts);
        terms.discount = 0.15 * upTo(1);
        terms.growth = -0.1 * upTo(1);
        if (upTo(2) == 0) terms.horizon = periods + upTo(4);
        if (upTo(2) == 0) demands.pins[upTo(whole.size - 1)] = {upTo(periods - 1), {}};
        if (upTo(2) == 0) demands.pins[upTo(whole.size - 1)] = {{}, upTo(periods - 1)};
    }

    [[nodiscard]] int periodCount() const { return static_cast<int>(terms.amounts.size()); }

    [[nodiscard]] bool closes() const {
        return terms.kind == RolloutTerms::Kind::Sizes && terms.amounts.front() > terms.amounts.back();
    }

    [[nodiscard]] bool fits(int period, const Judged& network) const {
        for (const auto& [site, timing] : demands.pins) {
            const bool changed = ((network.sites >> site & 1U) != 0) != closes();
            if (changed ? period < timing.notBefore.value_or(0) : period >= timing.by.value_or(99))
                return false;
        }
        if (!(period + 1 == periodCount() ? network.allowed : network.allowedEarly)) return false;
        return terms.kind == RolloutTerms::Kind::Sizes
                   ? network.size == terms.amounts[period]
                   : network.cost <=
                         std::accumulate(terms.amounts.begin(), terms.amounts.begin() + period + 1, 0.0);
    }

    [[nodiscard]] bool follows(unsigned before, unsigned after) const {
        return (before & after) == (closes() ? after : before);
    }

    [[nodiscard]] double weight(int period) const {
        double sum = 0;
        const int end = period + 1 < periodCount() ? period + 1 : terms.horizon.value_or(periodCount());
        for (int year = period; year < end; ++year)
            sum += std::pow((1 + terms.growth) / (1 + terms.discount), year);
        return sum;
    }

    /// For each network, the best value from this period on; minus infinity where there is no way on.
    [[nodiscard]] std::vector<double> bestFrom(int period) const {
        const std::vector<double> later =
            period + 1 < periodCount() ? bestFrom(period + 1) : std::vector<double>(all.size());
        std::vector<double> best(all.size(), -HUGE_VAL);
        for (const Judged& network : all) {
            if (!fits(period, network)) continue;
            for (const Judged& next : all) {
                if (!follows(network.sites, next.sites)) continue;
                best[network.sites] =
                    std::max(best[network.sites], weight(period) * network.benefit + later[next.sites]);
            }
        }
        return best;
    }

    void expectAllowed(const Rollout& rollout) const {
        ASSERT_EQ(rollout.periods.size(), terms.amounts.size());
        double value = 0;
        for (int period = 0; period < periodCount(); ++period) {
            const Judged& network = all[bitsOf(rollout.periods[period].sites)];
            EXPECT_TRUE(fits(period, network));
            EXPECT_TRUE(period == 0 || follows(bitsOf(rollout.periods[period - 1].sites), network.sites));
            value += weight(period) * network.benefit;
        }
        EXPECT_NEAR(rollout.value, value, 1e-7);
    }
};

TEST(Rollout, IsTheBestChainUnderPinsClosuresRulesReachAndLosses) {
    int answered = 0;
    for (unsigned seed = 0; seed < 400; ++seed) {
        SCOPED_TRACE(seed);
        const RolloutCase asked(seed);
        const Problem problem = problemOf(asked.study);
        const std::vector<double> values = asked.bestFrom(0);
        const double best = std::ranges::max(values);
        if (std::isinf(best)) {
            EXPECT_THROW(static_cast<void>(findRollout(problem, asked.terms, asked.demands)), InputError);
            continue;
        }
        ++answered;
        const Rollout rollout = findRollout(problem, asked.terms, asked.demands, {.threads = 1});
        asked.expectAllowed(rollout);
        EXPECT_NEAR(rollout.value, best, 1e-7);
        EXPECT_EQ(rollout.status(), AnswerStatus::Optimal);

        const Rollout greedy = findGreedyRollout(problem, asked.terms, asked.demands, {.threads = 1});
        asked.expectAllowed(greedy);
        for (const Judged& first : asked.all) {
            EXPECT_TRUE(std::isinf(values[first.sites]) || first.benefit <= greedy.periods.front().benefit);
        }
    }
    EXPECT_GT(answered, 150);
}

/// The best pair is sites 1 and 3, and the best triple 0, 1 and 2.
Problem unnestedSites() {
    return {std::vector<Problem::SiteTerms>(4, {.cost = 1}),
            std::vector<Problem::Link>{{0, 1, 5}, {0, 2, 5}, {1, 2, 6}, {1, 3, 7}, {0, 3, 1}, {2, 3, 1}}};
}

TEST(Rollout, PlanningAheadBeatsChoosingEachPeriodGreedily) {
    const RolloutTerms terms{.amounts = {2, 3}};
    EXPECT_EQ(findRollout(unnestedSites(), terms).value, 6 + 16);
    EXPECT_EQ(findGreedyRollout(unnestedSites(), terms).value, 7 + 14);
}

TEST(Rollout, EndsInTheNetworkThatIsDemanded) {
    const Rollout rollout =
        findRollout(unnestedSites(), {.amounts = {2, 3}}, {.lastNetwork = std::vector{0, 2, 3}});
    EXPECT_THAT(rollout.periods.front().sites, testing::ElementsAre(0, 2));
    EXPECT_THAT(rollout.periods.back().sites, testing::ElementsAre(0, 2, 3));
}

TEST(Rollout, CarriesOverDecimalBudgetsExactly) {
    const Problem problem({{.benefit = 5, .cost = 8}}, {}, {0, 1});
    EXPECT_EQ(findRollout(problem, {RolloutTerms::Kind::Budgets, {0.1, 0.7}}).value, 5);
}

TEST(Rollout, RefusesTermsThatMakeNoSenseAndSaysWhy) {
    const auto refusal = [](const RolloutTerms& terms, const RolloutDemands& demands = {}) -> std::string {
        try {
            checkRollout(unnestedSites().withStatus(0, Status::Required), terms, demands);
        } catch (const InputError& error) {
            return error.what();
        }
        return {};
    };
    using testing::HasSubstr;
    EXPECT_THAT(refusal({.amounts = {1, 3, 2}}), HasSubstr("both rise and fall"));
    EXPECT_THAT(refusal({RolloutTerms::Kind::Budgets, {0.5, 3}}),
                HasSubstr("Period 1: The required sites alone cost 1"));
    EXPECT_THAT(refusal({RolloutTerms::Kind::Budgets, {3, -1}}), HasSubstr("Period 2"));
    EXPECT_THAT(refusal({.amounts = {1, 2}, .horizon = 1}), HasSubstr("shorter than the 2 periods"));
    EXPECT_THAT(refusal({.amounts = {1}, .discount = -1}), HasSubstr("discount rate must be above -100%"));
    EXPECT_THAT(refusal({.amounts = {1}, .growth = -1.5}), HasSubstr("growth rate"));
    EXPECT_THAT(refusal({.amounts = std::vector<double>(51, 2)}), HasSubstr("up to 50 periods"));
    EXPECT_THAT(refusal({.amounts = {1, 2}}, {.pins = {{1, {.by = 2}}}}),
                HasSubstr("period that the roll-out does not have"));
    EXPECT_THAT(refusal({.amounts = {1, 2}}, {.lastNetwork = std::vector{0, 1, 2}}),
                HasSubstr("plan of 3 sites"));
}

}  // namespace
}  // namespace waypost::test
