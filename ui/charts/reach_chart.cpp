#include "ui/charts/reach_chart.h"

#include "model/nearness.h"
#include "ui/charts/axes.h"
#include "ui/charts/chart_key.h"
#include "ui/common/numbers.h"
#include "ui/common/words.h"

#include <qcustomplot.h>

namespace waypost::ui {

QString distanceText(const Study& study, double distance) {
    return withUnit(formatNumber(distance), QString::fromStdString(distanceUnit(study)));
}

QString reachText(const Results& results) {
    const Catchment catchment(*results.problem, results.answer.value().network);
    return ReachChart::tr(
               "Each site serves the towns within %1 of it. The plan reaches %2 of the %Ln town(s), which "
               "send and receive %3 of all mail.",
               nullptr, results.problem->siteCount())
        .arg(distanceText(*results.study, results.assumptions().reach.value_or(0)),
             formatCount(std::ssize(catchment.reached)), formatPercent(catchment.shareOfMail.value_or(0)));
}

ReachChart::ReachChart(QWidget* parent) : Chart(tr("Benefit by reach"), parent) {}

void ReachChart::setResults(const Results& results) {
    const Shared<std::vector<ReachPoint>> points = reachCurvePart().in(results);
    if (points == points_) return;
    points_ = points;
    study_ = results.study;
    reach_ = points ? results.assumptions().reach.value_or(0) : 0;
    dataChanged();
}

int ReachChart::nearestTo(double reach) const {
    const auto nearest = std::ranges::min_element(
        *points_, {}, [reach](const ReachPoint& point) { return std::abs(point.reach - reach); });
    return static_cast<int>(nearest - points_->begin());
}

void ReachChart::plotData(QCustomPlot& plot, const Theme& theme) {
    QCPGraph* line = plot.addGraph();
    line->setPen(QPen(theme.equipped, 1.6));
    QCPGraph* unproven = plot.addGraph();
    unproven->setLineStyle(QCPGraph::lsNone);
    unproven->setScatterStyle({QCPScatterStyle::ssDisc, theme.mutedText, 5});
    double lowest = 0;
    double highest = 0;
    for (const ReachPoint& point : *points_) {
        line->addData(point.reach, point.benefit);
        if (!point.proven) unproven->addData(point.reach, point.benefit);
        lowest = std::min(lowest, point.benefit);
        highest = std::max(highest, point.benefit);
    }
    const QString unit = QString::fromStdString(distanceUnit(*study_));
    setLinearAxis(*plot.xAxis, titleWithUnit(tr("Reach"), unit), 0, 1.03 * points_->back().reach,
                  formatCompact);
    setLinearAxis(*plot.yAxis, benefitTitle(UnitNames(*study_)), lowest,
                  highest > lowest ? highest + 0.08 * (highest - lowest) : 1, formatCompact);
    if (!key(theme).empty()) makeRoomForKey(plot, key(theme));
}

std::vector<KeyEntry> ReachChart::key(const Theme& theme) const {
    if (std::ranges::all_of(*points_, &ReachPoint::proven)) return {};
    return {{tr("Not proven"), QPen(theme.mutedText, 5), true}};
}

void ReachChart::paintNotes(QPainter& painter, const Theme& theme) const {
    paintKeyAbove(painter, theme, key(theme), plotArea());
}

void ReachChart::paintMarker(QPainter& painter, const Theme& theme) const {
    const QPointF point = pixelOf(reach_, (*points_)[nearestTo(reach_)].benefit);
    paintMarkerLine(painter, theme, {point, {point.x(), plotArea().bottom()}}, Qt::SolidLine);
    paintMarkerDot(painter, theme, point);
}

QString ReachChart::describe(QPointF point) const {
    const ReachPoint& nearest = (*points_)[nearestTo(point.x())];
    return (nearest.proven ? tr("At a reach of %1, the best network has %Ln site(s) and earns %2.", nullptr,
                                nearest.size)
                           : tr("At a reach of %1, the best network found has %Ln site(s) and earns %2.",
                                nullptr, nearest.size))
        .arg(distanceText(*study_, nearest.reach), amountText(nearest.benefit, UnitNames(*study_).benefit));
}

void ReachChart::pick(QPointF point) {
    emit reachPicked((*points_)[nearestTo(point.x())].reach);
}

void ReachChart::step(QPoint direction) {
    const int next = nearestTo(reach_) + direction.x() + direction.y();
    if (next >= 0 && next < std::ssize(*points_)) emit reachPicked((*points_)[next].reach);
}

}  // namespace waypost::ui
