#include "solve/constrained/zones.h"

#include "model/catchments.h"

#include <algorithm>
#include <map>

namespace waypost::constrained {
namespace {

/// Fills in the zones' sites, and returns each zone's towns. A town that no site can reach is in none.
std::vector<std::vector<int>> groupTowns(const Problem& problem, Zones& zones) {
    std::map<std::vector<int>, int> zoneOfSites;
    std::vector<std::vector<int>> towns;
    for (int town = 0; town < problem.siteCount(); ++town) {
        if (problem.partners(town).size() == 0 && problem.site(town).benefitWhenReached == 0) continue;
        std::vector<int> sites = problem.catchments()->sitesNear[town];
        std::erase_if(sites, [&](int site) { return problem.site(site).status == Status::Excluded; });
        if (sites.empty()) continue;
        std::ranges::sort(sites);
        const auto found = zoneOfSites.try_emplace(sites, static_cast<int>(towns.size()));
        if (found.second) {
            for (const int site : sites) zones.ofSite[site].push_back(found.first->second);
            zones.sitesOf.push_back(std::move(sites));
            towns.emplace_back();
        }
        towns[found.first->second].push_back(town);
    }
    return towns;
}

void gatherLinks(const Problem& problem, const std::vector<std::vector<int>>& towns, Zones& zones) {
    const int count = static_cast<int>(towns.size());
    std::vector<int> zoneOf(problem.siteCount(), -1);
    for (int zone = 0; zone < count; ++zone) {
        for (const int town : towns[zone]) zoneOf[town] = zone;
    }
    zones.benefit.assign(count, 0);
    std::vector<Problem::Link> links;
    std::vector<int> linkTo(count, -1);
    for (int zone = 0; zone < count; ++zone) {
        const int firstLink = static_cast<int>(links.size());
        for (const int town : towns[zone]) {
            zones.benefit[zone] += problem.site(town).benefitWhenReached;
            const Problem::Partners partners = problem.partners(town);
            for (int at = 0; at < partners.size(); ++at) {
                const int other = zoneOf[partners.sites[at]];
                if (other == zone && partners.sites[at] < town) zones.benefit[zone] += partners.benefits[at];
                if (other <= zone) continue;
                if (linkTo[other] < firstLink) {
                    linkTo[other] = static_cast<int>(links.size());
                    links.push_back({zone, other, 0});
                }
                links[linkTo[other]].benefit += partners.benefits[at];
            }
        }
    }
    zones.links = Problem(std::vector<Problem::SiteTerms>(count), links);
}

}  // namespace

Zones::Zones(const Problem& problem)
    : areSites(!problem.hasReach()),
      links(problem),
      ofSite(problem.siteCount()),
      withinCatchment(problem.siteCount()) {
    if (areSites) {
        for (int site = 0; site < problem.siteCount(); ++site) {
            benefit.push_back(problem.site(site).benefitWhenReached);
            ofSite[site] = {site};
        }
        sitesOf = ofSite;
    } else {
        gatherLinks(problem, groupTowns(problem, *this), *this);
    }

    potential.assign(count(), 0);
    std::vector<Amount> gainTo(count());
    for (int zone = 0; zone < count(); ++zone) {
        const Problem::Partners partners = links.partners(zone);
        for (const Amount link : partners.benefits) potential[zone] += std::max<Amount>(link, 0);
        if (areSites) continue;
        for (int at = 0; at < partners.size(); ++at) {
            gainTo[partners.sites[at]] = std::max<Amount>(partners.benefits[at], 0);
        }
        for (const int site : sitesOf[zone]) {
            for (auto other = ofSite[site].begin(); *other < zone; ++other)
                withinCatchment[site] += gainTo[*other];
        }
        for (const int partner : partners.sites) gainTo[partner] = 0;
    }
}

}  // namespace waypost::constrained
