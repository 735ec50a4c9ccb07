#include "ui/map/projection.h"

#include "ui/map/framing.h"

#include <QtMath>

#include <algorithm>
#include <cmath>
#include <vector>

namespace waypost::ui {
namespace {

constexpr double earthRadiusKm = 6371;
constexpr double highestLatitude = 85;

double wrapped(double degrees) {
    return std::remainder(degrees, 360.0);
}

/// Mercator's y, of which the conic's radius is an exponential.
double isometric(double latitude) {
    return std::asinh(std::tan(qDegreesToRadians(std::clamp(latitude, -highestLatitude, highestLatitude))));
}

/// The longitude opposite the widest stretch without a site.
double centreAmong(std::span<const Position> positions, std::span<const double> weights) {
    std::vector<double> longitudes;
    for (std::size_t index = 0; index < positions.size(); ++index) {
        if (weights[index] > 0) longitudes.push_back(wrapped(positions[index].x));
    }
    if (longitudes.empty()) return 0;
    std::ranges::sort(longitudes);

    // A world map is easiest to read as it is usually cut, in the Pacific.
    constexpr double narrowestUnusualCut = 90;
    double widest = std::max(longitudes.front() + 360 - longitudes.back(), narrowestUnusualCut);
    double centre = (longitudes.front() + longitudes.back()) / 2;
    for (std::size_t index = 1; index < longitudes.size(); ++index) {
        const double gap = longitudes[index] - longitudes[index - 1];
        if (gap > widest) {
            widest = gap;
            centre = wrapped(longitudes[index] - gap / 2 + 180);
        }
    }
    return centre;
}

}  // namespace

Projection::Projection(std::span<const Position> positions, std::span<const double> weights)
    : centre_(centreAmong(positions, weights)) {
    std::vector<QPointF> degrees;
    for (const Position& position : positions) degrees.emplace_back(eastOfCentre(position.x), position.y);
    const QRectF region = frameAround(degrees, weights);

    const double middle = region.center().y();
    if (region.width() < 130 && std::abs(middle) > 18 && region.top() * region.bottom() > 0) {
        centre_ = wrapped(centre_ + region.center().x());
        cone_ = std::sin(qDegreesToRadians(middle));
    }
}

double Projection::eastOfCentre(double longitude) const {
    return wrapped(longitude - centre_);
}

QPointF Projection::project(double east, double latitude) const {
    const double angle = qDegreesToRadians(std::clamp(east, -180.0, 180.0));
    if (!isConic()) return {angle, -isometric(latitude)};
    const double radius = std::exp(-cone_ * isometric(latitude)) / cone_;
    return {radius * std::sin(cone_ * angle), radius * std::cos(cone_ * angle)};
}

double Projection::isometricAt(QPointF point) const {
    return isConic() ? -std::log(std::abs(cone_) * std::hypot(point.x(), point.y())) / cone_ : -point.y();
}

QPointF Projection::webMercatorAt(QPointF point) const {
    return {0.5 + (centre_ + eastAt(point)) / 360, 0.5 - isometricAt(point) / (2 * M_PI)};
}

double Projection::latitudeAt(QPointF point) const {
    const double y = isometricAt(point);
    return std::clamp(qRadiansToDegrees(std::atan(std::sinh(y))), -highestLatitude, highestLatitude);
}

double Projection::eastAt(QPointF point) const {
    if (!isConic()) return qRadiansToDegrees(point.x());
    return qRadiansToDegrees(std::atan2(cone_ * point.x(), cone_ * point.y()) / cone_);
}

Position Projection::positionAt(QPointF point) const {
    return {wrapped(centre_ + eastAt(point)), latitudeAt(point)};
}

double Projection::kmPerUnit(QPointF point) const {
    const double latitude = latitudeAt(point);
    return earthRadiusKm * std::cos(qDegreesToRadians(latitude)) * std::exp(cone_ * isometric(latitude));
}

}  // namespace waypost::ui
