#pragma once

#include <QLineF>
#include <QMarginsF>
#include <QRectF>

#include <optional>

namespace waypost::ui {

/// How a scene's points become the pixels of a picture.
class Viewport {
public:
    Viewport() = default;

    /// Shows `window` of the scene as large as it fits within the margins.
    Viewport(const QRectF& window, QSizeF size, const QMarginsF& margins);

    [[nodiscard]] QRectF rect() const { return {{}, size_}; }
    [[nodiscard]] double area() const { return size_.width() * size_.height(); }
    [[nodiscard]] double scale() const { return scale_; }  ///< Pixels for a unit of the scene.

    [[nodiscard]] QPointF toPixel(QPointF point) const { return (point - centre_) * scale_ + middle_; }
    [[nodiscard]] QPointF toScene(QPointF pixel) const { return (pixel - middle_) / scale_ + centre_; }

    bool operator==(const Viewport& other) const;

private:
    QSizeF size_;
    QPointF centre_;  ///< The point of the scene that is drawn at `middle_`.
    QPointF middle_;
    double scale_ = 1;
};

/// The part of a line inside a box.
[[nodiscard]] std::optional<QLineF> clipLine(const QLineF& line, const QRectF& box);

[[nodiscard]] double distanceBetween(const QRectF& box, QPointF point);
[[nodiscard]] double distanceBetween(const QLineF& line, QPointF point);

}  // namespace waypost::ui
