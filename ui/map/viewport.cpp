#include "ui/map/viewport.h"

#include <algorithm>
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

}  // namespace waypost::ui
