#pragma once

#include "planning/unit_names.h"
#include "ui/map/basemap.h"
#include "ui/map/map_scene.h"
#include "ui/map/projection.h"
#include "ui/map/site_colouring.h"

#include <QString>

#include <optional>
#include <vector>

namespace waypost::ui {

/// Where the sites are drawn. Scenes share it for as long as the sites stay put.
struct MapGeometry {
    /// None means a layout from the flows.
    Coordinates coordinates = Coordinates::None;
    std::vector<std::optional<QPointF>> places;

    // For geographic positions.
    std::optional<Projection> projection;
    std::optional<Basemap> basemap;

    // What it was made from.
    std::vector<std::optional<Position>> positions;
    std::size_t linkCount = 0;
};

struct MapSite {
    QString id;
    QString label;
    QString searchText;
    double weight = 0;  ///< All the benefit that it could take part in; zero for a site without mail.
};

struct MapScene::Data {
    std::shared_ptr<const MapGeometry> geometry = std::make_shared<MapGeometry>();
    Problem problem;
    UnitNames units;
    bool estimated = false;

    std::vector<MapSite> sites;
    std::vector<int> placedByWeight;  ///< The sites that have a place, the weightiest first.
    int activeCount = 0;              ///< Those of them with any weight.
    int unplacedCount = 0;            ///< Sites with weight but without a place.
    QRectF frame;                     ///< Around the sites that carry the benefit; never a single point.

    std::vector<SiteColouring> attributes;  ///< One for each column.

    /// The links that gain, the strongest first. Of a large table, only the strongest.
    std::vector<Problem::Link> rankedLinks;
    bool allLinksRanked = true;

    [[nodiscard]] const std::optional<QPointF>& place(int site) const { return geometry->places[site]; }
};

/// Keeps the `count` strongest links, the strongest first.
void keepStrongest(std::vector<Problem::Link>& links, std::size_t count);

}  // namespace waypost::ui
