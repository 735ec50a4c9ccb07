#include "ui/map/labels.h"

#include <algorithm>
#include <array>
#include <limits>

namespace waypost::ui {
namespace {

double sharedArea(const QRectF& a, const QRectF& b) {
    const double width = std::min(a.right(), b.right()) - std::max(a.left(), b.left());
    if (width <= 0) return 0;
    return width * std::max(0.0, std::min(a.bottom(), b.bottom()) - std::max(a.top(), b.top()));
}

}  // namespace

LabelPlacer::LabelPlacer(const QRectF& area) : area_(area) {}

void LabelPlacer::reserve(const QRectF& box) {
    reserved_.push_back(box);
}

void LabelPlacer::avoid(QPointF centre, double radius) {
    avoided_.emplace_back(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius);
}

std::optional<QRectF> LabelPlacer::place(QPointF centre, double radius, QSizeF size, bool mayCover) {
    // In the order that map makers prefer.
    static constexpr std::array<QPoint, 8> directions{
        {{1, 0}, {-1, 0}, {0, -1}, {0, 1}, {1, -1}, {1, 1}, {-1, -1}, {-1, 1}}};
    constexpr double slightCover = 6;

    std::optional<QRectF> best;
    double leastCovered = mayCover ? std::numeric_limits<double>::infinity() : slightCover;
    for (const QPoint direction : directions) {
        const double reach = direction.manhattanLength() == 2 ? 0.7 * radius : radius + 0.5;
        QRectF box({}, size);
        box.moveCenter(centre + QPointF(direction.x() * (reach + size.width() / 2),
                                        direction.y() * (reach + size.height() * 0.42)));
        const QRectF spaced = box.adjusted(-3, 0, 3, 0);
        const auto isHit = [&](const QRectF& other) { return sharedArea(spaced, other) > 0; };
        if (!area_.contains(box) || std::ranges::any_of(reserved_, isHit)) continue;

        // A line of text is taller than its letters.
        const QRectF letters = box.adjusted(1, size.height() * 0.18, -1, -size.height() * 0.18);
        double covered = 0;
        for (const QRectF& mark : avoided_) covered += sharedArea(letters, mark);
        if (covered < leastCovered) {
            leastCovered = covered;
            best = box;
        }
        if (covered == 0) break;
    }
    if (best) reserve(*best);
    return best;
}

}  // namespace waypost::ui
