#include "ui/planner/verdict_text.h"

#include "planning/verdict.h"
#include "ui/common/numbers.h"
#include "ui/common/words.h"

namespace waypost::ui {
namespace {

class VerdictText {
    Q_DECLARE_TR_FUNCTIONS(waypost::ui::VerdictText)
};

QString basisOfEarnings(const Results& results, const Earnings& earned) {
    const Units& units = results.study->units;
    if (earned.arePenalties)
        return VerdictText::tr("Not every site has a cost, so the penalty stands in for the costs.");
    if (!results.problem->hasCosts())
        return VerdictText::tr("Not every site has a cost, so none is counted.");
    if (units.siteCosts == Units::SiteCosts::Unstated) {
        return VerdictText::tr(
            "This takes the site costs to cover the same time as the earnings, since the study does not "
            "say.");
    }
    if (units.siteCosts == Units::SiteCosts::Yearly) return {};
    const int wholeYears = qRound(units.writeOffYears);
    QString writeOff =
        wholeYears == units.writeOffYears
            ? VerdictText::tr("The one-off costs are written off over %Ln year(s).", nullptr, wholeYears)
            : VerdictText::tr("Years over which the one-off costs are written off: %1.")
                  .arg(formatNumber(units.writeOffYears));
    if (earned.profit <= 0) return writeOff;
    const double years = results.problem->costValue(results.answer.value().network.cost) / earned.profit;
    return writeOff + u' ' +
           VerdictText::tr("Years until the mail has paid them back: %1.").arg(formatNumber(years, 2));
}

}  // namespace

QString earningsText(const Results& results) {
    if (!results.answer || results.answer->network.sites.empty()) return {};
    const UnitNames units(*results.study);
    const std::optional<Earnings> earned = earningsOf(results, results.answer->network);
    if (!earned) {
        if (results.question.kind != Question::Kind::Margin) return {};
        const double net = results.answer->objective;
        return (net < 0 ? VerdictText::tr("At the margin that is assumed, it loses %1 after site costs.")
                        : VerdictText::tr("At the margin that is assumed, it nets %1 after site costs."))
            .arg(amountText(std::abs(net), units.cost));
    }
    const auto money = [&](double amount) { return amountText(amount, units.benefit); };
    const QString outcome =
        earned->fixedCosts == 0
            ? (earned->isLoss() ? VerdictText::tr("The mail loses %1.")
                                : VerdictText::tr("The mail earns %1."))
                  .arg(money(std::abs(earned->profit)))
            : (earned->isLoss()
                   ? VerdictText::tr("The mail earns %1 and the sites cost %2, so the plan loses %3.")
                   : VerdictText::tr("The mail earns %1 and the sites cost %2, so the plan nets %3."))
                  .arg(money(earned->profit), money(earned->fixedCosts), money(std::abs(earned->net())));
    return (outcome + u' ' + basisOfEarnings(results, *earned)).trimmed();
}

QString mostProfitableText(const Results& results) {
    const Shared<Answer> best = mostProfitablePart().in(results);
    if (!best || !best->found || !results.answer) return {};
    const Earnings most = earningsOf(results, best->network).value();
    const Earnings own = earningsOf(results, results.answer->network).value();
    if (best->proven && (most.isLoss() || best->network.sites.empty())) {
        return VerdictText::tr("At these rates, no allowed network earns more than it costs.");
    }
    if (most.net() <= own.net()) {
        return best->proven ? VerdictText::tr("No allowed network nets more.")
                            : VerdictText::tr("No network was found that nets more.");
    }
    if (most.net() <= 0) return VerdictText::tr("No network was found that earns more than it costs.");
    const UnitNames units(*results.study);
    const int k = best->network.size();
    return (best->proven
                ? VerdictText::tr("The most profitable network has %Ln site(s), costs %1 and nets %2.",
                                  nullptr, k)
                : VerdictText::tr("The most profitable network found has %Ln site(s), costs %1 and nets %2.",
                                  nullptr, k))
        .arg(amountText(results.problem->costValue(best->network.cost), units.cost),
             amountText(most.net(), units.benefit));
}

QString budgetRiskText(const Results& results) {
    const Shared<BudgetRisk> risk = budgetRiskPart().in(results);
    if (!risk) return {};
    const QString spread = formatPercent(results.study->robustness.costSpread);
    if (risk->overruns == 0) {
        return VerdictText::tr(
                   "With each site's cost typically %1 off, the budget holds in all of %Ln random draw(s).",
                   nullptr, risk->draws)
            .arg(spread);
    }
    QString text =
        VerdictText::tr(
            "With each site's cost typically %1 off, the plan breaks its budget in %2 of %Ln random draw(s).",
            nullptr, risk->draws)
            .arg(spread, formatCount(risk->overruns));
    if (risk->safeBudget <= results.question.value) return text;
    return text + u' ' +
           VerdictText::tr("A reserve of %1 would cover it in %2 of them.")
               .arg(amountText(risk->safeBudget - results.question.value, UnitNames(*results.study).cost),
                    formatPercent(BudgetRisk::safeShare));
}

}  // namespace waypost::ui
