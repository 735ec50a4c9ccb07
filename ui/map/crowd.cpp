#include "ui/map/crowd.h"

#include <algorithm>

namespace waypost::ui {
namespace {

constexpr double crowdCellSize = 4;
constexpr std::size_t fewestWorthCounting = 100;

}  // namespace

Crowd::Crowd(const QRectF& area)
    : area_(area),
      columns_(static_cast<int>(std::max(0.0, area.width()) / crowdCellSize) + 2),
      rows_(static_cast<int>(std::max(0.0, area.height()) / crowdCellSize) + 2) {}

void Crowd::add(QPointF point) {
    if (area_.isValid() && area_.contains(point)) points_.push_back(point);
    counts_.clear();
}

void Crowd::sumUp() {
    counts_.resize(static_cast<std::size_t>(columns_) * rows_);
    for (const QPointF point : points_) {
        const QPointF cell = (point - area_.topLeft()) / crowdCellSize;
        ++countAt(static_cast<int>(cell.x()) + 1, static_cast<int>(cell.y()) + 1);
    }
    for (int row = 1; row < rows_; ++row) {
        for (int column = 1, inRow = 0; column < columns_; ++column) {
            inRow += countAt(column, row);
            countAt(column, row) = inRow + countAt(column, row - 1);
        }
    }
}

bool Crowd::surelyHasAnyIn(const QRectF& box) {
    if (points_.size() < fewestWorthCounting || !area_.contains(box)) return false;
    if (counts_.empty()) sumUp();
    const QPointF from = (box.topLeft() - area_.topLeft()) / crowdCellSize;
    const QPointF to = (box.bottomRight() - area_.topLeft()) / crowdCellSize;
    const int left = static_cast<int>(from.x()) + 1;
    const int top = static_cast<int>(from.y()) + 1;
    const int right = std::max(left, static_cast<int>(to.x()));
    const int bottom = std::max(top, static_cast<int>(to.y()));
    return countAt(right, bottom) - countAt(left, bottom) - countAt(right, top) + countAt(left, top) > 0;
}

}  // namespace waypost::ui
