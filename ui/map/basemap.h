#pragma once

#include "ui/map/projection.h"
#include "ui/map/viewport.h"

#include <QPolygonF>

#include <array>
#include <cstdint>
#include <vector>

namespace waypost::ui {

/// The outlines of the world under one projection. packaging/resources/basemap.js describes their file.
///
/// There are about 300,000 points, and a frame has time for a few thousand. So each point has a rank that
/// says from which scale it shows, and each run of points has a box, by which it is skipped when out of view.
class Basemap {
public:
    enum class Layer { Land, Lakes, Countries, States };

    explicit Basemap(const Projection& projection);

    /// In pixels, as detailed as they need to be, and true only inside the viewport. Land and lakes are
    /// rings, to be filled together by the odd-even rule.
    [[nodiscard]] std::vector<QPolygonF> outlines(Layer layer, const Viewport& viewport,
                                                  double finestPixels) const;

private:
    struct Run {
        QRectF box;
        int first = 0;
        int last = 0;  ///< Also the first of the next run.
        int highestRank = 0;
    };

    struct Outline {
        QRectF box;
        std::vector<Run> runs;
    };

    void addOutline(std::vector<Outline>& layer, int first);

    Projection projection_;
    std::vector<QPointF> points_;
    std::vector<std::uint8_t> ranks_;
    std::array<std::vector<Outline>, 4> layers_;
};

}  // namespace waypost::ui
