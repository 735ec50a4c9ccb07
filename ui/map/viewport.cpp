#include "ui/map/viewport.h"

#include <algorithm>
#include <cmath>
#include <tuple>

namespace waypost::ui {

Viewport::Viewport(const QRectF& window, QSizeF size, const QMarginsF& margins)
    : size_(size), centre_(window.center()) {
    const QRectF inner = rect().marginsRemoved(margins);
    middle_ = inner.center();
    const double unitsPerPixel = std::max(window.width() / std::max(inner.width(), 1.0),
                                          window.height() / std::max(inner.height(), 1.0));
    if (unitsPerPixel > 0) scale_ = 1 / unitsPerPixel;
}

bool Viewport::operator==(const Viewport& other) const {
    // QPointF compares with a tolerance, which would swallow a small pan of a scene in small units.
    return size_ == other.size_ && middle_ == other.middle_ && scale_ == other.scale_ &&
           centre_.x() == other.centre_.x() && centre_.y() == other.centre_.y();
}

std::optional<QLineF> clipLine(const QLineF& line, const QRectF& box) {
    const auto [left, right] = std::minmax({line.x1(), line.x2()});
    const auto [top, bottom] = std::minmax({line.y1(), line.y2()});
    if (right < box.left() || left > box.right() || bottom < box.top() || top > box.bottom())
        return std::nullopt;
    double from = 0;
    double to = 1;
    for (const auto& [start, step, low, high] : {std::tuple(line.x1(), line.dx(), box.left(), box.right()),
                                                 std::tuple(line.y1(), line.dy(), box.top(), box.bottom())}) {
        if (step == 0) {
            if (start < low || start > high) return std::nullopt;
            continue;
        }
        from = std::max(from, std::min((low - start) / step, (high - start) / step));
        to = std::min(to, std::max((low - start) / step, (high - start) / step));
    }
    if (from >= to) return std::nullopt;
    return QLineF(line.pointAt(from), line.pointAt(to));
}

double distanceBetween(const QRectF& box, QPointF point) {
    const double across = std::max({box.left() - point.x(), point.x() - box.right(), 0.0});
    const double down = std::max({box.top() - point.y(), point.y() - box.bottom(), 0.0});
    return std::sqrt(across * across + down * down);
}

double distanceBetween(const QLineF& line, QPointF point) {
    const QPointF step = line.p2() - line.p1();
    const double square = QPointF::dotProduct(step, step);
    const double along = square > 0 ? QPointF::dotProduct(point - line.p1(), step) / square : 0;
    const QPointF away = line.pointAt(std::clamp(along, 0.0, 1.0)) - point;
    return std::sqrt(QPointF::dotProduct(away, away));
}

}  // namespace waypost::ui
