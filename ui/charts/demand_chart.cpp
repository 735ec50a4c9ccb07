#include "ui/charts/demand_chart.h"

#include "ui/charts/axes.h"
#include "ui/common/numbers.h"
#include "ui/common/words.h"

#include <qcustomplot.h>

namespace waypost::ui {
namespace {

double halfStep(const std::vector<double>& values) {
    return values.size() < 2 ? 0.5 : (values[1] - values[0]) / 2;
}

int nearestIndex(const std::vector<double>& values, double value) {
    return static_cast<int>(
        std::ranges::min_element(values, {}, [&](double each) { return std::abs(each - value); }) -
        values.begin());
}

/// A tick at every cell, or at every second or third where they are narrow.
void setCellAxis(QCPAxis& axis, const QString& label, const std::vector<double>& values, TickFormat format,
                 int room) {
    setLinearAxis(axis, label, values.front() - halfStep(values), values.back() + halfStep(values), format);
    const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
    const std::size_t stride = (values.size() - 1) / std::max(room, 1) + 1;
    for (std::size_t index = 0; index < values.size(); index += stride) {
        ticker->addTick(values[index], format(values[index]));
    }
    axis.setTicker(ticker);
}

}  // namespace

DemandChart::DemandChart(QWidget* parent) : Chart(tr("Network size by demand and margin"), parent) {}

void DemandChart::setGrid(DemandGrid grid, const QString& currency) {
    currency_ = currency;
    grid_ = std::move(grid);
    dataChanged();
}

void DemandChart::setCurrent(double demand, double margin) {
    current_ = {demand, margin};
    dataChanged();
}

bool DemandChart::isEmpty() const {
    return grid_.demands.empty() || grid_.margins.empty();
}

QPoint DemandChart::cellAt(QPointF point) const {
    return {nearestIndex(grid_.demands, point.x()), nearestIndex(grid_.margins, point.y())};
}

QRectF DemandChart::boxOf(QPoint cell) const {
    const QPointF centre(grid_.demands[cell.x()], grid_.margins[cell.y()]);
    const QPointF half(halfStep(grid_.demands), halfStep(grid_.margins));
    return {pixelOf(centre.x() - half.x(), centre.y() + half.y()).toPoint(),
            QPointF(pixelOf(centre.x() + half.x(), centre.y() - half.y()).toPoint())};
}

void DemandChart::plotData(QCustomPlot& plot, const Theme& /*theme*/) {
    const int line = QFontMetrics(plot.xAxis->labelFont()).height();
    const QSize size = plot.viewport().size();
    plot.axisRect()->setMinimumMargins({8, line + 8, 12, 8});
    setCellAxis(*plot.xAxis, tr("Demand (share of the volume)"), grid_.demands, formatPercent,
                size.width() / (3 * line) - 2);
    setCellAxis(*plot.yAxis, titleWithUnit(tr("Rate less unit cost"), currency_), grid_.margins,
                formatCompact, size.height() / line - 4);
}

void DemandChart::paintNotes(QPainter& painter, const Theme& theme) const {
    const QFontMetricsF metrics(painter.font());
    painter.fillRect(plotArea(), theme.background);
    painter.setPen(theme.text);
    painter.drawText(
        plotArea().topLeft() - QPointF(0, metrics.descent() + 3),
        grid_.proven ? tr("Sites in the most profitable network") : tr("Sites in the best network found"));

    int largest = 1;
    for (const std::vector<int>& row : grid_.sizes) largest = std::max(largest, std::ranges::max(row));

    // Where cells are too small for a number each, every second or third has one.
    const QSizeF cell = boxOf({0, 0}).size().expandedTo({1, 1});
    const int across = qCeil((metrics.horizontalAdvance(formatCount(largest)) + 3) / cell.width());
    const int down = qCeil((metrics.capHeight() + 3) / cell.height());
    const QPoint marked = current_ ? cellAt(*current_) : QPoint();
    for (const bool numbers : {false, true}) {
        for (int row = 0; row < std::ssize(grid_.margins); ++row) {
            for (int column = 0; column < std::ssize(grid_.demands); ++column) {
                const int size = grid_.sizes[row][column];
                const QColor fill = theme.heat(0.04 + 0.96 * size / largest);
                if (!numbers) {
                    painter.fillRect(boxOf({column, row}).adjusted(0, 0, -1, -1), fill);
                } else if ((column - marked.x()) % across == 0 && (row - marked.y()) % down == 0) {
                    painter.setPen(size == 0 ? theme.mutedText : textOn(fill));
                    painter.drawText(boxOf({column, row}), Qt::AlignCenter | Qt::TextDontClip,
                                     formatCount(size));
                }
            }
        }
    }
}

void DemandChart::paintMarker(QPainter& painter, const Theme& theme) const {
    if (!current_) return;
    painter.setPen(QPen(theme.accent, 2.5, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(boxOf(cellAt(*current_)).adjusted(0, 0, -1, -1));
}

QString DemandChart::describe(QPointF point) const {
    const QPoint cell = cellAt(point);
    return tr("%Ln site(s) at a demand of %1 and a margin of %2", nullptr, grid_.sizes[cell.y()][cell.x()])
        .arg(formatPercent(grid_.demands[cell.x()]),
             withUnit(formatNumber(grid_.margins[cell.y()]), currency_));
}

void DemandChart::pick(QPointF point) {
    const QPoint cell = cellAt(point);
    emit cellPicked(grid_.demands[cell.x()], grid_.margins[cell.y()]);
}

void DemandChart::step(QPoint direction) {
    const QPointF from = current_.value_or(QPointF());
    pick(from +
         2 * QPointF(direction.x() * halfStep(grid_.demands), direction.y() * halfStep(grid_.margins)));
}

}  // namespace waypost::ui
