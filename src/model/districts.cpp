#include "model/districts.h"

#include "model/message.h"
#include "model/nearness.h"

#include <waypost/error.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <unordered_map>

namespace waypost {
namespace {

constexpr int noSite = -1;
constexpr int severalSites = -2;

std::unordered_map<std::string, int> sitesByIdOrName(const Study& study) {
    std::unordered_map<std::string, int> sites;
    for (int site = 0; site < std::ssize(study.sites); ++site) {
        const auto entry = sites.try_emplace(study.sites[site].name, site);
        if (!entry.second) entry.first->second = severalSites;
    }
    for (int site = 0; site < std::ssize(study.sites); ++site) sites[study.sites[site].id] = site;
    return sites;
}

[[noreturn]] void refuseLoop(const Study& study, const std::string& column, const Districts& next,
                             int first) {
    std::string chain = study.sites[first].id;
    int site = first;
    do {
        site = next[site];
        chain += " → " + study.sites[site].id;
    } while (site != first && chain.size() < 200);
    throw InputError(Message::tr("The column \"%1\" sends mail round in a loop: %2. Clear the cell of the "
                                 "site that should keep it.")
                         .arg(column, chain));
}

Districts endsOfChains(const Study& study, const std::string& column, const Districts& next) {
    Districts ends(next.size(), noSite);
    std::vector<int> walkOf(next.size(), noSite);
    for (int start = 0; start < std::ssize(next); ++start) {
        int site = start;
        for (; ends[site] == noSite && next[site] != site; site = next[site]) {
            if (walkOf[site] == start) refuseLoop(study, column, next, site);
            walkOf[site] = start;
        }
        const int end = ends[site] == noSite ? site : ends[site];
        for (site = start; ends[site] == noSite; site = next[site]) ends[site] = end;
    }
    return ends;
}

}  // namespace

Districts districtsByColumn(const Study& study, const std::string& column) {
    if (std::ranges::count(study.attributeColumns, column) == 0) {
        std::string others;
        for (const std::string& heading : study.attributeColumns)
            others += (others.empty() ? "" : ", ") + heading;
        throw InputError(
            paragraph({Message::tr("The site table has no column \"%1\" to merge by.").arg(column),
                       others.empty() ? Message::tr("Add one that names each town's site.")
                                      : Message::tr("It has %1.", "the table's columns").arg(others)}));
    }
    const auto named = sitesByIdOrName(study);
    Districts next(study.sites.size());
    std::iota(next.begin(), next.end(), 0);
    for (int site = 0; site < std::ssize(study.sites); ++site) {
        const auto cell = study.sites[site].attributes.find(column);
        if (cell == study.sites[site].attributes.end() || cell->second.empty()) continue;
        const auto found = named.find(cell->second);
        if (found == named.end() || found->second == severalSites) {
            const Message refusal = found == named.end()
                                        ? Message::tr(
                                              "Site %1 has \"%2\" in the column \"%3\", which is no site's "
                                              "id or name. Correct or clear that cell.")
                                        : Message::tr(
                                              "Site %1 has \"%2\" in the column \"%3\", which is the name of "
                                              "several sites. Give an id there.");
            throw InputError(refusal.arg(study.sites[site].id, cell->second, column));
        }
        next[site] = found->second;
    }
    return endsOfChains(study, column, next);
}

Districts districtsByNearest(const Study& study, const std::stop_token& stop) {
    Districts districts(study.sites.size());
    std::iota(districts.begin(), districts.end(), 0);
    if (const auto lack = lackOfDistances(
            study, districts, Message::tr("Merging into the nearest site", "what needs distances")))
        throw InputError(*lack);
    const auto isTown = [&](int site) {
        return study.scenario().assumptions.statusOf(study.sites[site]) == Status::Excluded;
    };
    std::vector<int> centres = districts;
    std::erase_if(centres, isTown);
    if (centres.empty() || centres.size() == districts.size()) {
        throw InputError(centres.empty()
                             ? Message::tr("Merging into the nearest site moves the mail of excluded sites "
                                           "to those that are not, and all are excluded.")
                             : Message::tr("Merging into the nearest site moves the mail of excluded sites "
                                           "to those that are not, and none are excluded."));
    }

    for (int town = 0; town < std::ssize(districts); ++town) {
        if (stop.stop_requested()) throw Stopped();
        if (!isTown(town)) continue;
        double nearest = HUGE_VAL;
        for (const int centre : centres) {
            if (leastDistance(study, centre, town) >= nearest) continue;
            const double distance = distanceFrom(study, centre, town).value_or(HUGE_VAL);
            if (distance < nearest) districts[town] = centre;
            nearest = std::min(nearest, distance);
        }
        if (std::isinf(nearest)) {
            throw InputError(Message::tr("The table of distances has no way to site %1 from any site that is "
                                         "not excluded. Add one.")
                                 .arg(study.sites[town].id));
        }
    }
    return districts;
}

Study mergedIntoDistricts(const Study& study, const Districts& districts) {
    Study merged = study;
    merged.sites.clear();
    std::vector<int> kept(districts.size(), noSite);
    for (int site = 0; site < std::ssize(districts); ++site) {
        if (districts[site] != site) continue;
        kept[site] = static_cast<int>(merged.sites.size());
        merged.sites.push_back(study.sites[site]);
    }
    const std::size_t moved = study.sites.size() - merged.sites.size();
    if (moved == 0) throw InputError(Message::tr("No site names another, so there is nothing to merge."));

    std::vector<int> takers(districts.size());
    for (int site = 0; site < std::ssize(districts); ++site) {
        takers[site] = kept[districts[site]];
        if (districts[site] == site) continue;
        const Site& town = study.sites[site];
        Site& taker = merged.sites[takers[site]];
        if (study.scenario().assumptions.statusOf(town) == Status::Required) {
            throw InputError(Message::tr("Site %1 is required, but would be merged into %2. Require that "
                                         "one, or let the site keep its mail.")
                                 .arg(town.id, taker.id));
        }
        if (town.volume) taker.volume = taker.volume.value_or(0) + *town.volume;
        for (Scenario& scenario : merged.scenarios) scenario.assumptions.statuses.erase(town.id);
    }
    const int count = static_cast<int>(merged.sites.size());
    merged.flows = study.flows.renumbered(takers, count);
    if (study.distances) merged.distances = study.distances->renumbered(kept, count);
    merged.warnings.push_back(Message::tr("The mail of %1 of %n site(s) was merged into the districts of the "
                                          "other %2. Mail within a district is local.",
                                          nullptr, study.sites.size())
                                  .arg(std::to_string(moved), std::to_string(count)));
    return merged;
}

}  // namespace waypost
