#include "ui/plan/headline_figures.h"

#include "planning/catchments.h"
#include "planning/verdict.h"
#include "ui/common/numbers.h"
#include "ui/common/words.h"
#include "ui/planner/verdict_text.h"

#include <algorithm>
#include <cmath>

namespace waypost::ui {
namespace {

const QString noFigure = QStringLiteral("–");

}  // namespace

HeadlineFigures::HeadlineFigures(const Results& results)
    : results_(results),
      problem_(*results.problem),
      network_(results.answer.value().network),
      units_(*results.study) {}

CaptionedFigure HeadlineFigures::size() const {
    return {sitesText(network_.size()), tr("of %1").arg(formatCount(problem_.siteCount()))};
}

CaptionedFigure HeadlineFigures::share() const {
    const std::optional<double> share = shareOfAll(problem_, network_.benefit);

    return {share ? formatPercent(*share) : noFigure, tr("of all benefit")};
}

CaptionedFigure HeadlineFigures::benefit() const {
    const QString amount = formatCompact(problem_.benefitValue(network_.benefit));
    switch (results_.assumptions().measure) {
        case Measure::Volume: return {amount, tr("volume carried"), units_.benefit};
        case Measure::Profit: return {amount, tr("earned on the mail"), units_.benefit};
        case Measure::Service: break;
    }
    return {amount, units_.benefit.isEmpty() ? units_.measured : tr("service given"), units_.benefit};
}

CaptionedFigure HeadlineFigures::cost() const {
    if (!problem_.hasCosts() || problem_.largestSize() == 0) return {};
    const QString amount = formatCompact(problem_.costValue(network_.cost));
    const Shared<BudgetRisk> risk = budgetRiskPart().in(results_);
    if (!risk || !risk->isGrave()) return {amount, tr("site costs"), units_.cost};
    return {amount, tr("over budget in %1 of draws").arg(formatPercent(risk->share())), units_.cost,
            budgetRiskText(results_)};
}

CaptionedFigure HeadlineFigures::earnings() const {
    const std::optional<Earnings> earned = earningsOf(results_, network_);
    if (!earned || (earned->fixedCosts == 0 && !earned->isLoss())) return {};
    const QString caption = earned->arePenalties     ? tr("after penalties")
                            : earned->fixedCosts > 0 ? tr("after site costs")
                                                     : tr("on the mail alone");
    if (!earned->isLoss())
        return {tr("Nets %1").arg(formatCompact(std::max(earned->net(), 0.0))), caption, units_.benefit};
    return {tr("Loses %1").arg(formatCompact(-earned->net())), caption, units_.benefit,
            earningsText(results_)};
}

CaptionedFigure HeadlineFigures::outcome() const {
    if (CaptionedFigure earned = earnings(); !earned.caption.isEmpty()) return earned;
    const Question& question = results_.question;
    const double objective = results_.answer.value().objective;
    switch (question.kind) {
        case Question::Kind::Penalty:
            return {formatCompact(objective), tr("net of penalties"), units_.benefit};
        case Question::Kind::Margin:
            if (const std::optional<Loss> loss = lossOf(results_)) {
                return {tr("Loses %1").arg(formatCompact(loss->amount)), tr("after site costs"), loss->unit,
                        earningsText(results_)};
            }
            return {formatCompact(objective), tr("net of site costs"), units_.cost};
        case Question::Kind::Budget:
            return {formatCompact(question.value - problem_.costValue(network_.cost)),
                    tr("of the budget left"), units_.cost};
        case Question::Kind::Size: break;
    }
    const QString caption = tr("over one site fewer");
    if (!results_.frontier || !results_.frontier->has(network_.size() - 1)) return {noFigure, caption};
    const FrontierPoint& fewer = results_.frontier->point(network_.size() - 1);
    if (!fewer.proven() && isConstrained(problem_)) return {noFigure, caption};
    const Amount gain = network_.benefit - fewer.benefit;
    return {(gain > 0 ? QLocale().positiveSign() : QString()) + formatCompact(problem_.benefitValue(gain)),
            caption, units_.benefit};
}

CaptionedFigure HeadlineFigures::reached() const {
    const Catchment catchment(problem_, network_);
    return {tr("%1 of towns").arg(formatPercent(catchment.shareOfTowns)),
            tr("reached, with %1 of the mail").arg(formatPercent(catchment.shareOfMail.value_or(0)))};
}

CaptionedFigure HeadlineFigures::range() const {
    const Question::Kind kind = results_.question.kind;
    if (kind != Question::Kind::Penalty && kind != Question::Kind::Margin) return {};
    const QString caption =
        kind == Question::Kind::Margin ? tr("margins at which it holds") : tr("penalties at which it holds");
    const Shared<Regimes>& regimes = results_.regimesBy(results_.axis());
    const Regime* regime = regimes && regimes->proven ? results_.regimeOfPlan() : nullptr;
    if (!regime) return {noFigure, caption};
    if (std::isinf(regime->to)) return {tr("%1 and up").arg(formatCompact(regime->from)), caption};
    const auto [from, to] = formatRange(regime->from, regime->to);
    return {tr("%1 to %2").arg(from, to), caption};
}

}  // namespace waypost::ui
