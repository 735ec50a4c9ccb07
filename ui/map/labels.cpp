#include "ui/map/labels.h"

#include "ui/map/viewport.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <utility>

namespace waypost::ui {
namespace {

constexpr int leaderLengths = 3;
constexpr double gapBetweenLabels = 3;

bool overlap(const QRectF& a, const QRectF& b) {
    return a.left() < b.right() && b.left() < a.right() && a.top() < b.bottom() && b.top() < a.bottom();
}

double lengthOf(QPointF step) {
    return std::sqrt(QPointF::dotProduct(step, step));
}

/// A quick way to rule most marks out: the point is at least `distance` from all of the box.
inline bool isClearOf(const QRectF& box, QPointF point, double distance) {
    return std::max(std::max(box.left() - point.x(), point.x() - box.right()),
                    std::max(box.top() - point.y(), point.y() - box.bottom())) >= distance;
}

/// A line of text is taller than its letters.
QRectF lettersIn(const QRectF& box) {
    return box.adjusted(1, box.height() * 0.18, -1, -box.height() * 0.18);
}

/// The box that touches `anchor` and lies that way from it.
QRectF boxBeyond(QPointF anchor, QPointF way, QSizeF size) {
    const auto side = [](double part) { return std::abs(part) < 0.2 ? 0 : std::copysign(1.0, part); };
    const double rise = std::abs(way.y()) < 0.5 ? 0 : side(way.y());
    QRectF box({}, size);
    box.moveCenter(anchor + QPointF(side(way.x()) * size.width() / 2, rise * size.height() * 0.42));
    return box;
}

/// In the order that map makers prefer. Labels beside their marks use the first eight.
constexpr std::array<QPointF, 16> labelWays{{{1, 0},
                                             {-1, 0},
                                             {0, -1},
                                             {0, 1},
                                             {0.707, -0.707},
                                             {0.707, 0.707},
                                             {-0.707, -0.707},
                                             {-0.707, 0.707},
                                             {0.924, -0.383},
                                             {0.924, 0.383},
                                             {-0.924, -0.383},
                                             {-0.924, 0.383},
                                             {0.383, -0.924},
                                             {0.383, 0.924},
                                             {-0.383, -0.924},
                                             {-0.383, 0.924}}};

}  // namespace

LabelPlacer::LabelPlacer(const QRectF& area) : area_(area), crowd_(area) {}

void LabelPlacer::reserve(const QRectF& box) {
    reserved_.push_back(box);
}

void LabelPlacer::addRival(const Disc& mark) {
    rivals_.add(mark);
    crowd_.add(mark.centre);
}

void LabelPlacer::avoid(const Disc& mark) {
    avoided_.add(mark);
}

void LabelPlacer::Discs::add(const Disc& disc) {
    all_.push_back(disc);
    largestRadius_ = std::max(largestRadius_, disc.radius);
    isSorted_ = false;
}

void LabelPlacer::Discs::gatherNear(QPointF centre, double reach) {
    const auto xOf = [](const Disc& disc) { return disc.centre.x(); };
    if (!std::exchange(isSorted_, true)) std::ranges::sort(all_, {}, xOf);
    near_.clear();
    for (auto other = std::ranges::lower_bound(all_, centre.x() - reach - largestRadius_, {}, xOf);
         other != all_.end() && xOf(*other) < centre.x() + reach + largestRadius_; ++other) {
        const QPointF away = other->centre - centre;
        const double distance = std::max(std::abs(away.x()), std::abs(away.y()));
        if (distance > 0 && distance < reach + other->radius) near_.push_back(*other);
    }
}

void LabelPlacer::gatherNear(const Disc& mark, double reach) {
    rivals_.gatherNear(mark.centre, reach);
    avoided_.gatherNear(mark.centre, reach);
    const QRectF around(mark.centre - QPointF(reach, reach), 2 * QSizeF(reach, reach));
    const QRectF spaced = around.adjusted(-gapBetweenLabels, 0, gapBetweenLabels, 0);
    nearReserved_.clear();
    std::ranges::copy_if(reserved_, std::back_inserter(nearReserved_),
                         [&](const QRectF& box) { return overlap(spaced, box); });
    nearLeaders_.clear();
    std::ranges::copy_if(leaders_, std::back_inserter(nearLeaders_),
                         [&](const QLineF& leader) { return clipLine(leader, around).has_value(); });
}

bool LabelPlacer::isFree(const Spot& spot) const {
    const QRectF spaced = spot.box.adjusted(-gapBetweenLabels, 0, gapBetweenLabels, 0);
    const auto isHit = [&](const QRectF& box) {
        return overlap(spaced, box) || (spot.leader && clipLine(*spot.leader, box));
    };
    const auto isCrossed = [&](const QLineF& leader) {
        return clipLine(leader, spot.box) ||
               (spot.leader && spot.leader->intersects(leader) == QLineF::BoundedIntersection);
    };
    return area_.contains(spot.box) && std::ranges::none_of(nearReserved_, isHit) &&
           std::ranges::none_of(nearLeaders_, isCrossed);
}

std::optional<LabelPlacer::Spot> LabelPlacer::spotBeside(const Disc& mark, QSizeF size) {
    constexpr double clearlyFarther = 2.5;
    for (const QPointF way : std::span(labelWays).first(8)) {
        const Spot spot{boxBeyond(mark.centre + way * (mark.radius + 0.5), way, size), {}};
        if (crowd_.surelyHasAnyIn(spot.box)) continue;
        const double own = distanceBetween(spot.box, mark.centre);
        // Nearer by its centre, and clearly nearer by its edge.
        const auto competes = [&](const Disc& rival) {
            if (isClearOf(spot.box, rival.centre, own + rival.radius + clearlyFarther)) return false;
            const double distance = distanceBetween(spot.box, rival.centre);
            return distance <= own || distance - rival.radius < own - mark.radius + clearlyFarther;
        };
        const auto isHidden = [&](const Disc& other) {
            return !isClearOf(spot.box, other.centre, other.radius) &&
                   distanceBetween(lettersIn(spot.box), other.centre) < other.radius;
        };
        if (std::ranges::none_of(rivals_.near(), competes) &&
            std::ranges::none_of(avoided_.near(), isHidden) && isFree(spot)) {
            return spot;
        }
    }
    return std::nullopt;
}

int LabelPlacer::confusionAt(const QRectF& box, const QLineF& leader, const Disc& mark, int enough) const {
    // Text is read along its line, so a mark just before or after it claims it most.
    const QRectF claimed = box.adjusted(-7, -2, 7, 2);
    const QRectF aroundLeader = QRectF(leader.p1(), leader.p2()).normalized();
    int confusion = 0;
    for (const Disc& rival : rivals_.near()) {
        const double margin = rival.radius + 1;
        if (!isClearOf(claimed, rival.centre, margin) && distanceBetween(claimed, rival.centre) < margin)
            confusion += 2;
        if (!isClearOf(aroundLeader, rival.centre, margin)) {
            const bool touchesOwn =
                lengthOf(rival.centre - mark.centre) < std::max(rival.radius, mark.radius);
            if (!touchesOwn && distanceBetween(leader, rival.centre) < rival.radius + 0.5) ++confusion;
        }
        if (confusion >= enough) break;
    }
    return confusion;
}

std::optional<LabelPlacer::Spot> LabelPlacer::spotOnLeader(const Disc& mark, QSizeF size, Need need) {
    std::optional<Spot> best;
    int least = need == Need::High ? std::numeric_limits<int>::max() : 1;
    for (int length = 1; length <= leaderLengths; ++length) {
        for (const QPointF way : labelWays) {
            const QPointF anchor = mark.centre + way * (mark.radius + (length - 0.25) * size.height());
            const QLineF leader(mark.centre + way * (0.5 * mark.radius), anchor);
            const Spot spot{boxBeyond(anchor, way, size), leader};
            if ((need != Need::High && crowd_.surelyHasAnyIn(spot.box)) || !isFree(spot)) continue;
            const int confusion = confusionAt(spot.box, leader, mark, least);
            if (confusion >= least) continue;
            if (confusion == 0) return spot;
            least = confusion;
            best = spot;
        }
    }
    return best;
}

std::optional<LabelPlacer::Spot> LabelPlacer::place(const Disc& mark, QSizeF size, Need need) {
    if (!area_.contains(mark.centre)) return std::nullopt;
    gatherNear(mark,
               2 * mark.radius + size.width() + (need == Need::Low ? 1 : leaderLengths + 1) * size.height());
    std::optional<Spot> spot = spotBeside(mark, size);
    if (!spot && need != Need::Low) spot = spotOnLeader(mark, size, need);
    if (spot) reserve(spot->box);
    if (spot && spot->leader) leaders_.push_back(*spot->leader);
    return spot;
}

}  // namespace waypost::ui
