#pragma once

#include "ui/map/outlines.h"

#include <QString>

namespace waypost::ui {

/// The world under one projection. packaging/resources/basemap.js describes its file.
struct Basemap {
    struct Town {
        QPointF place;
        int thousands = 0;  ///< Of inhabitants.
        QString name;
    };

    explicit Basemap(const Projection& projection);

    // These two are rings, to be filled together by the odd-even rule.
    Outlines land;
    Outlines lakes;

    Outlines countries;
    Outlines provinces;
    Outlines rivers;
    std::vector<Town> towns;  ///< The largest first.
};

}  // namespace waypost::ui
