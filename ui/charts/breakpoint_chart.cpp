#include "ui/charts/breakpoint_chart.h"

#include "ui/charts/axes.h"
#include "ui/charts/chart_key.h"
#include "ui/common/numbers.h"
#include "ui/common/words.h"

#include <qcustomplot.h>

namespace waypost::ui {
namespace {

QPen preferredPen(const Theme& theme) {
    return {theme.text, 4, Qt::SolidLine, Qt::FlatCap};
}

}  // namespace

BreakpointChart::BreakpointChart(QWidget* parent) : Chart(tr("Breakpoint chart"), parent) {}

void BreakpointChart::setRegimes(const Regimes& regimes, const QString& unit) {
    axis_ = regimes.axis;
    unit_ = unit;
    stairs_.clear();
    preferred_.clear();
    for (const Regime& regime : regimes.list) {
        if (regime.to > 0) stairs_.push_back({regime.k, regime.from, regime.to});
    }
    if (axis_ == RegimeAxis::Penalty) std::ranges::reverse(stairs_);
    if (!isEmpty()) {
        // The open-ended stairs get a little room at each end.
        const double room = std::max(1.5, std::pow(stairs_.back().from / stairs_.front().to, 0.04));
        low_ = stairs_.front().to / room;
        high_ = stairs_.back().from * room;
        for (const int index : regimes.proven ? regimes.preferred() : std::vector<int>()) {
            preferred_.push_back({regimes.list[index].k, regimes.list[index].from, regimes.list[index].to});
        }
    }
    dataChanged();
}

void BreakpointChart::setCurrent(int k, std::optional<double> value) {
    size_ = k;
    value_ = value;
    update();
}

bool BreakpointChart::isEmpty() const {
    return stairs_.size() < 2;
}

void BreakpointChart::plotData(QCustomPlot& plot, const Theme& theme) {
    setLogAxis(
        *plot.xAxis,
        (axis_ == RegimeAxis::Penalty ? tr("Penalty per site (%1)") : tr("Margin (cost per unit of %1)"))
            .arg(unit_),
        low_, high_);

    setSitesAxis(*plot.yAxis, 0, std::ranges::max(stairs_, {}, &Stair::k).k, 400);

    const int labelRoom = QFontMetrics(plot.xAxis->labelFont()).height();
    plot.axisRect()->setMinimumMargins(plot.axisRect()->minimumMargins() + QMargins(0, labelRoom / 3, 0, 0));

    QCPGraph* graph = plot.addGraph();
    const auto height = [&](const Stair& stair) {
        return std::max<double>(stair.k, plot.yAxis->range().lower);
    };
    for (const Stair& stair : stairs_) graph->addData(std::max(stair.from, low_), height(stair));
    graph->addData(high_, height(stairs_.back()));
    graph->setLineStyle(QCPGraph::lsStepLeft);
    graph->setPen(QPen(theme.equipped, 1.6, Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin));
    graph->setBrush(withOpacity(theme.equipped, 0.1));
}

void BreakpointChart::paintNotes(QPainter& painter, const Theme& theme) const {
    if (preferred_.empty()) return;
    const bool falls = axis_ == RegimeAxis::Penalty;
    const std::array<KeyEntry, 1> key{{{tr("Preferred sizes"), preferredPen(theme)}}};
    paintKey(painter, theme, key, plotArea().adjusted(3, 0, -3, -4),
             Qt::AlignBottom | (falls ? Qt::AlignLeft : Qt::AlignRight));

    const QFontMetricsF metrics(painter.font());
    std::vector<QRectF> labels;
    for (const Stair& stair : preferred_) {
        const QLineF tread(pixelOf(stair.from, stair.k), pixelOf(stair.to, stair.k));
        painter.setPen(preferredPen(theme));
        painter.drawLine(tread);

        // Clear of the riser beside it.
        const QString text = formatCount(stair.k);
        const double width = metrics.horizontalAdvance(text);
        const double centred = tread.center().x() - width / 2;
        const double left =
            falls ? std::max(centred, tread.x1() + 3) : std::min(centred, tread.x2() - 3 - width);
        const QRectF box(left, std::max(0.0, tread.y1() - 7 - metrics.capHeight()), width,
                         metrics.capHeight());
        if (std::ranges::any_of(labels, [&](const QRectF& other) { return other.intersects(box); })) continue;
        labels.push_back(box.adjusted(-3, -1, 3, 1));
        painter.drawText(box.bottomLeft(), text);
    }
}

void BreakpointChart::paintMarker(QPainter& painter, const Theme& theme) const {
    if (!size_) return;
    const QRectF area = plotArea();
    const Stair& stair = stairs_[stairNearestSize()];
    const double y = pixelOf(low_, *size_).y();
    if (stair.k != *size_) {
        // No value on this axis gives that size, so the mark crosses the step that passes it.
        constexpr double reach = 36;
        const bool atLowEnd = (*size_ > stair.k) == (axis_ == RegimeAxis::Penalty);
        const double step = pixelOf(std::clamp(atLowEnd ? stair.from : stair.to, low_, high_), 0).x();
        const QLineF mark(std::max(step - reach, area.left()), y, std::min(step + reach, area.right()), y);
        paintMarkerLine(painter, theme, mark, Qt::DashLine);
        return;
    }
    const QRectF band(pixelOf(stair.from, INFINITY), pixelOf(stair.to, -INFINITY));
    painter.fillRect(band.toAlignedRect().adjusted(-1, 0, 1, 0), withOpacity(theme.accent, 0.22));
    const double x = pixelOf(value_.value_or(middleOf(stair)), 0).x();
    if (value_) paintMarkerLine(painter, theme, {x, area.top(), x, area.bottom()}, Qt::SolidLine);
    paintMarkerDot(painter, theme, {x, y});
}

int BreakpointChart::stairAt(double value) const {
    const auto found = std::ranges::lower_bound(stairs_, value, {}, &Stair::to);
    return static_cast<int>(std::min(found - stairs_.begin(), std::ssize(stairs_) - 1));
}

int BreakpointChart::stairNearestSize() const {
    // Under margins, neighbouring regimes can have the same size.
    if (value_ && stairs_[stairAt(*value_)].k == size_) return stairAt(*value_);
    const auto distance = [&](const Stair& stair) { return std::abs(stair.k - size_.value_or(0)); };
    return static_cast<int>(std::ranges::min_element(stairs_, {}, distance) - stairs_.begin());
}

double BreakpointChart::middleOf(const Stair& stair) const {
    return std::sqrt(std::max(stair.from, low_) * std::min(stair.to, high_));
}

QString BreakpointChart::describe(QPointF point) const {
    const Stair& stair = stairs_[stairAt(point.x())];
    const QString sites = sitesText(stair.k);
    if (std::isinf(stair.to)) return tr("%1, from %2 up").arg(sites, formatNumber(stair.from));
    return tr("%1, from %2 to %3").arg(sites, formatNumber(stair.from), formatNumber(stair.to));
}

void BreakpointChart::pick(QPointF point) {
    emit valuePicked(point.x());
}

void BreakpointChart::step(QPoint direction) {
    const int towardsMore = axis_ == RegimeAxis::Penalty ? -1 : 1;
    const int next = stairNearestSize() + direction.x() + towardsMore * direction.y();
    if (next >= 0 && next < std::ssize(stairs_)) pick({middleOf(stairs_[next]), 0});
}

}  // namespace waypost::ui
