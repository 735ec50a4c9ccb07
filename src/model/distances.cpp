#include "model/message.h"

#include <waypost/distances.h>
#include <waypost/error.h>

#include <algorithm>
#include <cmath>
#include <tuple>

namespace waypost {
namespace {

/// Flows keeps no zeros, so a leg of no length is stored as this.
constexpr double storedZero = -1;

}  // namespace

Distances::Distances(int siteCount, std::span<const Leg> legs, std::string unit) : unit_(std::move(unit)) {
    std::vector<Flows::Row> rows(siteCount);
    for (const Leg& leg : legs) {
        if (std::min(leg.origin, leg.destination) < 0 || std::max(leg.origin, leg.destination) >= siteCount) {
            throw InputError(Message::tr("A distance names a site that the study does not have."));
        }
        if (!std::isfinite(leg.length) || leg.length < 0) {
            throw InputError(Message::tr("A distance must be a number from zero up."));
        }
        rows[leg.origin].push_back({leg.origin, leg.destination, leg.length > 0 ? leg.length : storedZero});
    }
    for (Flows::Row& row : rows) {
        std::ranges::sort(row, {}, [](const Flow& leg) { return std::tuple(leg.destination, leg.volume); });
        const auto samePair = [](const Flow& a, const Flow& b) { return a.destination == b.destination; };
        row.erase(std::unique(row.begin(), row.end(), samePair), row.end());
    }
    lengths_ = Flows(std::move(rows));
}

std::vector<Leg> Distances::from(int origin) const {
    std::vector<Leg> legs;
    legs.reserve(lengths_.from(origin).size());
    for (const Flow& leg : lengths_.from(origin)) {
        legs.push_back({origin, leg.destination, std::max(0.0, leg.volume)});
    }
    return legs;
}

std::optional<double> Distances::between(int origin, int destination) const {
    if (origin == destination) return 0;
    double stored = lengths_.volume(origin, destination);
    if (stored == 0) stored = lengths_.volume(destination, origin);
    if (stored == 0) return std::nullopt;
    return std::max(0.0, stored);
}

Distances Distances::renumbered(std::span<const int> newIndex, int newSiteCount) const {
    Distances moved = *this;
    moved.lengths_ = lengths_.renumbered(newIndex, newSiteCount);
    return moved;
}

}  // namespace waypost
