#include "ui/plan/headline_figures.h"

#include "planning/catchments.h"
#include "ui/common/numbers.h"
#include "ui/common/words.h"

#include <algorithm>
#include <cmath>

namespace waypost::ui {
namespace {

const QString noFigure = QStringLiteral("–");

/// The two ends of a range with enough digits to tell them apart.
std::pair<QString, QString> distinctEnds(double from, double to) {
    if (from >= 1e6 && formatCompact(from) != formatCompact(to)) {
        return {formatCompact(from), formatCompact(to)};
    }
    int digits = 4;
    while (digits < 12 && formatNumber(from, digits) == formatNumber(to, digits)) ++digits;
    return {formatNumber(from, digits), formatNumber(to, digits)};
}

}  // namespace

HeadlineFigures::HeadlineFigures(const Results& results)
    : results_(results), problem_(*results.problem), network_(results.answer->network) {}

HeadlineFigure HeadlineFigures::size() const {
    return {sitesText(network_.size()), tr("of %1").arg(formatCount(problem_.siteCount()))};
}

HeadlineFigure HeadlineFigures::share() const {
    const std::optional<double> share = shareOfAll(problem_, network_.benefit);
    return {share ? formatPercent(*share) : noFigure, tr("of all benefit")};
}

HeadlineFigure HeadlineFigures::benefit() const {
    const Study& study = *results_.study;
    return {formatCompact(problem_.benefitValue(network_.benefit)),
            tr("benefit (%1)").arg(benefitUnit(study.scenario().assumptions.measure, study.coordinates))};
}

HeadlineFigure HeadlineFigures::cost() const {
    if (!problem_.hasCosts() || problem_.largestSize() == 0) return {};
    return {formatCompact(problem_.costValue(network_.cost)), tr("site costs")};
}

HeadlineFigure HeadlineFigures::outcome() const {
    const Question& question = results_.question;
    switch (question.kind) {
        case Question::Kind::Penalty:
            return {formatCompact(results_.answer->objective), tr("net of penalties")};
        case Question::Kind::Margin:
            return {formatCompact(results_.answer->objective), tr("net of site costs")};
        case Question::Kind::Budget:
            return {formatCompact(question.value - problem_.costValue(network_.cost)),
                    tr("of the budget left")};
        case Question::Kind::Size: break;
    }
    const QString caption = tr("over one site fewer");
    if (!results_.frontier || !results_.frontier->has(network_.size() - 1)) return {noFigure, caption};
    const FrontierPoint& fewer = results_.frontier->point(network_.size() - 1);
    if (!fewer.proven() && isConstrained(problem_)) return {noFigure, caption};
    const Amount gain = network_.benefit - fewer.benefit;
    return {(gain > 0 ? QLocale().positiveSign() : QString()) + formatCompact(problem_.benefitValue(gain)),
            caption};
}

HeadlineFigure HeadlineFigures::reached() const {
    const Catchment catchment(problem_, network_);
    return {tr("%1 of towns").arg(formatPercent(catchment.shareOfTowns)),
            tr("and %1 of mail reached").arg(formatPercent(catchment.shareOfMail.value_or(0)))};
}

HeadlineFigure HeadlineFigures::range() const {
    const bool byMargin = needsCosts(results_.question.kind);
    const QString caption = byMargin ? tr("margins at which it holds") : tr("penalties at which it holds");
    const Shared<Regimes>& regimes = results_.regimesBy(results_.axis());
    if (!regimes || !regimes->proven) return {noFigure, caption};
    const Regime* regime = results_.regimeOfPlan();
    if (!regime) {
        return {tr("Between regimes"), byMargin ? tr("no margin leads to it") : tr("no penalty leads to it")};
    }
    if (std::isinf(regime->to)) return {tr("%1 and up").arg(formatNumber(regime->from)), caption};
    const auto [from, to] = distinctEnds(regime->from, regime->to);
    return {tr("%1 to %2").arg(from, to), caption};
}

}  // namespace waypost::ui
