#include "ui/charts/benefit_chart.h"

#include "ui/charts/axes.h"
#include "ui/charts/chart_key.h"
#include "ui/common/numbers.h"
#include "ui/common/words.h"

#include <qcustomplot.h>

namespace waypost::ui {

namespace {

constexpr double dotRadius = 2.2;

QColor regimeColour(const Theme& theme) {
    return blend(theme.equipped, theme.text, 0.3);
}

}  // namespace

BenefitChart::BenefitChart(QWidget* parent) : Chart(tr("Benefit by number of sites"), parent) {}

void BenefitChart::setRegimes(const Regimes& regimes, const UnitNames& units) {
    units_ = units;
    amountsPerUnit_ = std::pow(10.0, regimes.scale.benefitDecimals);
    regimes_.clear();
    for (const Regime& regime : regimes.list) {
        if (!regimes.found) break;
        regimes_.push_back({regime.k, regime.benefit, regime.benefit, regime.cost});
    }
    frontier_.reset();
    dataChanged();
}

void BenefitChart::setFrontier(const Frontier& frontier) {
    frontier_ = frontier.points().size() > 1 ? std::optional(frontier) : std::nullopt;
    dataChanged();
}

void BenefitChart::setCurrent(int k, Amount benefit) {
    current_ = {k, benefit, benefit, 0};
    update();
}

double BenefitChart::valueOf(Amount benefit) const {
    return static_cast<double>(benefit) / amountsPerUnit_;
}

int BenefitChart::smallestSize() const {
    return (frontier_ ? frontier_->points() : regimes_).front().k;
}

int BenefitChart::largestSize() const {
    // Sites that add nothing would only draw a long flat tail.
    const bool hasTail =
        !frontier_ || (regimes_.size() > 1 && frontier_->points().back().benefit == regimes_.back().benefit);
    return hasTail ? regimes_.back().k : frontier_->points().back().k;
}

int BenefitChart::nearestSize(double k) const {
    const int wanted = std::clamp(qRound(k), smallestSize(), largestSize());
    if (!frontier_ || frontier_->has(wanted)) return wanted;
    return std::ranges::min(frontier_->points(), {},
                            [k](const FrontierPoint& point) { return std::abs(point.k - k); })
        .k;
}

bool BenefitChart::hasGap() const {
    return frontier_ && frontier_->provenCount() < std::ssize(frontier_->points());
}

bool BenefitChart::isEmpty() const {
    return !frontier_ && regimes_.size() < 2;
}

void BenefitChart::plotData(QCustomPlot& plot, const Theme& theme) {
    const std::vector<FrontierPoint>& points = frontier_ ? frontier_->points() : regimes_;
    const double lowest =
        std::min(0.0, valueOf(std::ranges::min(points, {}, &FrontierPoint::benefit).benefit));
    const double highest = std::max(0.0, valueOf(std::ranges::max(points, {}, &FrontierPoint::bound).bound));
    setSitesAxis(*plot.xAxis, smallestSize(), largestSize(), 400);
    setLinearAxis(*plot.yAxis, benefitTitle(units_), lowest, highest + 0.06 * (highest - lowest),
                  formatCompact);

    makeRoomForKey(plot, key(theme));

    const auto addGraph = [&](const std::vector<FrontierPoint>& shown, Amount FrontierPoint::*amount) {
        QVector<QCPGraphData> line;
        for (const FrontierPoint& point : shown) {
            if (plot.xAxis->range().contains(point.k)) line.emplace_back(point.k, valueOf(point.*amount));
        }
        QCPGraph* graph = plot.addGraph();
        graph->data()->set(line, true);
        return graph;
    };
    QCPGraph* bound = hasGap() ? addGraph(points, &FrontierPoint::bound) : nullptr;
    QCPGraph* best = addGraph(points, &FrontierPoint::benefit);
    best->setPen(QPen(theme.equipped, 1.6, frontier_ ? Qt::SolidLine : Qt::DotLine));
    if (bound != nullptr) {
        bound->setPen(QPen(theme.onlyLeft, 1));
        bound->setBrush(withOpacity(theme.onlyLeft, 0.5));
        bound->setChannelFillGraph(best);
    }
}

void BenefitChart::paintNotes(QPainter& painter, const Theme& theme) const {
    painter.setPen(Qt::NoPen);
    painter.setBrush(regimeColour(theme));
    QPointF last;
    for (const FrontierPoint& regime : regimes_) {
        // Dots that touch would only thicken the line.
        const QPointF centre = pixelOf(regime.k, valueOf(regime.benefit));
        if (QLineF(last, centre).length() < 2.6 * dotRadius) continue;
        painter.drawEllipse(last = centre, dotRadius, dotRadius);
    }

    paintKeyAbove(painter, theme, key(theme), plotArea());
}

std::vector<KeyEntry> BenefitChart::key(const Theme& theme) const {
    std::vector<KeyEntry> entries;
    if (frontier_)
        entries.push_back({hasGap() ? tr("Best found") : tr("Optimal"), QPen(theme.equipped, 1.6)});
    if (hasGap()) entries.push_back({tr("Unproven gap"), QPen(withOpacity(theme.onlyLeft, 0.6), 7)});
    entries.push_back({tr("Chosen at some penalty"), QPen(regimeColour(theme), 2 * dotRadius), true});
    return entries;
}

void BenefitChart::paintMarker(QPainter& painter, const Theme& theme) const {
    if (!current_ || current_->k < smallestSize()) return;
    const QPointF point = pixelOf(current_->k, valueOf(current_->benefit));
    paintMarkerLine(painter, theme, {point, {point.x(), plotArea().bottom()}}, Qt::SolidLine);
    paintMarkerLine(painter, theme, {{plotArea().left(), point.y()}, point}, Qt::DotLine);
    paintMarkerDot(painter, theme, point);
}

QString BenefitChart::describe(QPointF point) const {
    const int k = nearestSize(point.x());
    if (!frontier_) return sitesText(k);
    const FrontierPoint& best = frontier_->point(k);
    const double gap =
        best.bound == 0 ? 0 : valueOf(best.bound - best.benefit) / std::abs(valueOf(best.bound));
    return tr("%Ln site(s): benefit %1", nullptr, k).arg(amountText(valueOf(best.benefit), units_.benefit)) +
           '\n' + proofText(best.proven(), gap);
}

void BenefitChart::pick(QPointF point) {
    emit sizePicked(nearestSize(point.x()));
}

void BenefitChart::step(QPoint direction) {
    const int way = direction.x() + direction.y();
    int next = (current_ ? current_->k : 0) + way;
    while (frontier_ && next > smallestSize() && next < largestSize() && !frontier_->has(next)) next += way;
    emit sizePicked(nearestSize(next));
}

}  // namespace waypost::ui
