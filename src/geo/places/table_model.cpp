#include "geo/places/table_model.h"

#include "model/measures.h"

#include <waypost/error.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <unordered_map>

namespace waypost::geo {
namespace {

// The scopes are the five kinds of region, and then the neighbourhood of the known positions.
constexpr std::size_t regionScopes = 5;
constexpr std::size_t scopeCount = regionScopes + 1;
constexpr auto countryScope = static_cast<std::size_t>(PlaceKind::Country);
using ByScope = std::array<double, scopeCount>;

/// What tables are like before this one is seen, and for how many sites that belief counts.
constexpr ByScope usualScopes{0.2, 0.1, 0.55, 0.12, 0.03, 0.5};
constexpr double usuallyBySize = 0.85;
constexpr double usuallyUnlisted = 0.1;
constexpr double beliefInSites = 3;

/// Drawn by population, towns fall into these classes of size about so often. A table of the largest cities
/// has fewer small ones still.
constexpr std::array sizeClassLimits{5e3, 3e4, 1.5e5};
using BySizeClass = std::array<double, sizeClassLimits.size() + 1>;
constexpr BySizeClass usualSizeClasses{0.1, 0.22, 0.28, 0.4};

/// The chance that a place which the gazetteer lacks has the name of a given place anywhere, and that it has
/// the name of any in its own country or, where the table names one, its region.
constexpr double namesakeAnywhere = 1e-6;
constexpr double namesakeInCountry = 0.1;
constexpr double namesakeInRegion = 0.01;

constexpr double neighbourhoodKm = 150;
constexpr double neighbourhoodPeople = 1e7;
constexpr double neighbourhoodTowns = 1000;

double placesOfKindIn(const Place& region, PlaceKind kind) {
    switch (kind) {
        case PlaceKind::Country: return region.kind == PlaceKind::World ? 250 : 50;
        case PlaceKind::Province: return std::max(1, region.provinces);
        case PlaceKind::District: return std::max(1, region.districts);
        default: return std::max(region.radius > 0 ? 50 : 1, region.towns);
    }
}

/// A candidate, as the chance of drawing it from each scope.
struct Draw {
    Candidate* candidate = nullptr;
    std::array<int, regionScopes> regions{};
    ByScope bySize{};
    ByScope evenly{};
    ByScope fixedShare{};  // Where it does not depend on the other names; otherwise negative.
    std::size_t sizeClass = 0;
    double namesake = 0;
};

class TableModel {
public:
    TableModel(std::vector<Candidates>& names, PlaceKind kind, double otherKinds,
               std::span<const Position> known)
        : kind_(kind), otherKinds_(otherKinds), known_(known), usual_(usualScopes) {
        if (known.empty()) usual_.back() = 0;
        const double sum = std::accumulate(usual_.begin(), usual_.end(), 0.);
        for (double& share : usual_) share /= sum;
        scopes_ = usual_;
        for (Candidates& candidates : names) {
            std::vector<Draw>& draws = names_.emplace_back();
            for (Candidate& candidate : candidates) {
                candidate.probability = 0;
                if (candidate.place->kind == kind || otherKinds > 0) draws.push_back(drawOf(candidate));
            }
        }
        sitesIn_.resize(regionNumbers_.size());
    }

    /// The first round judges each name alone, so that the table's order does not decide where it settles.
    TableFit round(bool first) {
        tally_ = {};
        for (const std::vector<Draw>& draws : names_) {
            count(draws, -1);
            judge(draws);
            if (!first) count(draws, 1);
        }
        if (first) {
            for (const std::vector<Draw>& draws : names_) count(draws, 1);
        } else {
            learn();
        }
        return {tally_.logLikelihood, std::exp(tally_.logChanceOfListed / std::max(tally_.listed, 1e-9))};
    }

private:
    struct Tally {
        ByScope scopes{};
        BySizeClass bySize{};
        double listed = 0;
        double logLikelihood = 0;
        double logChanceOfListed = 0;
    };

    Draw drawOf(Candidate& candidate) {
        const Place& place = *candidate.place;
        const bool ofKind = place.kind == kind_;
        // A state is no likelier in a table of towns than a large town is.
        const double people =
            std::clamp(place.population, place.kind == PlaceKind::Town ? 100. : 5000., ofKind ? 1e10 : 3e5);
        const double weight = candidate.plausibility * (ofKind ? 1 : otherKinds_);
        const Place* const bound = candidate.bound != &place ? candidate.bound : nullptr;
        Draw draw{&candidate};
        draw.sizeClass = std::ranges::upper_bound(sizeClassLimits, people) - sizeClassLimits.begin();
        for (std::size_t scope = 0; scope < regionScopes; ++scope) {
            const Place* region = place.parent;
            while (static_cast<std::size_t>(region->kind) > scope) region = region->parent;
            draw.regions[scope] = regionNumbers_.try_emplace(region, regionNumbers_.size()).first->second;
            const bool isBound = bound != nullptr && bound->kind >= region->kind;
            if (isBound) region = bound;
            draw.fixedShare[scope] = isBound || region->kind == PlaceKind::World ? 1 : -1;
            draw.bySize[scope] = weight * people / std::max(people, region->population);
            draw.evenly[scope] = ofKind ? weight / placesOfKindIn(*region, kind_) : draw.bySize[scope];
        }
        const auto neighbours = std::ranges::count_if(known_, [&](Position other) {
            return std::abs(other.y - place.position.y) < 2 &&
                   distanceBetween(other, place.position, Coordinates::Geographic) < neighbourhoodKm;
        });
        const auto near = static_cast<double>(neighbours);
        draw.fixedShare.back() =
            near * near / (near + beliefInSites) / std::max(1., static_cast<double>(known_.size()));
        draw.bySize.back() = weight * std::min(1., people / neighbourhoodPeople);
        draw.evenly.back() = weight / neighbourhoodTowns;
        if (place.kind == PlaceKind::Town && candidate.admitted) {
            const bool inRegion = bound != nullptr && bound->kind > PlaceKind::Country;
            const Place& around = inRegion ? *bound : *place.region(PlaceKind::Country);
            draw.namesake =
                (inRegion ? namesakeInRegion : namesakeInCountry) / placesOfKindIn(around, place.kind);
        }
        return draw;
    }

