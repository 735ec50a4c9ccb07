#pragma once

#include <QRectF>

#include <optional>
#include <vector>

namespace waypost::ui {

/// Finds room for labels, one after the other, so that none overlaps another or anything reserved.
class LabelPlacer {
public:
    explicit LabelPlacer(const QRectF& area);

    /// Keeps labels off `box`.
    void reserve(const QRectF& box);

    /// Keeps labels off a mark where they have a choice.
    void avoid(QPointF centre, double radius);

    /// The best free spot around a mark, which is then reserved. With `mayCover`, that spot may cover other
    /// marks.
    std::optional<QRectF> place(QPointF centre, double radius, QSizeF size, bool mayCover);

private:
    QRectF area_;
    std::vector<QRectF> reserved_;
    std::vector<QRectF> avoided_;
};

}  // namespace waypost::ui
