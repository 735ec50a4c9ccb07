#include "model/nearness.h"

#include "model/measures.h"
#include "model/message.h"

#include <waypost/error.h>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace waypost {
namespace {

constexpr double leastKmPerDegree = 111;

using NeighbourRows = std::vector<std::vector<Neighbour>>;

NeighbourRows neighboursInTable(const Distances& table, double radius, const std::stop_token& stop) {
    NeighbourRows rows(table.siteCount());
    for (int origin = 0; origin < table.siteCount(); ++origin) {
        if (stop.stop_requested()) throw Stopped();
        for (const Leg& leg : table.from(origin)) {
            if (leg.length > radius || leg.destination == origin) continue;
            rows[origin].push_back({leg.destination, leg.length});
            // The way back counts here only if the table leaves it out; a repeat is dropped below.
            if (table.between(leg.destination, origin) == leg.length) {
                rows[leg.destination].push_back({origin, leg.length});
            }
        }
    }
    return rows;
}

/// Sweeps from south to north, measuring only the pairs that are near enough along both axes.
NeighbourRows neighboursByPosition(const Study& study, double radius, const std::stop_token& stop) {
    constexpr std::size_t mostPairs = 25'000'000;
    const bool onGlobe = study.coordinates == Coordinates::Geographic;
    const double band = onGlobe ? radius / leastKmPerDegree : radius;

    std::vector<std::pair<Position, int>> placed;
    for (int site = 0; site < std::ssize(study.sites); ++site) {
        if (const auto& position = study.sites[site].position) placed.emplace_back(*position, site);
    }
    std::ranges::sort(placed, {}, [](const auto& entry) { return entry.first.y; });

    NeighbourRows rows(study.sites.size());
    std::size_t pairs = 0;
    for (auto first = placed.begin(); first != placed.end(); ++first) {
        if (stop.stop_requested()) throw Stopped();
        const Position here = first->first;
        const double nearestPole = std::min(90.0, std::abs(here.y) + band);
        const double width = onGlobe ? band / std::cos(nearestPole * std::numbers::pi / 180) : band;
        for (auto second = first + 1; second != placed.end() && second->first.y - here.y <= band; ++second) {
            const double across = std::abs(second->first.x - here.x);
            if ((onGlobe ? std::min(across, 360 - across) : across) > width) continue;
            const double distance = distanceBetween(here, second->first, study.coordinates);
            if (distance > radius) continue;
            if (++pairs > mostPairs) {
                throw InputError(
                    Message::tr("More than 25 million pairs of sites lie within this distance of each other. "
                                "Choose a shorter one, or merge the small sites into districts."));
            }
            rows[first->second].push_back({second->second, distance});
            rows[second->second].push_back({first->second, distance});
        }
    }
    return rows;
}

}  // namespace

std::optional<double> distanceFrom(const Study& study, int origin, int destination) {
    if (origin == destination) return 0;
    if (study.distances) return study.distances->between(origin, destination);
    const auto& from = study.sites[origin].position;
    const auto& to = study.sites[destination].position;
    if (!from || !to) return std::nullopt;
    return distanceBetween(*from, *to, study.coordinates);
}

double leastDistance(const Study& study, int origin, int destination) {
    const auto& from = study.sites[origin].position;
    const auto& to = study.sites[destination].position;
    if (study.distances || !from || !to) return 0;
    return std::abs(from->y - to->y) * (study.coordinates == Coordinates::Geographic ? leastKmPerDegree : 1);
}

std::string distanceUnit(const Study& study) {
    if (study.distances) return study.distances->unit();
    return study.coordinates == Coordinates::Geographic ? "km" : "";
}

std::optional<std::string> lackOfDistances(const Study& study, const std::vector<int>& sites,
                                           const std::string& purpose) {
    if (study.distances) return std::nullopt;
    const auto unplaced = std::ranges::find_if(sites, [&](int site) { return !study.sites[site].position; });
    if (unplaced == sites.end()) return std::nullopt;
    const bool anyPlaced =
        std::ranges::any_of(study.sites, [](const Site& site) { return site.position.has_value(); });
    return paragraph({anyPlaced
                          ? Message::tr("%1 needs distances, and site %2 has no position.")
                                .arg(purpose, study.sites[*unplaced].id)
                          : Message::tr("%1 needs distances, and the sites have no positions.").arg(purpose),
                      Message::tr("Add positions to the site table, or a table of distances.")});
}

NeighbourRows neighboursWithin(const Study& study, double radius, const std::stop_token& stop) {
    NeighbourRows rows = study.distances ? neighboursInTable(*study.distances, radius, stop)
                                         : neighboursByPosition(study, radius, stop);
    for (std::vector<Neighbour>& row : rows) {
        std::ranges::sort(row, {}, &Neighbour::site);
        const auto sameSite = [](const Neighbour& a, const Neighbour& b) { return a.site == b.site; };
        row.erase(std::unique(row.begin(), row.end(), sameSite), row.end());
    }
    return rows;
}

}  // namespace waypost