    void count(const std::vector<Draw>& draws, double sign) {
        for (const Draw& draw : draws) {
            const double sites = sign * draw.candidate->probability;
            placed_ += sites;
            for (std::size_t scope = 0; scope < regionScopes; ++scope)
                sitesIn_[draw.regions[scope]][scope] += sites;
        }
    }

    /// Of the other sites, the share in the candidate's region. One alone is half believed, since two
    /// doubtful names would otherwise vouch for each other.
    [[nodiscard]] double othersIn(const Draw& draw, std::size_t scope) const {
        const double sites = std::max(0., sitesIn_[draw.regions[scope]][scope]);
        return sites * sites / (sites + 1) / std::max(1., placed_);
    }

    [[nodiscard]] double shareOf(const Draw& draw, std::size_t scope) const {
        return draw.fixedShare[scope] >= 0 ? draw.fixedShare[scope] : othersIn(draw, scope);
    }

    void judge(const std::vector<Draw>& draws) {
        ByScope byScope{};
        BySizeClass bySize{};
        double listed = 0;
        double namesake = 0;
        // "CA" bounds a site to California or to Canada, as the other sites have it.
        const auto countryShareOf = [&](const Draw& draw) { return 0.01 + othersIn(draw, countryScope); };
        double bestCountry = 0;
        for (const Draw& draw : draws) {
            if (draw.candidate->bound != nullptr) bestCountry = std::max(bestCountry, countryShareOf(draw));
        }
        for (const Draw& draw : draws) {
            const double reading = draw.candidate->bound != nullptr ? countryShareOf(draw) / bestCountry : 1;
            double chance = 0;
            for (std::size_t scope = 0; scope < scopeCount; ++scope) {
                const double reached = reading * scopes_[scope] * shareOf(draw, scope);
                const double sized = reached * bySize_ * sizeBias_[draw.sizeClass] * draw.bySize[scope];
                const double either = sized + reached * (1 - bySize_) * draw.evenly[scope];
                byScope[scope] += either;
                bySize[draw.sizeClass] += sized;
                chance += either;
            }
            draw.candidate->probability = chance;
            listed += chance;
            namesake = std::max(namesake, draw.namesake * reading * shareOf(draw, countryScope));
        }
        const double all = listed + unlisted_ / (1 - unlisted_) * (namesakeAnywhere + namesake);
        for (const Draw& draw : draws) draw.candidate->probability /= all;
        for (std::size_t scope = 0; scope < scopeCount; ++scope) tally_.scopes[scope] += byScope[scope] / all;
        for (std::size_t size = 0; size < bySize.size(); ++size) tally_.bySize[size] += bySize[size] / all;
        tally_.listed += listed / all;
        tally_.logLikelihood += std::log(all * (1 - unlisted_));
        tally_.logChanceOfListed += listed / all * std::log(all);
    }

    void learn() {
        const double listed = tally_.listed + beliefInSites;
        for (std::size_t scope = 0; scope < scopeCount; ++scope) {
            scopes_[scope] = (tally_.scopes[scope] + beliefInSites * usual_[scope]) / listed;
        }
        const double sized = std::accumulate(tally_.bySize.begin(), tally_.bySize.end(), 0.);
        bySize_ = (sized + beliefInSites * usuallyBySize) / listed;
        for (std::size_t size = 0; size < sizeBias_.size() && kind_ == PlaceKind::Town; ++size) {
            sizeBias_[size] =
                (tally_.bySize[size] / usualSizeClasses[size] + beliefInSites) / (sized + beliefInSites);
        }
        const auto all = static_cast<double>(names_.size());
        unlisted_ = (all - tally_.listed + beliefInSites * usuallyUnlisted) / (all + beliefInSites);
    }

    PlaceKind kind_;
    double otherKinds_;
    std::span<const Position> known_;
    ByScope usual_;
    std::vector<std::vector<Draw>> names_;
    std::unordered_map<const Place*, int> regionNumbers_;

    ByScope scopes_{};
    double bySize_ = usuallyBySize;
    BySizeClass sizeBias_{1, 1, 1, 1};
    double unlisted_ = usuallyUnlisted;
    std::vector<std::array<double, regionScopes>> sitesIn_;  // By region.
    double placed_ = 0;
    Tally tally_;
};

}  // namespace

TableFit fitTable(std::vector<Candidates>& names, PlaceKind kind, double otherKinds,
                  std::span<const Position> knownPositions, const std::stop_token& stop) {
    constexpr int rounds = 10;
    TableModel model(names, kind, otherKinds, knownPositions);
    TableFit fit;
    for (int round = 0; round < rounds; ++round) {
        if (stop.stop_requested()) throw Stopped();
        fit = model.round(round == 0);
    }
    return fit;
}

}  // namespace waypost::geo
