#pragma once

#include <QRectF>

#include <span>

namespace waypost::ui {

/// The smallest box around the points, which may have no width or height.
[[nodiscard]] QRectF boxAround(std::span<const QPointF> points);

/// The box around the points that carry weight. A few far ones with little of it, such as Hawaii on a map of
/// US flights, are left outside when they would shrink all the others.
[[nodiscard]] QRectF frameAround(std::span<const QPointF> points, std::span<const double> weights);

}  // namespace waypost::ui
