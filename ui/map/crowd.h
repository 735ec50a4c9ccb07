#pragma once

#include <QRectF>

#include <vector>

namespace waypost::ui {

/// Points on a picture, counted on a grid, so that a few look-ups show most crowded boxes to be so.
class Crowd {
public:
    explicit Crowd(const QRectF& area);

    void add(QPointF point);

    /// True only if a point is in the box. It may miss those within a few pixels of the edge.
    [[nodiscard]] bool surelyHasAnyIn(const QRectF& box);

private:
    [[nodiscard]] int& countAt(int column, int row) { return counts_[row * columns_ + column]; }
    void sumUp();

    QRectF area_;
    int columns_;
    int rows_;
    std::vector<QPointF> points_;
    std::vector<int> counts_;  ///< Of the points above and left of each corner. Empty until it is needed.
};

}  // namespace waypost::ui
