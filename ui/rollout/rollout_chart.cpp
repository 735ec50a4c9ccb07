#include "ui/rollout/rollout_chart.h"

#include "ui/charts/axes.h"
#include "ui/charts/chart_key.h"
#include "ui/common/numbers.h"
#include "ui/common/words.h"
#include "ui/rollout/rollout_story.h"

#include <qcustomplot.h>

namespace waypost::ui {
namespace {

void addPeriodBars(QCPAxis* periods, QCPAxis* axis, const QVector<double>& heights, double shift,
                   double width, const QColor& colour) {
    auto* bars = new QCPBars(periods, axis);  // The plot owns it.
    for (int period = 0; period < heights.size(); ++period) bars->addData(period + shift, heights[period]);
    bars->setWidth(width);
    bars->setPen(Qt::NoPen);
    bars->setBrush(colour);
}

void styleAxisLike(QCPAxis& axis, const QCPAxis& model) {
    axis.setBasePen(model.basePen());
    axis.setTickLength(0, 0);
    axis.setSubTicks(false);
    axis.setTickLabelFont(model.tickLabelFont());
    axis.setTickLabelColor(model.tickLabelColor());
    axis.setLabelFont(model.labelFont());
    axis.setLabelColor(model.labelColor());
    axis.setLabelPadding(model.labelPadding());
    axis.setPadding(model.padding());
}

}  // namespace

RolloutChart::RolloutChart(QWidget* parent) : Chart(tr("Benefit and spending by period"), parent) {}

void RolloutChart::setFindings(Shared<RolloutFindings> findings) {
    found_ = std::move(findings);
    dataChanged();
}

void RolloutChart::markPeriod(int period) {
    marked_ = period;
    update();
}

bool RolloutChart::showsSpending() const {
    return found_->problem->hasCosts() && found_->paysForSites();
}

int RolloutChart::periodAt(QPointF point) const {
    return std::clamp(qRound(point.x()), 0, periodCount(found_->schedule) - 1);
}

void RolloutChart::setPeriodAxis(QCustomPlot& plot) const {
    const QFontMetrics metrics(plot.xAxis->tickLabelFont());
    QStringList labels = RolloutStory(*found_).labels();
    int widest = 0;
    for (QString& label : labels) {
        label = metrics.elidedText(label, Qt::ElideRight, plot.viewport().width() / 6);
        widest = std::max(widest, metrics.horizontalAdvance(label) + 10);
    }
    const auto periods = static_cast<int>(labels.size());
    const int stride = std::max(1, qCeil(widest * periods / (0.8 * plot.viewport().width())));
    const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
    for (int period = 0; period < periods; period += stride) ticker->addTick(period, labels[period]);
    plot.xAxis->setTicker(ticker);
    plot.xAxis->setRange(-0.5, periods - 0.5);
    plot.xAxis->grid()->setVisible(false);
}

void RolloutChart::plotData(QCustomPlot& plot, const Theme& theme) {
    QVector<double> earned;
    QVector<double> spent;
    QVector<double> fromScratch;
    for (const PeriodAccount& account : found_->accounts.periods) {
        earned << account.earned;
        spent << account.paid;
    }
    for (const Network& best : found_->fromScratch) {
        fromScratch << found_->problem->benefitValue(best.benefit) *
                           std::pow(1 + found_->schedule.terms.growth,
                                    static_cast<double>(fromScratch.size()));
    }
    const bool sharesAxis = showsSpending() && found_->countsMoney();
    const QVector<double> onLeft =
        earned + fromScratch + (sharesAxis ? spent : QVector<double>()) + QVector<double>{0.0};
    const double low = std::ranges::min(onLeft);
    const double top = std::ranges::max(onLeft);
    const double high = top > low ? top + 0.06 * (top - low) : 1;
    const UnitNames units(*found_->study);
    setPeriodAxis(plot);
    setLinearAxis(*plot.yAxis, benefitTitle(units), low, high, formatCompact);
    plot.axisRect()->setMinimumMargins(
        {8, QFontMetrics(plot.xAxis->labelFont()).height() + 12, 16, 8});  // For the key.

    const bool hasOwnAxis = showsSpending() && !sharesAxis;
    plot.yAxis2->setVisible(hasOwnAxis);
    if (hasOwnAxis) {
        const double most = 1.06 * std::ranges::max(spent);
        styleAxisLike(*plot.yAxis2, *plot.yAxis);
        setLinearAxis(*plot.yAxis2, units.cost.isEmpty() ? tr("Spending") : units.cost, most * low / high,
                      most, formatCompact);
    }
    const double shift = showsSpending() ? 0.18 : 0;
    const double barWidth = showsSpending() ? 0.34 : 0.55;
    addPeriodBars(plot.xAxis, plot.yAxis, earned, -shift, barWidth, theme.equipped);
    if (showsSpending()) {
        addPeriodBars(plot.xAxis, hasOwnAxis ? plot.yAxis2 : plot.yAxis, spent, shift, barWidth,
                      theme.unequipped);
    }
    for (int period = 0; period < fromScratch.size(); ++period) {
        QCPGraph* level = plot.addGraph();
        for (const double side : {-0.55, 0.55})
            level->addData(period - shift + side * barWidth, fromScratch[period]);
        level->setPen(QPen(theme.text, 1.5));
    }
}

void RolloutChart::paintNotes(QPainter& painter, const Theme& theme) const {
    const bool grows = found_->schedule.terms.growth != 0;
    std::vector<KeyEntry> key{
        {grows ? tr("Benefit with growth") : tr("Benefit"), QPen(theme.equipped, 9), true}};
    if (!found_->fromScratch.empty()) key.push_back({tr("From scratch"), QPen(theme.text, 1.5)});
    if (showsSpending()) key.push_back({tr("Spending"), QPen(theme.unequipped, 9), true});
    const QRectF area = plotArea();
    paintKey(painter, theme, key, QRectF(area.left(), 0, area.width(), area.top()), Qt::AlignLeft);
}

void RolloutChart::paintMarker(QPainter& painter, const Theme& theme) const {
    if (marked_ < 0 || marked_ >= periodCount(found_->schedule)) return;
    painter.fillRect(QRectF(pixelOf(marked_ - 0.46, INFINITY), pixelOf(marked_ + 0.46, -INFINITY)),
                     withOpacity(theme.accent, 0.1));
}

QString RolloutChart::describe(QPointF point) const {
    const int period = periodAt(point);
    const PeriodAccount& account = found_->accounts.periods[period];
    const QString label = RolloutStory(*found_).label(period);
    const int k = found_->rollout.periods[period].size();
    const UnitNames units(*found_->study);
    const QString earned = amountText(account.earned, units.benefit);
    if (!showsSpending())
        return tr("In %1 the network has %Ln site(s), and earns %2.", nullptr, k).arg(label, earned);
    return tr("In %1 the network has %Ln site(s) and earns %2, and %3 is spent.", nullptr, k)
        .arg(label, earned, amountText(account.paid, units.money));
}

void RolloutChart::pick(QPointF point) {
    emit periodPicked(periodAt(point));
}

void RolloutChart::step(QPoint direction) {
    emit periodPicked(periodAt(QPointF(marked_ + direction.x() + direction.y(), 0)));
}

}  // namespace waypost::ui
