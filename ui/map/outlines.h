#pragma once

#include "ui/map/projection.h"
#include "ui/map/viewport.h"

#include <QPolygonF>

#include <cstdint>
#include <limits>
#include <span>
#include <vector>

namespace waypost::ui {

struct SizedPosition {
    Position position;
    float size = 0;  ///< Of the bend that it shapes: in km on the globe, and otherwise in the scene's units.
};

/// Lines or rings in a scene's coordinates, of which any view is quick to get.
///
/// There may be a million points, and a frame has time for some thousands. So each point knows from which
/// scale it shows, and each run of points has a box, by which it is skipped when out of view.
class Outlines {
public:
    static constexpr float always = std::numeric_limits<float>::infinity();

    /// Without a projection, positions are planar.
    explicit Outlines(const std::optional<Projection>& projection = {}) : projection_(projection) {}

    /// Longitudes must run on past 180° rather than jump. The outline is hidden while a pixel is longer than
    /// `coarsestPixel`, in the unit of the sizes.
    void add(std::span<const SizedPosition> outline, float coarsestPixel = always);

    /// In pixels and in the order of adding, as detailed as they need to be, and true only inside the
    /// viewport. Stops after the outline that reaches `mostPoints`.
    [[nodiscard]] std::vector<QPolygonF> inView(const Viewport& viewport, double finestPixels,
                                                qsizetype mostPoints = std::numeric_limits<int>::max()) const;

private:
    struct Run {
        QRectF box;
        int first = 0;
        int last = 0;  ///< Also the first of the next run.
        float largestSize = 0;
    };

    struct Outline {
        QRectF box;
        int firstRun = 0;
        int runCount = 0;
        float coarsestPixel = always;
    };

    void endOutline(int first, float coarsestPixel);

    std::optional<Projection> projection_;
    std::vector<QPointF> points_;
    std::vector<float> sizes_;
    std::vector<Run> runs_;
    std::vector<Outline> outlines_;
};

/// Sizes the points by Douglas and Peucker's method, and takes the jumps out of longitudes.
[[nodiscard]] std::vector<SizedPosition> sizePoints(std::span<const Position> outline,
                                                    Coordinates coordinates);

}  // namespace waypost::ui
