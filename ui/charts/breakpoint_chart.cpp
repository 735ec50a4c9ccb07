#include "ui/charts/breakpoint_chart.h"

#include "planning/questions.h"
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

void BreakpointChart::setRegimes(const Regimes& regimes, const UnitNames& units) {
    axis_ = regimes.axis;
    proven_ = regimes.proven;
    title_ = axis_ == RegimeAxis::Penalty ? titleWithUnit(tr("Penalty per site"), units.measured)
                                          : titleWithUnit(tr("Margin"), units.margin);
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
        for (const int index : standoutRegimes(regimes)) {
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
    setLogAxis(*plot.xAxis, title_, low_, high_);
    setSitesAxis(*plot.yAxis, 0, std::ranges::max(stairs_, {}, &Stair::k).k, 400);

    makeRoomForKey(plot, key(theme));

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

std::vector<KeyEntry> BreakpointChart::key(const Theme& theme) const {
    if (!preferred_.empty()) return {{tr("Sizes that stand out"), preferredPen(theme)}};
    return {{proven_ ? tr("No size stands out") : tr("Best found so far"), Qt::NoPen}};
}

void BreakpointChart::paintNotes(QPainter& painter, const Theme& theme) const {
    paintKeyAbove(painter, theme, key(theme), plotArea());
    painter.setPen(preferredPen(theme));
    for (const Stair& stair : preferred_)
        painter.drawLine(pixelOf(stair.from, stair.k), pixelOf(stair.to, stair.k));
}

void BreakpointChart::paintMarker(QPainter& painter, const Theme& theme) const {
    labelPreferred(painter, theme, size_ ? paintCurrent(painter, theme) : std::vector<QRectF>());
}

std::vector<QRectF> BreakpointChart::paintCurrent(QPainter& painter, const Theme& theme) const {
    const int k = size_.value();
    const QRectF area = plotArea();
    const Stair& stair = stairs_[stairNearestSize()];
    QPointF point = pixelOf(value_.value_or(middleOf(stair)), k);
    if (stair.k == k) {
        const QRectF band(pixelOf(stair.from, INFINITY), pixelOf(stair.to, -INFINITY));
        painter.fillRect(band.toAlignedRect().adjusted(-1, 0, 1, 0), withOpacity(theme.accent, 0.22));
        if (value_)
            paintMarkerLine(painter, theme, {point.x(), area.top(), point.x(), area.bottom()}, Qt::SolidLine);
    } else {
        // No value on this axis gives that size, so the mark lies on the step that passes it.
        const bool atLowEnd = (k > stair.k) == (axis_ == RegimeAxis::Penalty);
        point.setX(pixelOf(std::clamp(atLowEnd ? stair.from : stair.to, low_, high_), 0).x());
    }
    paintMarkerDot(painter, theme, point);

    // It names its own size, on the side that the stairs leave free, so that no other label is taken for it.
    const QString text = sitesText(k);
    const QFontMetricsF metrics(painter.font());
    QRectF label(0, std::max(area.top(), point.y() - 3 - metrics.height()),
                 metrics.horizontalAdvance(text) + 4, metrics.height());
    const bool fitsRight = point.x() + 7 + label.width() <= area.right();
    const bool fitsLeft = point.x() - 7 - label.width() >= area.left();
    const bool isRight = axis_ == RegimeAxis::Penalty ? fitsRight : !fitsLeft;
    label.moveLeft(isRight ? point.x() + 7 : point.x() - 7 - label.width());
    if (isRight != (axis_ == RegimeAxis::Penalty))
        label.moveTop(std::max(area.top(), label.top() - label.height()));
    painter.fillRect(label, withOpacity(theme.background, 0.85));
    painter.setPen(blend(theme.accent, theme.text, 0.3));
    painter.drawText(label, Qt::AlignCenter, text);
    return {label.adjusted(-4, -2, 4, 2), QRectF(point.x() - 24, area.top(), 48, area.height())};
}

void BreakpointChart::labelPreferred(QPainter& painter, const Theme& theme, std::vector<QRectF> taken) const {
    const QFontMetricsF metrics(painter.font());
    painter.setPen(theme.text);
    for (const Stair& stair : preferred_) {
        if (stair.k == size_) continue;
        const QLineF tread(pixelOf(stair.from, stair.k), pixelOf(stair.to, stair.k));

        // Clear of the riser beside it.
        const QString text = formatCount(stair.k);
        const double width = metrics.horizontalAdvance(text);
        const double centred = tread.center().x() - width / 2;
        const double left = axis_ == RegimeAxis::Penalty ? std::max(centred, tread.x1() + 3)
                                                         : std::min(centred, tread.x2() - 3 - width);
        const QRectF box(left, std::max(0.0, tread.y1() - 7 - metrics.capHeight()), width,
                         metrics.capHeight());
        if (std::ranges::any_of(taken, [&](const QRectF& other) { return other.intersects(box); })) continue;
        taken.push_back(box.adjusted(-3, -1, 3, 1));
        painter.drawText(box.bottomLeft(), text);
    }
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
    if (std::isinf(stair.to))
        return tr("%Ln site(s), from %1 up", nullptr, stair.k).arg(formatNumber(stair.from));
    return tr("%Ln site(s), from %1 to %2", nullptr, stair.k)
        .arg(formatNumber(stair.from), formatNumber(stair.to));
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
