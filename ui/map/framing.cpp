#include "ui/map/framing.h"

#include <algorithm>
#include <numeric>
#include <vector>

namespace waypost::ui {
namespace {

constexpr double outlyingShare = 0.04;  // Of the weight, on each side.
constexpr double outlyingGap = 0.09;    // Of the frame's longer side.
constexpr double smallestGain = 1.35;   // In scale, for leaving sites outside.
constexpr std::size_t fewestForOutliers = 12;

struct WeightedPoint {
    QPointF point;
    double weight;
};

/// The range along one axis that holds all but the outlying weight.
std::pair<double, double> middleRange(std::vector<WeightedPoint> points, double (QPointF::*axis)() const) {
    const auto along = [axis](const WeightedPoint& each) { return (each.point.*axis)(); };
    std::ranges::sort(points, {}, along);
    double total = 0;
    for (const WeightedPoint& each : points) total += each.weight;
    const auto edge = [&](auto next) {
        for (double passed = next->weight; passed < outlyingShare * total; passed += next->weight) ++next;
        return along(*next);
    };
    return {edge(points.begin()), edge(points.rbegin())};
}

double longerSide(const QRectF& box) {
    return std::max(box.width(), box.height());
}

}  // namespace

QRectF boxAround(std::span<const QPointF> points) {
    if (points.empty()) return {};
    QPointF low = points.front();
    QPointF high = low;
    for (const QPointF& point : points) {
        low = {std::min(low.x(), point.x()), std::min(low.y(), point.y())};
        high = {std::max(high.x(), point.x()), std::max(high.y(), point.y())};
    }
    return {low, high};
}

QRectF frameAround(std::span<const QPointF> points, std::span<const double> weights) {
    std::vector<WeightedPoint> weighted;
    std::vector<QPointF> carriers;
    for (std::size_t index = 0; index < points.size(); ++index) {
        if (weights[index] <= 0) continue;
        weighted.push_back({points[index], weights[index]});
        carriers.push_back(points[index]);
    }
    if (carriers.empty()) return boxAround(points);
    const QRectF whole = boxAround(carriers);
    if (carriers.size() < fewestForOutliers) return whole;

    const auto [left, right] = middleRange(weighted, &QPointF::x);
    const auto [top, bottom] = middleRange(weighted, &QPointF::y);
    QRectF frame(QPointF(left, top), QPointF(right, bottom));
    if (longerSide(frame) == 0) return whole;

    // Grow over the neighbours, until only a gap is left around the frame.
    for (std::size_t inside = 0;;) {
        const double gap = outlyingGap * longerSide(frame);
        const QRectF reach = frame.adjusted(-gap, -gap, gap, gap);
        std::vector<QPointF> reached{frame.topLeft(), frame.bottomRight()};
        std::ranges::copy_if(carriers, std::back_inserter(reached),
                             [&](QPointF p) { return reach.contains(p); });
        if (reached.size() == inside) break;
        inside = reached.size();
        frame = boxAround(reached);
    }
    const auto gains = [&](double all, double framed) {
        return all > smallestGain * std::max(framed, longerSide(frame) / 2);
    };
    return gains(whole.width(), frame.width()) || gains(whole.height(), frame.height()) ? frame : whole;
}

}  // namespace waypost::ui
