#include "model/rounding.h"
#include "solve/constrained/answers.h"
#include "solve/constrained/conflict.h"
#include "solve/constrained/periods.h"
#include "solve/core/rounding_verdict.h"

#include <waypost/rollout.h>

#include <algorithm>
#include <cmath>

namespace waypost {
namespace constrained {
namespace {

Rollout rolloutOf(const Program& program, const RolloutTerms& terms, const Openings& openings) {
    Rollout rollout;
    const std::vector<double> weights = periodWeights(terms);
    for (int period = 0; period < program.stageCount(); ++period) {
        const Network& network = rollout.periods.emplace_back(
            program.problem.evaluate(program.sitesOf(openings, stageOfPeriod(terms, period))));
        rollout.value += weights[period] * program.problem.benefitValue(network.benefit);
    }
    return rollout;
}

/// How much rounding may have hidden from the search. Huge numbers count only as stand-ins, which need not
/// rank chains of unequal weights rightly.
double doubtOfRollout(const Problem& problem, const RolloutTerms& terms, const Rollout& rollout) {
    if (!problem.rounding()) return 0;
    const Scaling& scaling = problem.rounding()->benefits;
    const std::vector<double> weights = periodWeights(terms);
    double doubt = 0;
    for (int period = 0; period < std::ssize(weights); ++period) {
        const Network& network = rollout.periods[period];
        const Answer alone =
            allowForRounding(problem, questionOfPeriod(terms, period), {network, 0, 0, true});
        const Amount missedUnits =
            scaling.huge.gainUnits - std::min<Amount>(scaling.huge.unitsIn(network.benefit), 0);
        doubt += weights[period] * (alone.bound + static_cast<double>(missedUnits) * scaling.huge.unit);
    }
    return doubt;
}

Rollout rolloutOf(const Program& program, const RolloutTerms& terms, const TreeSearch& search) {
    const double unit = program.problem.benefitValue(1);
    if (!search.best()) return {.bound = search.bound() * unit};
    Rollout rollout = rolloutOf(program, terms, search.best()->openings);
    const double doubt = doubtOfRollout(program.problem, terms, rollout);
    rollout.bound = rollout.value + (search.bound() - search.best()->value) * unit + doubt;
    rollout.proven = search.proven() && doubt == 0;
    return rollout;
}

/// Each period's best network on its own bounds that period, and the networks suggest two chains: sites open
/// when they are first wanted, or once they are wanted for good.
void startFromEachPeriodAlone(const Program& program, const RolloutTerms& terms, const Control& control,
                              TreeSearch& search) {
    const int stages = program.stageCount();
    Openings whenFirstWanted = program.openingsOf({});
    Openings whenWantedForGood = whenFirstWanted;
    double bound = 0;
    for (int stage = stages - 1; stage >= 0; --stage) {
        const Question question = questionOfPeriod(terms, stageOfPeriod(terms, stage));
        const Answer alone = answerWithoutRules(program.problem, question, control);
        bound += program.weightOf(stage) * boundAsValue(program.problem, question, alone);
        for (const int site : alone.network.sites) {
            whenFirstWanted[site] = static_cast<std::uint8_t>(stage);
            if (whenWantedForGood[site] == stage + 1) --whenWantedForGood[site];
        }
    }
    search.limitTo(bound);
    search.suggest(whenFirstWanted);
    search.suggest(whenWantedForGood);
}

}  // namespace
}  // namespace constrained

AnswerStatus Rollout::status() const {
    return Answer{.proven = proven, .found = !periods.empty()}.status();
}

double Rollout::gap() const {
    return Answer{.objective = value, .bound = bound, .proven = proven}.gap();
}

Rollout findRollout(const Problem& problem, const RolloutTerms& terms, const RolloutDemands& demands,
                    const Control& control, const std::function<void(const Rollout&)>& improved) {
    checkRollout(problem, terms, demands);
    const constrained::Program program = constrained::programOf(problem, terms, demands);
    constrained::TreeSearch search(program);
    if (!problem.hasReach()) constrained::startFromEachPeriodAlone(program, terms, control, search);
    search.run(control, constrained::TreeSearch::unlimited, [&] {
        if (improved && search.best()) improved(constrained::rolloutOf(program, terms, search));
    });
    if (search.proven() && !search.best()) throw constrained::conflictOf(program, control);
    return constrained::rolloutOf(program, terms, search);
}

Rollout findGreedyRollout(const Problem& problem, const RolloutTerms& terms, const RolloutDemands& demands,
                          const Control& control) {
    constexpr std::int64_t effortPerPeriod = 400'000'000;
    checkRollout(problem, terms, demands);
    constrained::Program program = constrained::programOf(problem, terms, demands);
    constrained::Openings chain = program.openingsOf({});
    for (int period = 0; period < program.stageCount(); ++period) {
        const int stage = constrained::stageOfPeriod(terms, period);
        for (int other = 0; other < program.stageCount(); ++other)
            program.stages[other].weight = other == stage ? 1 : 0;
        constrained::TreeSearch search(program);
        search.suggest(chain);
        if (!problem.hasReach()) {
            const Question question = constrained::questionOfPeriod(terms, period);
            search.suggest(program.openingsOf(
                constrained::answerWithoutRules(problem, question, control).network.sites));
        }
        search.run(control, effortPerPeriod);
        if (!search.best()) search.run(control);
        if (search.proven() && !search.best()) throw constrained::conflictOf(program, control);
        if (!search.best()) return {.bound = HUGE_VAL};
        chain = search.best()->openings;
        program.settle(stage, program.sitesOf(chain, stage));
    }
    Rollout rollout = constrained::rolloutOf(program, terms, chain);
    rollout.bound = HUGE_VAL;
    return rollout;
}

}  // namespace waypost
