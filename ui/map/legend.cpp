#include "ui/map/legend.h"

#include "ui/common/numbers.h"

#include <QFontMetricsF>
#include <QPainter>

#include <algorithm>
#include <cmath>
#include <deque>
#include <limits>

namespace waypost::ui {
namespace {

constexpr double legendPadding = 8;

double swatchWidth(const LegendEntry& entry) {
    using enum LegendEntry::Swatch;
    if (entry.mark) return 14;
    return entry.swatch == None || entry.swatch == Heading ? 0 : entry.swatch == Warning ? 16 : 21;
}

MapInk::Emphasis emphasisOf(const LegendEntry& entry) {
    return entry.swatch == LegendEntry::Swatch::Heading ? MapInk::Emphasis::Heading : MapInk::Emphasis::Key;
}

/// The greatest of 1, 2, 5, 10, 20 and so on that is at most `limit`.
double roundLength(double limit) {
    const double power = std::pow(10.0, std::floor(std::log10(limit)));
    return power * (limit >= 5 * power ? 5 : limit >= 2 * power ? 2 : 1);
}

QString lengthText(double length, const MapGeometry& geometry, QPointF centre, double pixelsAcross) {
    if (!geometry.projection) {
        const bool isCount = length >= 1 && length <= 1e9;
        return isCount ? Legend::tr("%Ln unit(s)", "of length", qRound(length))
                       : Legend::tr("%1 units", "a fraction, or billions").arg(formatNumber(length));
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

Legend::Legend(MapInk& ink, const QRectF& map, const std::vector<LegendEntry>& classes,
               const std::vector<LegendEntry>& others)
    : ink_(ink), box_(map) {
    addClasses(classes, std::max(1, static_cast<int>(map.height() / 4 / (heightOf(ink.font(), 1) - 6))));
    addRows(others);
    box_.setTop(std::round(map.bottom() - heightOf(ink.font(), rows_)));
    for (Placed& each : placed_) each.box.translate(box_.topLeft());
}

double Legend::heightOf(const QFont& font, int rows) {
    return rows * (QFontMetricsF(font).height() + 1) + 6;
}

void Legend::addRows(const std::vector<LegendEntry>& entries) {
    constexpr double entryGap = 10;
    const double line = heightOf(ink_.font(), 1) - 6;
    const double right = box_.width() - legendPadding / 2;
    double x = std::numeric_limits<double>::infinity();
    std::deque<LegendEntry> waiting(entries.begin(), entries.end());
    while (!waiting.empty()) {
        LegendEntry entry = waiting.front();
        waiting.pop_front();
        // A credit or a note must be read whole, so what does not fit in a row goes on in the next.
        const QString whole = entry.text;
        while (ink_.labelSize(entry.text, emphasisOf(entry)).width() + swatchWidth(entry) >
                   right - legendPadding &&
               entry.text.lastIndexOf(' ') > 0) {
            entry.text.truncate(entry.text.lastIndexOf(' '));
        }
        if (entry.text != whole) waiting.push_front({whole.mid(entry.text.size() + 1)});
        const QSizeF size = ink_.labelSize(entry.text, emphasisOf(entry)) + QSizeF(swatchWidth(entry), 0);
        if (x + size.width() > right) {
            ++rows_;
            x = legendPadding;
        }
        placed_.push_back({entry, {QPointF(x, (rows_ - 1) * line + 3.5), size}});
        x += size.width() + entryGap;
    }
}

void Legend::addClasses(const std::vector<LegendEntry>& classes, int mostRows) {
    std::vector<int> byImportance;
    for (int index = 0; index < std::ssize(classes); ++index) {
        if (classes[index].siteClass >= 0) byImportance.push_back(index);
    }
    std::ranges::stable_sort(byImportance, std::greater{},
                             [&](int index) { return classes[index].importance; });

    const auto all = static_cast<int>(byImportance.size());
    const auto fitsWith = [&](int count) {
        std::vector<bool> leftOut(classes.size());
        for (const int index : std::span(byImportance).subspan(count)) leftOut[index] = true;
        std::vector<LegendEntry> shown;
        for (std::size_t index = 0; index < classes.size(); ++index) {
            if (!leftOut[index]) shown.push_back(classes[index]);
        }
        if (count < all) shown.push_back({tr("and %Ln more", "the legend's last entry", all - count)});
        placed_.clear();
        rows_ = 0;
        addRows(shown);
        return rows_ <= mostRows;
    };
    constexpr int mostClasses = 120;
    int tooMany = std::min(all, mostClasses);
    if (fitsWith(tooMany)) return;
    int fitting = 0;
    while (tooMany - fitting > 1) {
        const int count = (fitting + tooMany) / 2;
        (fitsWith(count) ? fitting : tooMany) = count;
    }
    fitsWith(fitting);
}

void Legend::paint(QPainter& painter) const {
    painter.fillRect(box_, ink_.theme().background);
    painter.fillRect(QRectF(box_.topLeft(), QSizeF(box_.width(), 1)), ink_.theme().grid);
    for (const auto& [entry, place] : placed_) {
        paintSwatch(painter, entry, {place.left(), place.center().y()});
        ink_.drawLabel(painter, place.topLeft() + QPointF(swatchWidth(entry), 0), entry.text,
                       emphasisOf(entry));
    }
}

void Legend::paintSwatch(QPainter& painter, const LegendEntry& entry, QPointF left) const {
    using enum LegendEntry::Swatch;
    if (entry.mark) ink_.drawMark(painter, left + QPointF(6, 0), *entry.mark);
    switch (entry.swatch) {
        case None:
        case Heading: return;
        case Links:
        case LitLinks:
            painter.setPen(Qt::NoPen);
            painter.setBrush(withOpacity(entry.colour, entry.swatch == Links ? 0.55 : 0.9));
            return painter.drawPolygon(
                QPolygonF{{0, -0.4}, {18, -2.2}, {18, 2.2}, {0, 0.4}}.translated(left));
        case UnservedLink:
        case Line:
            painter.setPen(QPen(entry.colour, 1.2, entry.swatch == Line ? Qt::SolidLine : Qt::DashLine));
            return painter.drawLine(left, left + QPointF(18, 0));
        case Area:
            painter.setPen(QPen(withOpacity(entry.colour, 0.6), 0.8));
            painter.setBrush(withOpacity(entry.colour, 0.15));
            return painter.drawRoundedRect(QRectF(left - QPointF(0, 5), QSizeF(18, 10)), 4, 4);
        case Warning:
            painter.setPen(QPen(ink_.theme().warning, 1.2, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin));
            painter.setBrush(Qt::NoBrush);
            painter.drawPolygon(QPolygonF{{7, -6}, {13.5, 5}, {0.5, 5}}.translated(left));
            painter.drawLine(left + QPointF(7, -2), left + QPointF(7, 1.5));
            return painter.drawLine(left + QPointF(7, 2.4), left + QPointF(7, 3.6));
    }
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
