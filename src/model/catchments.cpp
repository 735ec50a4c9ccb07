#include "model/catchments.h"

#include "model/message.h"
#include "model/nearness.h"

#include <waypost/error.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace waypost {

Catchments findCatchments(const Study& study, double reach, const std::stop_token& stop) {
    if (!std::isfinite(reach) || reach < 0)
        throw InputError(Message::tr("The reach must be a number from zero up."));
    std::vector<int> everySite(study.sites.size());
    std::iota(everySite.begin(), everySite.end(), 0);
    if (const auto lack = lackOfDistances(study, everySite, Message::tr("Reach", "what needs distances")))
        throw InputError(*lack);

    std::vector<std::vector<Neighbour>> towns = neighboursWithin(study, reach, stop);
    std::vector<std::vector<Neighbour>> sites(towns.size());
    Catchments catchments{std::vector<std::vector<int>>(towns.size()),
                          std::vector<std::vector<int>>(towns.size())};
    for (const int site : everySite) {
        std::vector<int>& reached = catchments.townsOf[site];
        for (const Neighbour& town : std::exchange(towns[site], {})) {
            reached.push_back(town.site);
            sites[town.site].push_back({site, town.distance});
        }
        reached.insert(std::ranges::lower_bound(reached, site), site);
    }
    for (const int town : everySite) {
        if (stop.stop_requested()) throw Stopped();
        std::ranges::stable_sort(sites[town], {}, &Neighbour::distance);
        catchments.sitesNear[town].push_back(town);
        for (const Neighbour& site : sites[town]) catchments.sitesNear[town].push_back(site.site);
    }
    return catchments;
}

std::vector<int> servingSites(const Problem& problem, std::span<const int> sites) {
    std::vector<int> serving(problem.siteCount(), -1);
    for (const int site : sites) serving[site] = site;
    const Catchments* catchments = problem.catchments();
    if (!catchments) return serving;

    for (const int town : problem.reached(sites)) {
        serving[town] = *std::ranges::find_if(catchments->sitesNear[town],
                                              [&](int site) { return serving[site] == site; });
    }
    return serving;
}

}  // namespace waypost
