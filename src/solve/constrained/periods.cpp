#include "solve/constrained/periods.h"

#include "model/message.h"
#include "model/plain_number.h"

#include <waypost/error.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <numeric>

namespace waypost {
namespace {

void checkAmounts(const Problem& problem, const RolloutTerms& terms) {
    const std::vector<double>& amounts = terms.amounts;
    if (amounts.empty()) throw InputError(Message::tr("A roll-out needs at least one period."));
    if (std::ssize(amounts) > RolloutTerms::mostPeriods) {
        throw InputError(
            Message::tr("A roll-out can have up to %n period(s), and this one has %1. Join some of them.",
                        nullptr, RolloutTerms::mostPeriods)
                .arg(std::to_string(amounts.size())));
    }
    const bool bySize = terms.kind == RolloutTerms::Kind::Sizes;
    for (int period = 0; period < std::ssize(amounts); ++period) {
        try {
            if (!(amounts[period] >= 0))
                checkQuestion(problem, {bySize ? Question::Kind::Size : Question::Kind::Budget, -1});
            checkQuestion(problem, constrained::questionOfPeriod(terms, period));
        } catch (const InputError& error) {
            throw InputError(Message::tr("Period %1: %2").arg(std::to_string(period + 1), error.what()));
        }
    }
    if (bySize && !std::ranges::is_sorted(amounts) && !std::ranges::is_sorted(amounts, std::greater{})) {
        throw InputError(
            Message::tr("The sizes both rise and fall. A roll-out either opens sites or closes them, so plan "
                        "the two apart."));
    }
}

void checkDemands(const Problem& problem, const RolloutTerms& terms, const RolloutDemands& demands) {
    const int periods = static_cast<int>(terms.amounts.size());
    for (const auto& [site, timing] : demands.pins) {
        if (site < 0 || site >= problem.siteCount())
            throw InputError(Message::tr("A pin names a site that the study does not have."));
        const int notBefore = timing.notBefore.value_or(0);
        const int by = timing.by.value_or(periods - 1);
        if (std::min(notBefore, by) < 0 || std::max(notBefore, by) >= periods) {
            throw InputError(Message::tr("A pin names a period that the roll-out does not have. It has %1.")
                                 .arg(std::to_string(periods)));
        }
        if (notBefore > by) {
            throw InputError(
                Message::tr("A site cannot be pinned both not before period %1 and by period %2.")
                    .arg(std::to_string(notBefore + 1), std::to_string(by + 1)));
        }
    }
    if (!demands.lastNetwork) return;
    const Network last = problem.evaluate(*demands.lastNetwork);
    const Question end = constrained::questionOfPeriod(terms, periods - 1);
    if (end.kind == Question::Kind::Size && last.size() != end.value) {
        throw InputError(Message::tr("The roll-out must end in a plan of %n site(s), but its last period has "
                                     "%1. Make the two agree.",
                                     nullptr, last.size())
                             .arg(plainNumber(end.value)));
    }
    if (end.kind == Question::Kind::Budget && last.cost > budgetAmount(end.value, problem)) {
        throw InputError(Message::tr("The roll-out must end in a plan that costs %1, but its budgets add up "
                                     "to %2. Raise one of them.")
                             .arg(groupedNumber(problem.costValue(last.cost)), groupedNumber(end.value)));
    }
}

}  // namespace

void checkRollout(const Problem& problem, const RolloutTerms& terms, const RolloutDemands& demands) {
    checkAmounts(problem, terms);
    if (!(terms.discount > -1) || !std::isfinite(terms.discount))
        throw InputError(Message::tr("The discount rate must be above -100%."));
    if (!(terms.growth > -1) || !std::isfinite(terms.growth))
        throw InputError(Message::tr("The growth rate must be above -100%."));
    if (terms.horizon && *terms.horizon < std::ssize(terms.amounts)) {
        throw InputError(
            Message::tr("The horizon of %1 is shorter than the %n period(s). Lengthen it, or drop periods.",
                        nullptr, terms.amounts.size())
                .arg(std::to_string(*terms.horizon)));
    }
    // The relaxation works in floats, which must hold a weight times any benefit.
    if (std::ranges::any_of(periodWeights(terms), [](double weight) { return !(weight < 1e15); })) {
        throw InputError(
            Message::tr("At these rates the benefits grow beyond all measure. Shorten the horizon, or check "
                        "that the rates are fractions: 0.05 for 5%."));
    }
    checkDemands(problem, terms, demands);
}

std::vector<double> periodWeights(const RolloutTerms& terms) {
    const double factor = (1 + terms.growth) / (1 + terms.discount);
    const int periods = static_cast<int>(terms.amounts.size());
    std::vector<double> weights(periods);
    for (int period = 0; period < periods; ++period) weights[period] = std::pow(factor, period);
    const int lasting = terms.horizon.value_or(periods) - periods + 1;
    if (periods > 0 && lasting > 1) {
        weights.back() *= factor == 1 ? lasting : std::expm1(lasting * std::log(factor)) / (factor - 1);
    }
    return weights;
}

namespace constrained {

bool plansClosures(const RolloutTerms& terms) {
    return terms.kind == RolloutTerms::Kind::Sizes && terms.amounts.front() > terms.amounts.back();
}

int stageOfPeriod(const RolloutTerms& terms, int period) {
    return plansClosures(terms) ? static_cast<int>(terms.amounts.size()) - 1 - period : period;
}

Question questionOfPeriod(const RolloutTerms& terms, int period) {
    if (terms.kind == RolloutTerms::Kind::Sizes) return {Question::Kind::Size, terms.amounts[period]};
    double money = std::accumulate(terms.amounts.begin(), terms.amounts.begin() + period + 1, 0.0);
    if (money != std::floor(money)) {
        // So that 0.1 and 0.7 buy what costs 0.8.
        const std::string decimal = plainNumber(money);
        std::from_chars(decimal.data(), decimal.data() + decimal.size(), money);
    }
    return {Question::Kind::Budget, money};
}

Program programOf(const Problem& problem, const RolloutTerms& terms, const RolloutDemands& demands) {
    const int periods = static_cast<int>(terms.amounts.size());
    const std::vector<double> weights = periodWeights(terms);
    std::vector<Stage> stages(periods);
    for (int period = 0; period < periods; ++period) {
        const Question question = questionOfPeriod(terms, period);
        stages[stageOfPeriod(terms, period)] =
            question.kind == Question::Kind::Size
                ? Stage{Stage::Limit::Size, static_cast<Amount>(question.value), weights[period]}
                : Stage{Stage::Limit::Budget, budgetAmount(question.value, problem), weights[period]};
    }
    Program program(problem);
    program.setStages(std::move(stages), stageOfPeriod(terms, periods - 1));
    for (const auto& [site, timing] : demands.pins) {
        if (plansClosures(terms)) {
            program.narrow(site, periods - timing.by.value_or(periods),
                           periods - timing.notBefore.value_or(0));
        } else {
            program.narrow(site, timing.notBefore.value_or(0), timing.by.value_or(periods));
        }
    }
    if (demands.lastNetwork) program.settle(program.ruledStage, *demands.lastNetwork);
    return program;
}

}  // namespace constrained
}  // namespace waypost
