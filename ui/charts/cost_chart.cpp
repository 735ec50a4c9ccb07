#include "ui/charts/cost_chart.h"

#include "planning/questions.h"
#include "ui/charts/axes.h"
#include "ui/charts/chart_key.h"
#include "ui/common/numbers.h"
#include "ui/common/words.h"

#include <qcustomplot.h>

namespace waypost::ui {

CostChart::CostChart(QWidget* parent) : Chart(tr("Benefit by cost"), parent) {}

void CostChart::setCurve(CostCurve curve, const UnitNames& units) {
    curve_ = std::move(curve);
    units_ = units;
    dataChanged();
}

void CostChart::setCurrent(const std::optional<CostPoint>& plan, std::optional<double> budget) {
    plan_ = plan;
    budget_ = budget;
    if (plan && !isEmpty() && curve_.add(*plan)) dataChanged();
    update();
}

int CostChart::affordableAt(double budget) const {
    const auto dearer = std::ranges::upper_bound(curve_.best, budget, {}, &CostPoint::cost);
    return std::max(0, static_cast<int>(dearer - curve_.best.begin()) - 1);
}

void CostChart::plotData(QCustomPlot& plot, const Theme& theme) {
    const double lowest = std::min(0.0, curve_.best.front().benefit);
    const double highest = std::max(0.0, curve_.best.back().benefit);
    setLinearAxis(*plot.xAxis, titleWithUnit(tr("Cost of the sites"), units_.cost), 0,
                  1.02 * curve_.best.back().cost, formatCompact);
    setLinearAxis(*plot.yAxis, benefitTitle(units_), lowest, highest + 0.06 * (highest - lowest),
                  formatCompact);

    makeRoomForKey(plot, key(theme));

    const auto addGraph = [&](const std::vector<CostPoint>& points, const QPen& pen) {
        QVector<QCPGraphData> line;
        for (const CostPoint& point : points) line.emplace_back(point.cost, point.benefit);
        QCPGraph* graph = plot.addGraph();
        graph->data()->set(line, true);
        graph->setPen(pen);
        return graph;
    };
    if (curve_.regimesProven) addGraph(curve_.regimes, QPen(theme.onlyLeft, 1, Qt::DashLine));
    addGraph(curve_.best, QPen(theme.equipped, 1.6))->setLineStyle(QCPGraph::lsStepLeft);
}

std::vector<KeyEntry> CostChart::key(const Theme& theme) const {
    std::vector<KeyEntry> entries{{tr("Best found"), QPen(theme.equipped, 1.6)}};
    if (curve_.regimesProven) entries.push_back({tr("Proven limit"), QPen(theme.onlyLeft, 1, Qt::DashLine)});
    return entries;
}

void CostChart::paintNotes(QPainter& painter, const Theme& theme) const {
    paintKeyAbove(painter, theme, key(theme), plotArea());
}

void CostChart::paintMarker(QPainter& painter, const Theme& theme) const {
    if (!plan_) return;
    const QRectF area = plotArea();
    const QPointF point = pixelOf(plan_->cost, plan_->benefit);
    const double x = pixelOf(budget_.value_or(plan_->cost), 0).x();
    paintMarkerLine(painter, theme, {x, budget_ ? area.top() : point.y(), x, area.bottom()}, Qt::SolidLine);
    paintMarkerLine(painter, theme, {{area.left(), point.y()}, point}, Qt::DotLine);
    paintMarkerDot(painter, theme, point);
}

QString CostChart::describe(QPointF point) const {
    const CostPoint& best = curve_.best[affordableAt(point.x())];
    return tr("The best network found within %1 has %Ln site(s), costs %2 and earns %3.", nullptr, best.k)
        .arg(amountText(point.x(), units_.cost), amountText(best.cost, units_.cost),
             amountText(best.benefit, units_.benefit));
}

void CostChart::pick(QPointF point) {
    const CostPoint& best = curve_.best[affordableAt(point.x())];
    const double budget =
        point.x() <= best.cost ? best.cost : roundedBetween(point.x(), 3, best.cost, INFINITY);
    emit budgetPicked(budget);
}

void CostChart::step(QPoint direction) {
    const int next = affordableAt(plan_ ? plan_->cost : 0) + direction.x() + direction.y();
    if (next >= 0 && next < std::ssize(curve_.best)) emit budgetPicked(curve_.best[next].cost);
}

}  // namespace waypost::ui
