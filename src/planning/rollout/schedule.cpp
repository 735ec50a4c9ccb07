#include "planning/rollout/schedule.h"

#include "planning/allowed.h"
#include "solve/constrained/periods.h"

#include <QDate>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace waypost {
namespace {

constexpr int proposedPeriods = 5;

/// Drops the noise that arithmetic on decimals leaves in the last bits.
double asDecimal(double number) {
    return QString::number(number, 'g', 14).toDouble();
}

/// Up to three digits, as a board would vote it.
double roundSumAbove(double money) {
    if (money <= 0) return 0;
    const double step = std::pow(10.0, std::floor(std::log10(money)) - 2);
    const double nearest = asDecimal(std::round(money / step) * step);
    return nearest >= money ? nearest : asDecimal(nearest + step);
}

std::vector<double> evenBudgets(const Results& results, const Network& plan, int periods) {
    const Problem& problem = *results.problem;
    const double required = problem.costValue(problem.evaluate(problem.sitesWith(Status::Required)).cost);
    double left = results.question.kind == Question::Kind::Budget
                      ? results.question.value
                      : roundSumAbove(problem.costValue(plan.cost));
    std::vector<double> budgets;
    for (int toCome = periods; toCome > 0; --toCome) {
        const double share = std::max(asDecimal(left / toCome), budgets.empty() ? required : 0);
        const double budget = toCome == 1 ? left : std::min(left, roundSumAbove(share));
        budgets.push_back(budget);
        left = asDecimal(left - budget);
    }
    return budgets;
}

std::vector<double> evenSizes(const Problem& problem, int last, int periods, bool closes) {
    const int start = closes ? problem.largestSize() : problem.smallestSize();
    const int steps = closes ? periods - 1 : periods;  // Closures begin with all that is open today.
    std::vector<double> sizes(periods, last);
    for (int period = 0; period + 1 < periods; ++period) {
        sizes[period] = start + std::ceil(1.0 * (last - start) * (closes ? period : period + 1) / steps);
    }
    return sizes;
}

}  // namespace

Phasing phasingOf(const Schedule& schedule) {
    if (schedule.terms.kind == RolloutTerms::Kind::Budgets) return Phasing::Budgets;
    return periodCount(schedule) > 0 && constrained::plansClosures(schedule.terms) ? Phasing::Closures
                                                                                   : Phasing::Sizes;
}

std::optional<std::string> labelCountedOn(const std::string& label, int steps) {
    static const QRegularExpression oneNumber(QStringLiteral("^([^0-9]*)([0-9]{1,9})([^0-9]*)$"));
    const QRegularExpressionMatch match = oneNumber.match(QString::fromStdString(label));
    if (!match.hasMatch()) return {};
    const QString number =
        QString::number(match.captured(2).toLongLong() + steps).rightJustified(match.capturedLength(2), u'0');
    return QString(match.captured(1) + number + match.captured(3)).toStdString();
}

std::string labelOf(const Schedule& schedule, int period) {
    if (schedule.labels.empty()) return std::to_string(period + 1);
    const int beyond = period + 1 - static_cast<int>(schedule.labels.size());
    if (beyond <= 0) return schedule.labels[period];
    const std::string& last = schedule.labels.back();
    return labelCountedOn(last, beyond).value_or(last + " + " + std::to_string(beyond));
}

Schedule withPlanSplit(Schedule schedule, Phasing phasing, const Results& results) {
    const Network& plan = results.answer.value().network;
    const bool closedBefore = phasingOf(schedule) == Phasing::Closures;
    const int periods = std::max(periodCount(schedule), 1);
    const bool byBudget = phasing == Phasing::Budgets;
    schedule.terms.kind = byBudget ? RolloutTerms::Kind::Budgets : RolloutTerms::Kind::Sizes;
    schedule.terms.amounts =
        byBudget ? evenBudgets(results, plan, periods)
                 : evenSizes(*results.problem, plan.size(), periods, phasing == Phasing::Closures);
    if (closedBefore != (phasingOf(schedule) == Phasing::Closures)) schedule.pins.clear();
    return schedule;
}

std::optional<Schedule> scheduleOf(const Results& results) {
    if (results.isEmpty()) return {};
    const std::optional<Schedule>& saved = results.study->scenario().schedule;
    if (saved || !results.answer) return saved;

    Schedule proposal{.terms = {.amounts = std::vector<double>(proposedPeriods)}, .endsInPlan = true};
    const int nextYear = QDate::currentDate().year() + 1;
    for (int period = 0; period < proposedPeriods; ++period) {
        proposal.labels.push_back(std::to_string(nextYear + period));
    }
    const Phasing phasing = needsCosts(results.question.kind) ? Phasing::Budgets : Phasing::Sizes;
    return withPlanSplit(std::move(proposal), phasing, results);
}

bool admitsPlan(const Schedule& schedule, const Results& results) {
    if (!results.answer || periodCount(schedule) == 0) return false;
    const Network& plan = results.answer->network;
    const Question last = constrained::questionOfPeriod(schedule.terms, periodCount(schedule) - 1);
    return fitsQuestion(*results.problem, last, plan.size(), plan.cost);
}

RolloutDemands demandsOf(const Schedule& schedule, const Results& results) {
    RolloutDemands demands;
    for (const auto& [id, timing] : schedule.pins) {
        if (const std::optional<int> site = results.study->findSite(id)) demands.pins[*site] = timing;
    }
    if (schedule.endsInPlan && results.answer) demands.lastNetwork = results.answer->network.sites;
    return demands;
}

}  // namespace waypost
