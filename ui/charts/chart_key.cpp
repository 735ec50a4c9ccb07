#include "ui/charts/chart_key.h"

#include <QPainter>
#include <qcustomplot.h>

namespace waypost::ui {
namespace {

constexpr double keySwatchWidth = 22;
constexpr double keyPadding = 5;

double columnWidth(std::span<const KeyEntry> entries, const QFontMetricsF& metrics, qsizetype first,
                   int rows) {
    double widest = 0;
    for (const KeyEntry& entry :
         entries.subspan(first, std::min<qsizetype>(rows, std::ssize(entries) - first))) {
        widest = std::max(widest, metrics.horizontalAdvance(entry.text));
    }
    return keySwatchWidth + widest + 3 * keyPadding;
}

}  // namespace

QSizeF keySize(std::span<const KeyEntry> entries, const QFontMetricsF& metrics, int rows) {
    double width = 0;
    for (qsizetype first = 0; first < std::ssize(entries); first += rows) {
        width += columnWidth(entries, metrics, first, rows);
    }
    return {width, std::min(rows, static_cast<int>(entries.size())) * metrics.height()};
}

void paintKey(QPainter& painter, const Theme& theme, std::span<const KeyEntry> entries, const QRectF& area,
              Qt::Alignment corner) {
    const QFontMetricsF metrics(painter.font());
    const int rows = std::max(1, static_cast<int>(area.height() / metrics.height()));
    QRectF box(area.topLeft(), keySize(entries, metrics, rows));
    if (corner.testFlag(Qt::AlignRight)) box.moveRight(area.right());
    if (corner.testFlag(Qt::AlignBottom)) box.moveBottom(area.bottom());
    painter.fillRect(box, withOpacity(theme.background, 0.85));

    double left = box.left() + keyPadding;
    for (int index = 0; index < std::ssize(entries); ++index) {
        if (index > 0 && index % rows == 0) left += columnWidth(entries, metrics, index - rows, rows);
        const KeyEntry& entry = entries[index];
        const double top = box.top() + (index % rows) * metrics.height();
        const double middle = top + metrics.height() / 2;
        if (entry.isDot) {
            painter.setPen(Qt::NoPen);
            painter.setBrush(entry.pen.color());
            painter.drawEllipse(QPointF(left + keySwatchWidth / 2, middle), entry.pen.widthF() / 2,
                                entry.pen.widthF() / 2);
        } else {
            QPen pen = entry.pen;
            pen.setCapStyle(Qt::FlatCap);
            painter.setPen(pen);
            painter.drawLine(QLineF(left, middle, left + keySwatchWidth, middle));
        }
        painter.setPen(theme.mutedText);
        painter.drawText(QPointF(left + keySwatchWidth + keyPadding, top + metrics.ascent()), entry.text);
    }
}

void makeRoomForKey(QCustomPlot& plot, std::span<const KeyEntry> entries) {
    const QFontMetricsF metrics(plot.xAxis->labelFont());
    const double room = plot.viewport().width() - 2 * keyPadding;
    int rows = 1;
    while (rows < std::ssize(entries) && keySize(entries, metrics, rows).width() > room) ++rows;
    QMargins margins = plot.axisRect()->minimumMargins();
    margins.setTop(qCeil(rows * metrics.height() + keyPadding));
    plot.axisRect()->setMinimumMargins(margins);
}

void paintKeyAbove(QPainter& painter, const Theme& theme, std::span<const KeyEntry> entries,
                   const QRectF& plotArea) {
    paintKey(painter, theme, entries, QRectF(0, 1, plotArea.right() + keyPadding, plotArea.top() - 3),
             Qt::AlignRight);
}

}  // namespace waypost::ui
