#include "ui/map/layers/outline_painting.h"

#include <QPainter>

#include <algorithm>

namespace waypost::ui {

double finestPixelsOn(const Canvas& canvas) {
    return canvas.ink.drawsVectors() ? 1.5 : 2.5;
}

std::vector<QPolygonF> roundedOn(const Canvas& canvas, std::vector<QPolygonF> outlines) {
    if (!canvas.ink.drawsVectors()) return outlines;
    for (QPolygonF& outline : outlines) std::ranges::transform(outline, outline.begin(), roundedForFile);
    return outlines;
}

void strokeOutlines(const Canvas& canvas, const std::vector<QPolygonF>& outlines, const QColor& colour,
                    double width) {
    QPainter& painter = canvas.painter;
    // Smoothing takes most of the time, and is not missed in a tangle of lines.
    constexpr double longestSmoothed = 60'000;
    double length = 0;
    for (const QPolygonF& outline : outlines) {
        const QRectF box = outline.boundingRect() & canvas.viewport.rect();
        length += box.width() + box.height();
    }
    painter.setRenderHint(QPainter::Antialiasing, canvas.ink.drawsVectors() || length < longestSmoothed);
    // Qt has a quick way to draw only for lines of one device pixel.
    painter.setPen(
        QPen(colour, canvas.ink.drawsVectors() ? width : 0, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin));
    painter.setBrush(Qt::NoBrush);
    for (const QPolygonF& outline : outlines) painter.drawPolyline(outline);
}

}  // namespace waypost::ui
