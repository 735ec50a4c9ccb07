#include "ui/map/legend.h"

#include "ui/common/numbers.h"

#include <QCoreApplication>
#include <QFontMetricsF>
#include <QPainter>

#include <cmath>

namespace waypost::ui {
namespace {

class Legend {
    Q_DECLARE_TR_FUNCTIONS(Legend)
};

constexpr double legendPadding = 8;

double swatchWidth(const LegendEntry& entry) {
    return entry.isLink ? 23 : entry.mark ? 16 : 0;
}

/// The greatest of 1, 2, 5, 10, 20 and so on that is at most `limit`.
double roundLength(double limit) {
    const double power = std::pow(10.0, std::floor(std::log10(limit)));
    return power * (limit >= 5 * power ? 5 : limit >= 2 * power ? 2 : 1);
}

QString lengthText(double length, const MapGeometry& geometry, QPointF centre, double pixelsAcross) {
    if (!geometry.projection) {
        return length == 1 ? Legend::tr("1 unit") : Legend::tr("%1 units").arg(formatNumber(length));
    }
    QString text = length < 1 ? Legend::tr("%1 m").arg(formatNumber(1000 * length))
                              : Legend::tr("%1 km").arg(formatNumber(length));
    constexpr double widestTrueKm = 7000;
    if (pixelsAcross * geometry.projection->kmPerUnit(centre) < widestTrueKm ||
        geometry.projection->isConic()) {
        return text;
    }
    const int latitude = qRound(geometry.projection->latitudeAt(centre));
    return (latitude < 0 ? Legend::tr("%1 at %2° S") : Legend::tr("%1 at %2° N"))
        .arg(text, formatCount(std::abs(latitude)));
}

}  // namespace

double legendHeight(const QFont& font, int rows) {
    return rows * (QFontMetricsF(font).height() + 1) + 6;
}

QRectF paintLegend(QPainter& painter, MapInk& ink, const QRectF& map,
                   const std::vector<LegendEntry>& entries) {
    constexpr double entryGap = 14;
    const QFontMetricsF metrics(ink.font());
    std::vector<QPointF> corners;
    int rows = 1;
    double x = legendPadding;
    for (const LegendEntry& entry : entries) {
        const double width = swatchWidth(entry) + metrics.horizontalAdvance(entry.text);
        if (x > legendPadding && x + width > map.width() - legendPadding / 2) {
            ++rows;
            x = legendPadding;
        }
        corners.emplace_back(x, legendHeight(ink.font(), rows - 1) - 2.5);
        x += width + entryGap;
    }
    QRectF strip = map;
    strip.setTop(std::round(map.bottom() - legendHeight(ink.font(), rows)));
    painter.fillRect(strip, ink.theme().background);
    painter.fillRect(QRectF(strip.topLeft(), QSizeF(strip.width(), 1)), ink.theme().grid);

    painter.setFont(ink.font());
    for (std::size_t index = 0; index < entries.size(); ++index) {
        const LegendEntry& entry = entries[index];
        const QPointF corner = strip.topLeft() + corners[index];
        const QPointF middle = corner + QPointF(0, metrics.height() / 2);
        if (entry.mark) ink.drawMark(painter, middle + QPointF(6, 0), *entry.mark);
        if (entry.isLink) {
            painter.setPen(Qt::NoPen);
            painter.setBrush(withOpacity(ink.theme().equipped, 0.55));
            painter.drawPolygon(QPolygonF{{0, -0.4}, {18, -2.2}, {18, 2.2}, {0, 0.4}}.translated(middle));
        }
        painter.setPen(ink.theme().mutedText);
        painter.drawText(corner + QPointF(swatchWidth(entry), metrics.ascent()), entry.text);
    }
    return strip;
}

QRectF paintScale(QPainter& painter, const MapInk& ink, const Viewport& viewport, const MapGeometry& geometry,
                  double bottom) {
    QString text = Legend::tr("Layout from the flows, not a map");
    double bar = 0;
    if (geometry.coordinates != Coordinates::None) {
        const QPointF centre = viewport.toScene(viewport.rect().center());
        const double perPixel =
            (geometry.projection ? geometry.projection->kmPerUnit(centre) : 1) / viewport.scale();
        const double length = roundLength(perPixel * std::min(100.0, viewport.rect().width() / 5));
        bar = length / perPixel;
        text = lengthText(length, geometry, centre, viewport.rect().height() / viewport.scale());
    }
    const QFontMetricsF metrics(ink.font());
    const double baseline = bottom - 4 - metrics.descent();
    const double textLeft = legendPadding + (bar > 0 ? bar + 5 : 0);
    const QRectF box(QPointF(legendPadding - 4, baseline - metrics.ascent()),
                     QPointF(textLeft + metrics.horizontalAdvance(text) + 4, bottom - 3));
    painter.setPen(Qt::NoPen);
    painter.setBrush(withOpacity(ink.theme().background, 0.7));
    painter.drawRoundedRect(box, 3, 3);
    painter.setPen(QPen(ink.theme().mutedText, 1));
    if (bar > 0) {
        const double y = std::round(baseline) - 0.5;
        painter.drawPolyline(
            QPolygonF{{0, y - 5}, {0, y}, {bar, y}, {bar, y - 5}}.translated(legendPadding + 0.5, 0));
    }
    painter.setFont(ink.font());
    painter.drawText(QPointF(textLeft, baseline), text);
    return box;
}

}  // namespace waypost::ui
