#pragma once

#include <QPointF>

#include <waypost/study.h>

#include <span>

namespace waypost::ui {

/// A conformal projection of the globe, which keeps shapes: Lambert's conic for a region in the middle
/// latitudes, and Mercator's for the tropics and the whole world. Points are in Earth radii, with y
/// downwards.
class Projection {
public:
    /// Suits these positions, weighted by how much each matters. The map is cut open far from them.
    Projection(std::span<const Position> positions, std::span<const double> weights);

    /// Degrees east of the map's centre, from −180 to 180.
    [[nodiscard]] double eastOfCentre(double longitude) const;

    /// `east` is clamped to the map's edges, and `latitude` short of the poles.
    [[nodiscard]] QPointF project(double east, double latitude) const;
    [[nodiscard]] QPointF project(Position position) const {
        return project(eastOfCentre(position.x), position.y);
    }

    /// Degrees east of the map's centre, which run past ±180 off the map.
    [[nodiscard]] double eastAt(QPointF point) const;
    [[nodiscard]] Position positionAt(QPointF point) const;

    /// In the square of web maps, from 0 to 1 each way. It runs on to the sides rather than jump.
    [[nodiscard]] QPointF webMercatorAt(QPointF point) const;

    /// The true length of a unit near a point of the map.
    [[nodiscard]] double kmPerUnit(QPointF point) const;

    /// Mercator's scale changes so much with latitude that a scale bar must say where it holds.
    [[nodiscard]] bool isConic() const { return cone_ != 0; }
    [[nodiscard]] double latitudeAt(QPointF point) const;

    bool operator==(const Projection&) const = default;

private:
    [[nodiscard]] double isometricAt(QPointF point) const;

    double centre_ = 0;
    double cone_ = 0;  ///< The sine of the latitude where the cone touches the globe; zero for a cylinder.
};

}  // namespace waypost::ui
