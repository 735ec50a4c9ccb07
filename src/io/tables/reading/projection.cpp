#include "io/tables/reading/projection.h"

#include "io/tables/cells/text.h"
#include "io/tables/formats/feature_rows.h"
#include "model/message.h"

#include <algorithm>
#include <cmath>

namespace waypost::io {
namespace {

std::vector<Position> inDegreesFrom(std::vector<Position> positions, const geo::CoordinateSystem& system) {
    asTableStep([&] { geo::convertToDegrees(positions, system); });
    return positions;
}

std::ptrdiff_t countCovered(const std::vector<Position>& degrees, const geo::CoordinateSystem& system) {
    return std::ranges::count_if(degrees, [&](Position position) { return system.covers(position); });
}

}  // namespace

Projection::Projection(const TableRequest& request, const Dialect& dialect) : given_(!request.crs.empty()) {
    const std::string& text = given_ ? request.crs : dialect.crs;
    if (text.empty()) return;
    const bool isOffer = !given_ && dialect.crsIsOnlyOffered;
    (isOffer ? offered_ : used_) = asTableStep([&] { return geo::coordinateSystemOf(text); });
}

Coordinates Projection::resultFor(Coordinates read) const {
    return used_ && read == Coordinates::Planar ? Coordinates::Geographic : read;
}

Coordinates Projection::apply(Coordinates read, std::vector<Site>& sites, Remarks& remarks) const {
    std::vector<Site*> all;
    all.reserve(sites.size());
    for (Site& site : sites) all.push_back(&site);
    return apply(read, all, remarks);
}

Coordinates Projection::apply(Coordinates read, std::span<Site* const> sites, Remarks& remarks) const {
    if (offered_ && read == Coordinates::Planar) {
        remarks.push_back({{},
                           Message::tr("The positions were read as planar. For a map and true kilometres, "
                                       "choose the coordinate system that the file declares: %1.")
                               .arg(offered_->title())});
    }
    if (!used_ || read == Coordinates::None) return read;
    const geo::CoordinateSystem& system = *used_;
    if (read == Coordinates::Geographic && !system.geographic) {
        remarks.push_back(
            {{},
             Message::tr("The positions are latitudes and longitudes already, so %1 was not used.")
                 .arg(system.title())});
        return read;
    }
    std::vector<Position> written;
    for (const Site* site : sites) {
        if (site->position) written.push_back(*site->position);
    }
    std::vector<Position> degrees = inDegreesFrom(written, system);
    const std::ptrdiff_t all = std::ssize(written);
    if (given_ && 2 * countCovered(degrees, system) < all) {
        // Surveyors in much of Europe call the northing x.
        for (Position& position : written) std::swap(position.x, position.y);
        std::vector<Position> swapped = inDegreesFrom(written, system);
        if (10 * countCovered(swapped, system) < 9 * all) {
            throw TableError(Message::tr("Most positions lie outside the area of %1, so they are in another "
                                         "coordinate system or another unit.")
                                 .arg(system.title()));
        }
        degrees = std::move(swapped);
        remarks.push_back({{},
                           Message::tr("The positions fit %1 only with x as the northing, and were read so.")
                               .arg(system.title())});
    }
    std::vector<std::string> lost;
    std::vector<std::string> outside;
    auto converted = degrees.begin();
    for (Site* site : sites) {
        if (!site->position) continue;
        const Position position = *converted++;
        site->position = std::isnan(position.x) ? std::nullopt : std::optional(position);
        if (!system.covers(position)) (site->position ? outside : lost).push_back(site->id);
    }
    if (!outside.empty()) {
        remarks.push_back({{},
                           Message::tr("Check the position of %1: it lies far outside the area of %2.")
                               .arg(listedInQuotes(outside), system.title())});
    }
    if (!lost.empty()) {
        remarks.push_back({{},
                           Message::tr("In %1 the position of %2 is not on the globe, and was left unknown.")
                               .arg(system.title(), listedInQuotes(lost))});
    }
    return std::ssize(lost) < all ? Coordinates::Geographic : Coordinates::None;
}

}  // namespace waypost::io
