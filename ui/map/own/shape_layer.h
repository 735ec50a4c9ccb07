#pragma once

#include "ui/map/own/own_layer.h"

#include <mutex>
#include <stop_token>

namespace waypost::geo {
struct Shapes;
}

namespace waypost::ui {

/// The boundaries, roads and points of a file, ready for any map. Any thread may use it.
class ShapeSet {
public:
    struct Projected {
        std::optional<Projection> projection;
        Outlines outlines;  ///< The largest first.
        std::vector<QPointF> points;
    };

    /// Throws Stopped.
    ShapeSet(const geo::Shapes& shapes, const std::stop_token& stop);

    [[nodiscard]] Coordinates coordinates() const { return coordinates_; }
    [[nodiscard]] bool hasOutlines() const { return !outlines_.empty(); }

    /// Slow the first time for each projection.
    [[nodiscard]] std::shared_ptr<const Projected> under(const std::optional<Projection>& projection) const;

private:
    Coordinates coordinates_;
    std::vector<std::vector<SizedPosition>> outlines_;
    std::vector<Position> points_;
    mutable std::mutex mutex_;
    mutable std::vector<std::shared_ptr<const Projected>> recent_;
};

/// Draws them as thin lines, so that they never hide the network.
class ShapeLayer : public OwnLayer {
    Q_DECLARE_TR_FUNCTIONS(ShapeLayer)

public:
    /// Each `number` has its own colour.
    ShapeLayer(MapLayer description, std::shared_ptr<const ShapeSet> shapes, int number)
        : OwnLayer(std::move(description)), shapes_(std::move(shapes)), number_(number) {}

    void paint(Canvas& canvas) const override;
    void explain(const Canvas& canvas, std::vector<LegendEntry>& legend) const override;
    [[nodiscard]] QString problemOn(const MapGeometry& geometry) const override;
    void prepareFor(const MapGeometry& geometry) const override;

private:
    [[nodiscard]] QColor colourIn(const Theme& theme) const;

    std::shared_ptr<const ShapeSet> shapes_;
    int number_;
};

}  // namespace waypost::ui
