#pragma once

#include "ui/map/outlines.h"

#include <QString>

#include <deque>
#include <mutex>

namespace waypost::ui {

/// The world under one projection. packaging/resources/basemap.js describes its file. Any thread may use it.
class Basemap {
public:
    enum class Part { Land, Lakes, Countries, Provinces, Rivers };

    struct Town {
        QPointF place;
        int thousands = 0;    ///< Of inhabitants.
        QByteArrayView name;  ///< In UTF-8.
    };

    explicit Basemap(const Projection& projection);

    /// As Outlines::inView. Land and lakes are rings, to be filled together by the odd-even rule.
    [[nodiscard]] std::vector<QPolygonF> inView(Part part, const Viewport& viewport,
                                                double finestPixels) const;

    /// The largest first.
    [[nodiscard]] const std::vector<Town>& towns() const { return towns_; }

private:
    /// Most points are of provinces and rivers that no one will look at. So those come in sheets of some
    /// degrees each, which are projected when they first come into view.
    struct Sheet {
        QRectF box;
        std::once_flag projected;
        Outlines outlines;
    };

    const Outlines& outlinesOf(std::size_t sheet) const;

    Projection projection_;
    mutable std::deque<Sheet> sheets_;
    std::vector<Town> towns_;
};

}  // namespace waypost::ui
