#include "ui/map/labels.h"

#include "ui/map/viewport.h"

#include <algorithm>
#include <array>
#include <cmath>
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

bool LabelPlacer::isFree(const Spot& spot) const {
    const QRectF spaced = spot.box.adjusted(-3, 0, 3, 0);
    const auto isHit = [&](const QRectF& box) {
        return sharedArea(spaced, box) > 0 || (spot.leader && clipLine(*spot.leader, box));
    };
    const auto isCrossed = [&](const QLineF& leader) {
        return clipLine(leader, spot.box) ||
               (spot.leader && spot.leader->intersects(leader) == QLineF::BoundedIntersection);
    };
    return area_.contains(spot.box) && std::ranges::none_of(reserved_, isHit) &&
           std::ranges::none_of(leaders_, isCrossed);
}

double LabelPlacer::coveredBy(const QRectF& box, double enough) const {
    // A line of text is taller than its letters.
    const QRectF letters = box.adjusted(1, box.height() * 0.18, -1, -box.height() * 0.18);
    double covered = 0;
    for (const QRectF& mark : avoided_) {
        covered += sharedArea(letters, mark);
        if (covered >= enough) break;
    }
    return covered;
}

std::optional<LabelPlacer::Spot> LabelPlacer::place(QPointF centre, double radius, QSizeF size, Need need) {
    // In the order that map makers prefer.
    static constexpr std::array<QPoint, 8> directions{
        {{1, 0}, {-1, 0}, {0, -1}, {0, 1}, {1, -1}, {1, 1}, {-1, -1}, {-1, 1}}};
    constexpr double slightCover = 6;
    const int rings = need == Need::Low ? 1 : 4;

    std::optional<Spot> best;
    double leastCovered = need == Need::High ? std::numeric_limits<double>::infinity() : slightCover;
    for (int index = 0; index < rings * 8; ++index) {
        if (best && (leastCovered == 0 || (index % 8 == 0 && leastCovered < slightCover))) break;
        const QPointF direction = directions[index % 8];
        const QPointF unit = direction / std::sqrt(direction.manhattanLength());
        const int ring = index / 8;
        const QPointF anchor = centre + unit * (radius + 0.5 + ring * size.height());
        Spot spot{QRectF({}, size), {}};
        spot.box.moveCenter(anchor +
                            QPointF(direction.x() * size.width() / 2, direction.y() * size.height() * 0.42));
        if (ring > 0) spot.leader = QLineF(centre + unit * (0.6 * radius), anchor);
        if (!isFree(spot)) continue;
        // Far from its own mark, a label must not seem to belong to another.
        const QRectF cleared = ring > 0 ? spot.box.adjusted(-7, -3, 7, 3) : spot.box;
        if (const double covered = coveredBy(cleared, leastCovered); covered < leastCovered) {
            leastCovered = covered;
            best = spot;
        }
    }
    if (best) reserve(best->box);
    if (best && best->leader) leaders_.push_back(*best->leader);
    return best;
}

}  // namespace waypost::ui
