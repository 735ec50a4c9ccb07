#include "solve/constrained/presolve.h"

#include <algorithm>
#include <map>
#include <tuple>

namespace waypost::constrained {
namespace {

bool countsCosts(const Program& program) {
    return program.objective.byCost || program.stages[0].limit == Stage::Limit::Budget;
}

/// Whether two rising lists agree once each site's mention of the other is left out. `same` compares what
/// goes with two entries.
template <class Same>
bool agreeApartFromEachOther(std::span<const int> first, int firstSite, std::span<const int> second,
                             int secondSite, Same same) {
    std::size_t at = 0;
    std::size_t other = 0;
    while (true) {
        if (at < first.size() && first[at] == secondSite) ++at;
        if (other < second.size() && second[other] == firstSite) ++other;
        if (at == first.size() || other == second.size()) return at == first.size() && other == second.size();
        if (first[at] != second[other] || !same(at, other)) return false;
        ++at;
        ++other;
    }
}

bool haveTheSameNeighbours(const Program& program, int first, int second) {
    const auto always = [](std::size_t, std::size_t) { return true; };
    if (!agreeApartFromEachOther(program.rivalsOf(first), first, program.rivalsOf(second), second, always)) {
        return false;
    }
    const Zones& zones = *program.zones;
    if (!program.objective.countsBenefit()) return true;
    if (!zones.areSites) return zones.ofSite[first] == zones.ofSite[second];
    const Problem::Partners own = zones.links.partners(first);
    const Problem::Partners other = zones.links.partners(second);
    return zones.benefit[first] == zones.benefit[second] &&
           agreeApartFromEachOther(
               own.sites, first, other.sites, second,
               [&](std::size_t at, std::size_t there) { return own.benefits[at] == other.benefits[there]; });
}

}  // namespace

bool moreIsNeverWorse(const Program& program) {
    if (!program.rows.empty() || program.tooNear || !program.together.empty()) return false;
    for (int site = 0; site < program.siteCount(); ++site) {
        if (program.problem.site(site).benefit < 0) return false;
    }
    return !program.zones->links.hasNegativeLinks() &&
           std::ranges::all_of(program.zones->benefit, [](Amount benefit) { return benefit >= 0; });
}

// A dominated site either gives its place to the other or, if that is open already, serves nothing and gives
// it to any unused site.
std::vector<char> dominatedSites(const Program& program) {
    const Zones& zones = *program.zones;
    const auto isFree = [&](int site) {
        return program.earliest[site] == 0 && program.latest[site] == program.stageCount();
    };
    if (zones.areSites || !program.objective.countsBenefit() || !moreIsNeverWorse(program)) return {};

    const bool byCost = countsCosts(program);
    const auto strength = [&](int site) {
        return std::tuple(zones.ofSite[site].size(), byCost ? -program.costOf(site) : 0, -site);
    };
    std::vector<char> dominated(program.siteCount());
    Amount left = 0;
    for (int site = 0; site < program.siteCount(); ++site) {
        const std::vector<int>& own = zones.ofSite[site];
        const auto dominates = [&](int other) {
            return isFree(other) && strength(other) > strength(site) &&
                   (!byCost || program.costOf(other) <= program.costOf(site)) &&
                   std::ranges::includes(zones.ofSite[other], own);
        };
        if (isFree(site) && program.problem.site(site).benefit == 0) {
            dominated[site] =
                own.empty() || std::ranges::any_of(zones.sitesOf[own.front()], dominates) ? 1 : 0;
        }
        left += !dominated[site] && program.earliest[site] == 0;
    }
    const Stage& last = program.stages.back();
    if (last.limit == Stage::Limit::Size && left < last.capacity) return {};
    return dominated;
}

std::vector<std::pair<int, int>> twinSites(const Program& program) {
    const Zones& zones = *program.zones;
    std::vector<std::vector<Amount>> traits(program.siteCount());
    for (int row = 0; row < std::ssize(program.rows); ++row) {
        for (const Term& term : program.rows[row].terms)
            traits[term.index].push_back(2 * row + (term.coefficient > 0));
    }
    for (const std::vector<int>& party : program.together) {
        for (const int site : party) traits[site].push_back(-1 - site);
    }

    std::vector<std::pair<int, int>> twins;
    std::map<std::vector<Amount>, int> lastWithTraits;
    for (int site = 0; site < program.siteCount(); ++site) {
        if (program.earliest[site] >= program.latest[site]) continue;
        std::vector<Amount>& own = traits[site];
        own.insert(own.end(),
                   {program.earliest[site], program.latest[site], std::ssize(program.rivalsOf(site)),
                    countsCosts(program) ? program.costOf(site) : 0, 0, 0});
        if (program.objective.countsBenefit()) {
            own[own.size() - 2] = program.problem.site(site).benefit;
            for (const int zone : zones.ofSite[site]) own.back() += zones.potential[zone];
        }
        const auto found = lastWithTraits.try_emplace(std::move(own), site);
        int& earlier = found.first->second;
        if (!found.second && haveTheSameNeighbours(program, earlier, site)) twins.emplace_back(earlier, site);
        earlier = site;
    }
    return twins;
}

}  // namespace waypost::constrained
