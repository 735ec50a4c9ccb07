#include "planning/rollout/rivals.h"

#include "planning/allowed.h"
#include "planning/rollout/schedule.h"
#include "solve/constrained/periods.h"

#include <algorithm>

namespace waypost {
namespace {

using RivalSearch = std::function<Rival(const Control&)>;

/// An equal part of the time that is left.
Control oneShareOf(const Control& control, std::size_t shares) {
    if (!control.deadline) return control;
    const std::chrono::duration<double> left = *control.deadline - std::chrono::steady_clock::now();
    return control.limitedTo(left.count() / static_cast<double>(shares));
}

Rivals runInTurn(const std::vector<RivalSearch>& searches, const Control& control,
                 const Improved<Rivals>& improved) {
    Rivals rivals;
    bool cutShort = false;
    for (std::size_t next = 0; next < searches.size(); ++next) {
        if (control.stop.stop_requested()) return rivals;
        const Control own = oneShareOf(control, searches.size() - next);
        Rival rival = searches[next](own);
        const bool hadLimitPerPeriod = rival.kind == Rival::Kind::FromScratch && own.deadline;
        cutShort |= !rival.rollout.proven && (own.shouldStop() || hadLimitPerPeriod);
        if (!rival.rollout.periods.empty()) rivals.list.push_back(std::move(rival));
        improved(rivals);
    }
    rivals.hasTriedAll = true;
    rivals.cutShort = cutShort;
    return rivals;
}

/// The problem of any period but the last, which only Together rules bind.
Problem earlyProblem(const Results& results) {
    Problem problem = *results.problem;
    const std::vector<Rule>& rules = results.assumptions().rules;
    for (int rule = 0; rule < std::ssize(rules); ++rule) {
        if (rules[rule].enabled && !std::holds_alternative<Together>(rules[rule].condition)) {
            problem = problem.withoutRule(rule);
        }
    }
    return problem;
}

Rival fromScratch(const Results& results, const RolloutTerms& terms, const Control& control) {
    const Problem early = earlyProblem(results);
    const auto periods = static_cast<int>(terms.amounts.size());
    Rollout best{.proven = true};
    for (int period = 0; period < periods; ++period) {
        const Answer alone =
            solve(period + 1 < periods ? early : *results.problem,
                  constrained::questionOfPeriod(terms, period), oneShareOf(control, periods - period));
        if (!alone.found) return {};
        best.periods.push_back(alone.network);
        best.proven &= alone.proven;
    }
    best.value = valueOfPeriods(*results.problem, terms, best.periods);
    return {Rival::Kind::FromScratch, std::move(best)};
}

bool keepsPins(const std::map<int, Timing>& pins, const std::vector<Network>& periods, bool closes) {
    return std::ranges::all_of(pins, [&](const std::pair<const int, Timing>& pin) {
        const auto hasChanged = [&](int period) {
            return std::ranges::binary_search(periods[period].sites, pin.first) != closes;
        };
        const int notBefore = pin.second.notBefore.value_or(0);
        return (notBefore == 0 || !hasChanged(notBefore - 1)) &&
               (!pin.second.by || hasChanged(*pin.second.by));
    });
}

Rival followOrder(const Results& results, const Schedule& schedule, const RolloutDemands& demands,
                  Rival::Kind kind, const Control& control) {
    const Problem& problem = *results.problem;
    const bool closes = phasingOf(schedule) == Phasing::Closures;
    Problem toOrder = problem.withoutRules();
    if (demands.lastNetwork) {
        toOrder = closes ? toOrder.withStatus(*demands.lastNetwork, Status::Required)
                         : toOrder.limitedTo(*demands.lastNetwork);
    }
    const BuildOrder order = findBuildOrder(
        toOrder, kind == Rival::Kind::Ranking ? OrderMethod::RankingSent : OrderMethod::Increment, control);
    std::vector<Amount> costs{0};
    for (const int site : order.sites) costs.push_back(costs.back() + problem.site(site).cost.value_or(0));

    Rival rival{kind};
    std::vector<Network>& periods = rival.rollout.periods;
    const Problem early = earlyProblem(results);
    for (int period = 0; period < periodCount(schedule); ++period) {
        const Question limit = constrained::questionOfPeriod(schedule.terms, period);
        int steps = static_cast<int>(order.sites.size());
        while (steps > 0 && !fitsQuestion(problem, limit, steps, costs[steps])) --steps;
        periods.push_back(problem.evaluate({order.sites.begin(), order.sites.begin() + steps}));
        rival.allowed &=
            breachesOf(period + 1 < periodCount(schedule) ? early : problem, limit, periods.back()).none();
    }
    rival.allowed &= keepsPins(demands.pins, periods, closes);
    rival.rollout.value = valueOfPeriods(problem, schedule.terms, periods);
    return rival;
}

}  // namespace

Rivals findYardsticks(const Results& results, const Schedule& schedule, const Control& control,
                      const Improved<Rivals>& improved) {
    const RolloutDemands demands = demandsOf(schedule, results);
    checkRollout(*results.problem, schedule.terms, demands);
    return runInTurn({[&](const Control& own) {
                          return followOrder(results, schedule, demands, Rival::Kind::Ranking, own);
                      },
                      [&](const Control& own) {
                          return followOrder(results, schedule, demands, Rival::Kind::Increment, own);
                      },
                      [&](const Control& own) { return fromScratch(results, schedule.terms, own); },
                      [&](const Control& own) {
                          return Rival{Rival::Kind::YearByYear,
                                       findGreedyRollout(*results.problem, schedule.terms, demands, own)};
                      }},
                     control, improved);
}

Rivals findFreerRollouts(const Results& results, const Schedule& schedule, const Control& control,
                         const Improved<Rivals>& improved) {
    const RolloutDemands demands = demandsOf(schedule, results);
    checkRollout(*results.problem, schedule.terms, demands);
    std::vector<RivalSearch> searches;
    const auto add = [&](Rival::Kind kind, const RolloutDemands& fewer, int site = -1) {
        searches.emplace_back([&results, &schedule, kind, fewer, site](const Control& own) {
            return Rival{kind, findRollout(*results.problem, schedule.terms, fewer, own), site};
        });
    };
    if (!demands.pins.empty()) add(Rival::Kind::WithoutPins, {{}, demands.lastNetwork});
    if (demands.lastNetwork) add(Rival::Kind::AnyEnd, {demands.pins, {}});
    if (demands.pins.size() > 1 && demands.pins.size() <= mostPinsPriced) {
        for (const auto& pin : demands.pins) {
            RolloutDemands others = demands;
            others.pins.erase(pin.first);
            add(Rival::Kind::WithoutPin, others, pin.first);
        }
    }
    return runInTurn(searches, control, improved);
}

double valueOfPeriods(const Problem& problem, const RolloutTerms& terms, std::span<const Network> periods) {
    const std::vector<double> weights = periodWeights(terms);
    double value = 0;
    for (std::size_t period = 0; period < periods.size(); ++period) {
        value += weights[period] * problem.benefitValue(periods[period].benefit);
    }
    return value;
}

}  // namespace waypost
