#include "ui/charts/nesting_chart.h"

#include "ui/charts/axes.h"
#include "ui/common/numbers.h"
#include "ui/common/words.h"

#include <qcustomplot.h>

namespace waypost::ui {
namespace {

/// NaN where the series has none.
double lossAt(const NestingSeries& series, int k) {
    const int index = k - series.firstSize;
    return index >= 0 && index < std::ssize(series.losses) ? series.losses[index] : qQNaN();
}

/// Sizes within a hundredth of each other share one point, their worst, so that long tables draw quickly.
QVector<QCPGraphData> lineOf(const NestingSeries& series, int smallestSize) {
    QVector<QCPGraphData> line;
    const int end = series.firstSize + static_cast<int>(series.losses.size());
    for (int k = std::max(series.firstSize, smallestSize); k < end;) {
        QCPGraphData worst(k, lossAt(series, k));
        for (const int next = std::min(end, k + 1 + k / 100); k < next; ++k) {
            if (lossAt(series, k) > worst.value) worst = QCPGraphData(k, lossAt(series, k));
        }
        line << worst;
    }
    return line;
}

QPen penOf(const NestingSeries& series, const Theme& theme) {
    static const std::array<QList<qreal>, 5> dashes{{{}, {5, 2}, {1.5, 1.5}, {6, 2, 1.5, 2}, {3, 3}}};
    QPen pen(theme.series(series.style), series.emphasised ? 2.4 : 1.3, Qt::SolidLine, Qt::FlatCap,
             Qt::RoundJoin);
    pen.setDashPattern(dashes[static_cast<std::size_t>(series.style) % dashes.size()]);
    return pen;
}

}  // namespace

NestingChart::NestingChart(QWidget* parent) : Chart(tr("Price of nesting"), parent) {}

void NestingChart::setSeries(std::vector<NestingSeries> series, bool proven) {
    series_ = std::move(series);
    std::erase_if(series_, [](const NestingSeries& each) { return each.losses.empty(); });
    proven_ = proven;
    smallestSize_ = std::numeric_limits<int>::max();
    largestSize_ = 0;
    for (const NestingSeries& each : series_) {
        smallestSize_ = std::min(smallestSize_, each.firstSize);
        largestSize_ = std::max(largestSize_, each.firstSize + static_cast<int>(each.losses.size()) - 1);
    }
    findPeaks();
    dataChanged();
}

void NestingChart::findPeaks() {
    peaks_.clear();
    for (const NestingSeries& series : series_) {
        Peak peak{0, 0, series.style, series.emphasised};
        for (int index = 0; index < std::ssize(series.losses); ++index) {
            if (!(series.losses[index] > peak.share)) continue;
            peak.k = series.firstSize + index;
            peak.share = series.losses[index];
        }
        if (peak.share > 0) peaks_.push_back(peak);
    }
    std::ranges::stable_sort(peaks_, std::greater(),
                             [](const Peak& each) { return std::pair(each.emphasised, each.share); });
}

void NestingChart::setCurrent(std::optional<int> k) {
    current_ = k;
    update();
}

int NestingChart::nearestSize(double k) const {
    return std::clamp(qRound(k), smallestSize_, largestSize_);
}

bool NestingChart::isEmpty() const {
    return series_.empty();
}

void NestingChart::plotData(QCustomPlot& plot, const Theme& theme) {
    const QFontMetricsF metrics(plot.xAxis->labelFont());
    key_.clear();
    for (const NestingSeries& series : series_) {
        key_.push_back({metrics.elidedText(series.name, Qt::ElideMiddle, 0.4 * plot.viewport().width()),
                        penOf(series, theme)});
    }
    makeRoomForKey(plot, key_);

    double highest = 0;
    for (const Peak& peak : peaks_) highest = std::max(highest, peak.share);
    setSitesAxis(*plot.xAxis, smallestSize_, largestSize_, 40);
    setLinearAxis(*plot.yAxis, proven_ ? tr("Loss to optimum") : tr("Loss to best found"), 0,
                  highest > 0 ? 1.15 * highest : 0.01, formatPercent);

    for (const bool emphasised : {false, true}) {
        for (const NestingSeries& series : series_) {
            if (series.emphasised != emphasised) continue;
            QCPGraph* graph = plot.addGraph();
            graph->data()->set(lineOf(series, qCeil(plot.xAxis->range().lower)), true);
            graph->setPen(penOf(series, theme));
        }
    }
}

void NestingChart::paintNotes(QPainter& painter, const Theme& theme) const {
    paintKeyAbove(painter, theme, key_, plotArea());
}

/// Each label stays on its peak's side of the marker, or is left out.
void NestingChart::labelPeaks(QPainter& painter, const Theme& theme) const {
    const QRectF area = plotArea();

    // Among many methods only the first is named.
    const std::span losers = std::span(peaks_).first(peaks_.size() > 4 ? 1 : peaks_.size());
    painter.setPen(theme.text);
    if (losers.empty()) {
        QRectF room = area;
        if (current_) {
            const double marker = pixelOf(*current_, 0).x();
            marker < area.center().x() ? room.setLeft(marker) : room.setRight(marker);
        }
        painter.drawText(room, Qt::AlignCenter | Qt::TextWordWrap, tr("Nothing is lost at any size."));
    }
    const QFontMetricsF metrics(painter.font());
    std::vector<QRectF> taken;
    for (const Peak& worst : losers) {
        const QString text = tr("%1 at %Ln site(s)", nullptr, worst.k).arg(formatPercent(worst.share));
        const QPointF peak = pixelOf(worst.k, worst.share);
        QRectF box(0, std::max(area.top(), peak.y() - 4 - metrics.height()),
                   metrics.horizontalAdvance(text) + 6, metrics.height());
        double left = area.left();
        double right = area.right();
        if (current_) {
            const double marker = pixelOf(*current_, 0).x();
            if (peak.x() < marker) {
                right = marker - 8;
            } else {
                left = marker + 8;
            }
        }
        if (right - left < box.width()) continue;
        box.moveLeft(std::clamp(peak.x() - box.width() / 2, left, right - box.width()));
        if (std::ranges::any_of(taken, [&](const QRectF& other) { return other.intersects(box); })) continue;
        taken.push_back(box);
        painter.fillRect(box, withOpacity(theme.background, 0.85));
        painter.setPen(theme.text);
        painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, text);
        painter.setPen(Qt::NoPen);
        painter.setBrush(theme.series(worst.style));
        painter.drawEllipse(peak, 3, 3);
    }
}

void NestingChart::paintMarker(QPainter& painter, const Theme& theme) const {
    labelPeaks(painter, theme);
    if (!current_) return;
    paintMarkerLine(painter, theme, {pixelOf(*current_, INFINITY), pixelOf(*current_, 0)}, Qt::SolidLine);
    for (const NestingSeries& series : series_) {
        const double loss = lossAt(series, *current_);
        if (series.emphasised && !std::isnan(loss)) paintMarkerDot(painter, theme, pixelOf(*current_, loss));
    }
}

QString NestingChart::describe(QPointF point) const {
    const int k = nearestSize(point.x());
    QStringList lines{tr("Given up at %Ln site(s):", nullptr, k)};
    for (const NestingSeries& series : series_) {
        lines << tr("%1: %2").arg(series.name, formatPercent(lossAt(series, k)));
    }
    return lines.join('\n');
}

void NestingChart::pick(QPointF point) {
    emit sizePicked(nearestSize(point.x()));
}

void NestingChart::step(QPoint direction) {
    emit sizePicked(nearestSize(current_.value_or(0) + direction.x() + direction.y()));
}

}  // namespace waypost::ui
