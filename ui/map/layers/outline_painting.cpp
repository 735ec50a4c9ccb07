#include "ui/map/layers/outline_painting.h"

#include <QPainter>

#include <algorithm>

namespace waypost::ui {

std::vector<QPolygonF> outlinesOn(const Canvas& canvas, const Outlines& outlines, qsizetype mostPoints) {
    if (!canvas.ink.drawsVectors()) return outlines.inView(canvas.viewport, 2.5, mostPoints);
    std::vector<QPolygonF> fine = outlines.inView(canvas.viewport, 1.5, mostPoints);
    for (QPolygonF& outline : fine) std::ranges::transform(outline, outline.begin(), roundedForFile);
    return fine;
}

void strokeOutlines(const Canvas& canvas, const std::vector<QPolygonF>& outlines, const QColor& colour,
                    double width) {
    QPainter& painter = canvas.painter;
    painter.setRenderHint(QPainter::Antialiasing);
    // Qt has a quick way to draw only for lines of one device pixel.
    painter.setPen(
        QPen(colour, canvas.ink.drawsVectors() ? width : 0, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin));
    painter.setBrush(Qt::NoBrush);
    for (const QPolygonF& outline : outlines) painter.drawPolyline(outline);
}

}  // namespace waypost::ui
