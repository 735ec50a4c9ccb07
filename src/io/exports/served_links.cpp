#include "io/exports/served_links.h"

#include "model/message.h"
#include "solve/formula/excerpt.h"

#include <waypost/error.h>

#include <algorithm>
#include <cmath>

namespace waypost::io {
namespace {

std::vector<geo::Outline> courseBetween(const Site& first, const Site& second, Coordinates coordinates) {
    if (!first.position || !second.position) return {};
    const Position from = *first.position;
    const Position to = *second.position;
    if (coordinates != Coordinates::Geographic || std::abs(to.x - from.x) <= 180)
        return {geo::Outline{from, to}};
    const double edge = std::copysign(180.0, from.x - to.x);
    const double width = to.x + 2 * edge - from.x;
    const double latitude = from.y + (to.y - from.y) * (width == 0 ? 0 : (edge - from.x) / width);
    return {geo::Outline{from, {edge, latitude}}, geo::Outline{{-edge, latitude}, to}};
}

}  // namespace

void forEachServedLink(const Study& study, const Problem& problem, std::span<const int> served,
                       const std::function<void(const ServedLink&)>& visit) {
    const Problem linked = problem.lacksLinks() ? withAllLinks(problem.limitedTo(served), {}) : problem;
    for (const int site : served) {
        const Problem::Partners partners = linked.partners(site);
        for (int at = 0; at < partners.size(); ++at) {
            const int partner = partners.sites[at];
            if (partner < site || !std::ranges::binary_search(served, partner)) continue;
            visit({study.sites[site], study.sites[partner], problem.benefitValue(partners.benefits[at]),
                   courseBetween(study.sites[site], study.sites[partner], study.coordinates)});
        }
    }
}

void requirePositions(const Study& study, const std::string& format) {
    if (std::ranges::none_of(study.sites, [](const Site& site) { return site.position.has_value(); })) {
        throw InputError(Message::tr("%1 needs positions, and no site has one. Locate the sites, or add "
                                     "latitude and longitude to the site table.")
                             .arg(format));
    }
}

}  // namespace waypost::io
