#include "ui/map/map_scene.h"

#include "model/link_formula.h"
#include "ui/common/plain_text.h"
#include "ui/common/words.h"
#include "ui/map/flow_layout.h"
#include "ui/map/framing.h"
#include "ui/map/scene_data.h"
#include "ui/map/site_search.h"

#include <waypost/error.h>

#include <algorithm>

namespace waypost::ui {
namespace {

constexpr std::size_t mostRankedLinks = 8000;

/// Weighs the sites and ranks the links, in one pass over the links.
void rankLinks(MapScene::Data& scene, const std::stop_token& stop) {
    Amount weakest = 0;
    for (int site = 0; site < scene.problem.siteCount(); ++site) {
        if (stop.stop_requested()) throw Stopped();
        const Problem::Partners partners = scene.problem.partners(site);
        Amount weight = std::abs(scene.problem.site(site).benefit);
        for (int index = 0; index < partners.size(); ++index) {
            const Amount benefit = partners.benefits[index];
            weight += std::abs(benefit);
            if (benefit > weakest && partners.sites[index] > site) {
                scene.rankedLinks.push_back({site, partners.sites[index], benefit});
            }
        }
        if (const LinkFormula* formula = scene.problem.formula()) {
            weight = std::abs(scene.problem.site(site).benefit) + std::abs(formula->strength(site));
        }
        scene.sites[site].weight = static_cast<double>(weight);
        if (scene.rankedLinks.size() > 4 * mostRankedLinks) {
            keepStrongest(scene.rankedLinks, mostRankedLinks);
            weakest = scene.rankedLinks.back().benefit;
        }
    }
    scene.allLinksRanked = weakest == 0 && scene.rankedLinks.size() <= mostRankedLinks;
    keepStrongest(scene.rankedLinks, mostRankedLinks);
}

Coordinates coordinatesToDraw(const Study& study) {
    const bool anyPosition =
        std::ranges::any_of(study.sites, [](const Site& site) { return site.position.has_value(); });
    return anyPosition ? study.coordinates : Coordinates::None;
}

bool canReuseGeometry(const MapScene::Data& earlier, const MapScene::Data& scene, const Study& study) {
    const MapGeometry& geometry = *earlier.geometry;
    if (geometry.coordinates != coordinatesToDraw(study) ||
        !std::ranges::equal(earlier.sites, scene.sites, {}, &MapSite::id, &MapSite::id) ||
        !std::ranges::equal(geometry.positions, study.sites, {}, {}, &Site::position)) {
        return false;
    }
    // A layout should hold still under a few edits, yet follow a table that is being filled.
    const auto [fewer, more] = std::minmax({geometry.linkCount, scene.problem.linkCount()});
    return geometry.coordinates != Coordinates::None || more - fewer <= more / 5;
}

Projection projectionFor(const Study& study, const std::vector<MapSite>& sites) {
    std::vector<Position> positions;
    std::vector<double> weights;
    for (std::size_t site = 0; site < sites.size(); ++site) {
        if (!study.sites[site].position) continue;
        positions.push_back(*study.sites[site].position);
        weights.push_back(sites[site].weight);
    }
    if (std::ranges::max(weights) == 0) std::ranges::fill(weights, 1);
    return {positions, weights};
}

std::shared_ptr<const MapGeometry> makeGeometry(const Study& study, const MapScene::Data& scene,
                                                const std::stop_token& stop) {
    auto geometry = std::make_shared<MapGeometry>();
    geometry->coordinates = coordinatesToDraw(study);
    geometry->linkCount = scene.problem.linkCount();
    for (const Site& site : study.sites) geometry->positions.push_back(site.position);

    if (geometry->coordinates == Coordinates::None) {
        const std::vector<QPointF> places = layOutByFlows(scene.problem, stop);
        geometry->places.assign(places.begin(), places.end());
        return geometry;
    }
    if (geometry->coordinates == Coordinates::Geographic) {
        geometry->projection = projectionFor(study, scene.sites);
        geometry->basemap.emplace(*geometry->projection);
    }
    for (const std::optional<Position>& position : geometry->positions) {
        std::optional<QPointF>& place = geometry->places.emplace_back();
        if (position) {
            place = geometry->projection ? geometry->projection->project(*position)
                                         : QPointF(position->x, -position->y);
        }
    }
    return geometry;
}

void frameSites(MapScene::Data& scene) {
    std::vector<QPointF> points;
    std::vector<double> weights;
    for (int site = 0; site < std::ssize(scene.sites); ++site) {
        const double weight = scene.sites[site].weight;
        if (weight > 0) ++(scene.place(site) ? scene.activeCount : scene.unplacedCount);
        if (!scene.place(site)) continue;
        scene.placedByWeight.push_back(site);
        points.push_back(*scene.place(site));
        weights.push_back(weight);
    }
    std::ranges::stable_sort(scene.placedByWeight, std::greater{},
                             [&](int site) { return scene.sites[site].weight; });

    scene.frame = frameAround(points, weights);
    if (scene.frame.width() == 0 && scene.frame.height() == 0) {
        const std::optional<Projection>& projection = scene.geometry->projection;
        const double radius = projection ? 200 / projection->kmPerUnit(scene.frame.center()) : 1;
        scene.frame.adjust(-radius, -radius, radius, radius);
    }
}

}  // namespace

MapScene::MapScene() : data_(std::make_shared<Data>()) {}

MapScene::MapScene(std::shared_ptr<const Data> data) : data_(std::move(data)) {}

int MapScene::siteCount() const {
    return static_cast<int>(data_->sites.size());
}

void keepStrongest(std::vector<Problem::Link>& links, std::size_t count) {
    const auto isStronger = [](const Problem::Link& a, const Problem::Link& b) {
        return std::tie(b.benefit, a.first, a.second) < std::tie(a.benefit, b.first, b.second);
    };
    if (links.size() > count) {
        std::ranges::nth_element(links, links.begin() + static_cast<std::ptrdiff_t>(count), isStronger);
        links.resize(count);
    }
    std::ranges::sort(links, isStronger);
}

MapScene makeMapScene(const Study& study, const Assumptions& assumptions, const Problem& problem,
                      const MapScene& earlier, std::stop_token stop) {
    auto scene = std::make_shared<MapScene::Data>();
    scene->problem = problem;
    scene->units = UnitNames(study, assumptions.measure);
    scene->estimated = assumptions.estimate != Estimate::None;
    for (const Site& site : study.sites) {
        const QString id = QString::fromStdString(site.id);
        const QString label = siteLabel(site);
        scene->sites.push_back({id, label, foldForSearch(label + ' ' + id), 0});
    }
    for (const std::string& column : study.attributeColumns) {
        if (stop.stop_requested()) throw Stopped();
        scene->attributes.push_back(colourByAttribute(study, column));
    }
    rankLinks(*scene, stop);
    scene->geometry = canReuseGeometry(earlier.data(), *scene, study) ? earlier.data().geometry
                                                                      : makeGeometry(study, *scene, stop);
    frameSites(*scene);
    return MapScene(std::move(scene));
}

}  // namespace waypost::ui
