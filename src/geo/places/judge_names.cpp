// Gathers what each name could mean, lets the table's model weigh the candidates, and decides what is sure.
#include "geo/places/evidence.h"
#include "geo/places/names.h"
#include "geo/places/table_model.h"
#include "model/measures.h"

#include <waypost/error.h>

#include <algorithm>
#include <cmath>
#include <map>

namespace waypost::geo {
namespace {

double kmApart(Position a, Position b) {
    return distanceBetween(a, b, Coordinates::Geographic);
}

/// A town, its quarter of the same name and the district that is called after it are no rivals.
bool areOnePlace(const Place& a, const Place& b) {
    constexpr double sameTownKm = 15;
    return a.region(b.kind) == &b || b.region(a.kind) == &a || kmApart(a.position, b.position) < sameTownKm;
}

/// A city's other names are in use; those of a small town are mostly forgotten.
double plausibilityOf(const Entry& entry) {
    return entry.usual ? 1 : entry.place->population > 100'000 ? 0.1 : 0.015;
}

double listedChanceOf(const Candidates& candidates) {
    double chance = 0;
    for (const Candidate& candidate : candidates) chance += candidate.probability;
    return chance;
}

class NameJudge {
public:
    NameJudge(const SiteColumn& column, const Evidence& evidence) : column_(column), evidence_(evidence) {}

    std::vector<SiteLocation> judge() {
        gather();
        std::vector<SiteLocation> locations(column_.cells.size());
        if (std::ranges::all_of(names_, &Candidates::empty)) {
            for (std::size_t site = 0; site < locations.size(); ++site)
                locations[site].sought = column_.cells[site];
            return locations;
        }
        const PlaceKind kind = chooseKind();
        const TableFit fit = fitTable(names_, kind, shareOfOtherKinds(kind), known_, evidence_.stop);
        const bool believed = isBelievable(fit);
        home_ = homeCountry();
        for (std::size_t name = 0; name < names_.size(); ++name) {
            const SiteLocation location = locationOf(name, kind, believed);
            for (const std::size_t site : sitesOf_[name]) locations[site] = location;
        }
        return locations;
    }

private:
    /// Sites that share their text and their surroundings count once, or they would vouch for each other.
    void gather() {
        constexpr std::size_t mostKnown = 100;
        std::map<std::pair<std::string_view, Surroundings>, std::size_t> numbers;
        std::vector<Position> settled;
        for (std::size_t site = 0; site < column_.cells.size(); ++site) {
            if (evidence_.stop.stop_requested()) throw Stopped();
            const std::optional<Position> position = evidence_.settled[site];
            if (position) settled.push_back(*position);
            if (column_.cells[site].empty()) continue;
            if (position) {
                Candidates near = candidatesOf(site);
                std::erase_if(near, [&](const Candidate& candidate) {
                    return kmApart(candidate.place->position, *position) >
                           (candidate.place->kind == PlaceKind::Town ? 60 : 400);
                });
                if (!near.empty()) add(std::move(near));
                continue;
            }
            const auto [number, isNew] =
                numbers.try_emplace({column_.cells[site], evidence_.surroundings[site]}, names_.size());
            if (isNew) add(candidatesOf(site));
            sitesOf_[number->second].push_back(site);
        }
        for (std::size_t i = 0; i < settled.size(); i += 1 + settled.size() / mostKnown)
            known_.push_back(settled[i]);
    }

    void add(Candidates candidates) {
        names_.push_back(std::move(candidates));
        sitesOf_.emplace_back();
    }

    [[nodiscard]] Candidates candidatesOf(std::size_t site) const {
        constexpr double contradicted = 1e-4;
        const std::string_view text = column_.cells[site];
        const bool isEveryday = isEverydayWord(text);
        Candidates candidates;
        double best = 0;
        for (const NameReading& reading : readingsOfName(text)) {
            const std::vector<Entry> entries = evidence_.gazetteer.find(reading.key);
            if (entries.empty()) continue;
            Surroundings said = evidence_.surroundings[site];
            // A qualifier that is not understood admits nothing: "Paris, Tex." is not in France.
            if (!reading.qualifier.empty())
                said.cells.push_back(regionsCalled(reading.qualifier, evidence_.gazetteer));
            for (const Entry& entry : entries) {
                const Place& place = *entry.place;
                const bool isKnown = std::ranges::count(candidates, &place, &Candidate::place) > 0;
                if (isKnown || place.population < reading.leastPopulation) continue;
                if (reading.leastPopulation > 0 && place.kind != PlaceKind::Town) continue;
                Candidate candidate{&place, reading.plausibility * plausibilityOf(entry)};
                candidate.admitted = said.admits(place) && (!isEveryday || !said.cells.empty());
                if (candidate.admitted) {
                    candidate.bound = said.around(place);
                    best = std::max(best, reading.plausibility);
                } else {
                    candidate.plausibility *= contradicted;
                }
                if (candidate.admitted || !reading.needsQualifier) candidates.push_back(candidate);
            }
        }
        // Where the whole text names nothing, "Leeds Depot" is nearly as good as "Leeds".
        if (best > 0 && best < 0.5) {
            for (Candidate& candidate : candidates) candidate.plausibility *= 0.5 / best;
        }
        return candidates;
    }

    [[nodiscard]] std::vector<PlaceKind> possibleKinds() const {
        const std::optional<SiteKind> told = evidence_.options.kind;
        const std::optional<PlaceKind> announced = column_.announcedKind;
        if (told == SiteKind::Countries || (!told && announced == PlaceKind::Country))
            return {PlaceKind::Country};
        if (told == SiteKind::Districts || told == SiteKind::UsCounties) return {PlaceKind::District};
        if (told == SiteKind::Provinces || (!told && announced == PlaceKind::Province)) {
            return {PlaceKind::Province, PlaceKind::District};
        }
        if (told || announced) return {PlaceKind::Town};
        return {PlaceKind::Town, PlaceKind::Country, PlaceKind::Province, PlaceKind::District};
    }

    /// Many a region is called after its town, so regions must explain the names clearly better than towns.
    PlaceKind chooseKind() {
        const std::vector<PlaceKind> kinds = possibleKinds();
        if (kinds.size() == 1) return kinds.front();
        const double regionHandicap = std::log(10.) * static_cast<double>(names_.size());
        std::vector<std::pair<double, PlaceKind>> scores;
        for (const PlaceKind kind : kinds) {
            const bool isPart = kind == PlaceKind::Province || kind == PlaceKind::District;
            const TableFit fit = fitTable(names_, kind, 0, known_, evidence_.stop);
            scores.emplace_back(fit.logLikelihood - (isPart ? regionHandicap : 0), kind);
        }
        return std::ranges::max(scores).second;
    }

    /// By how many of the known names no place of the table's kind explains.
    double shareOfOtherKinds(PlaceKind kind) {
        fitTable(names_, kind, 0, known_, evidence_.stop);
        const auto others = std::ranges::count_if(names_, [&](const Candidates& candidates) {
            return listedChanceOf(candidates) < 0.5 &&
                   std::ranges::any_of(candidates, [&](const Candidate& candidate) {
                       return candidate.admitted && candidate.place->kind != kind;
                   });
        });
        return (static_cast<double>(others) + 0.05) / static_cast<double>(names_.size() + 3);
    }

    /// Among streets, people or products, some have a town's name. A few names prove little if their towns
    /// are small and far apart.
    [[nodiscard]] bool isBelievable(const TableFit& fit) const {
        if (evidence_.options.kind || column_.announcedKind) return true;
        const auto listed = std::ranges::count_if(
            names_, [](const Candidates& candidates) { return listedChanceOf(candidates) > 0.5; });
        return 2 * listed >= std::ssize(names_) && (listed >= 12 || fit.typicalChance > 3e-5);
    }

    /// The one that holds nearly all the sites; null if there is none.
    [[nodiscard]] const Place* homeCountry() const {
        std::map<const Place*, double> sitesIn;
        double all = 0;
        for (const Candidates& candidates : names_) {
            for (const Candidate& candidate : candidates)
                sitesIn[candidate.place->region(PlaceKind::Country)] += candidate.probability;
            all += listedChanceOf(candidates);
        }
        for (const auto& [country, sites] : sitesIn) {
            if (sites > 0.85 * all) return country;
        }
        return nullptr;
    }

    [[nodiscard]] SiteLocation locationOf(std::size_t name, PlaceKind kind, bool believed) const {
        constexpr std::size_t mostMatches = 12;
        Candidates candidates = names_[name];
        if (sitesOf_[name].empty()) return {};
        SiteLocation location{Verdict::Missing, std::string(column_.cells[sitesOf_[name].front()])};
        if (candidates.empty()) return location;
        std::ranges::stable_sort(candidates, std::greater(), &Candidate::probability);
        const auto ofKind = std::ranges::find_if(candidates, [&](const Candidate& candidate) {
            return candidate.place->kind == kind && candidate.admitted &&
                   candidate.probability > candidates.front().probability / 10 &&
                   areOnePlace(*candidate.place, *candidates.front().place);
        });
        if (ofKind != candidates.end()) std::rotate(candidates.begin(), ofKind, ofKind + 1);

        const Candidate& best = candidates.front();
        double sureness = 0;
        for (const Candidate& candidate : candidates) {
            if (areOnePlace(*candidate.place, *best.place)) sureness += candidate.probability;
            if (location.matches.size() < mostMatches)
                location.matches.push_back(Match::of(*candidate.place));
        }
        // Two sites of one name are likely to be the two places of that name.
        const double needed = sitesOf_[name].size() > 1 ? 0.99 : 0.9;
        const bool isBound =
            best.bound != nullptr && best.bound->kind > PlaceKind::Country && best.place->kind == kind;
        // A small town abroad is more likely the namesake of a village at home.
        const bool isAbroad = home_ != nullptr && best.bound == nullptr && !best.place->liesIn(*home_);
        const bool strays = isAbroad && best.place->population < 100'000;
        if (best.admitted && sureness >= needed && !strays && (believed || isBound)) {
            location.verdict = Verdict::Found;
        } else if (listedChanceOf(candidates) > (isAbroad && best.admitted ? 0.5 : 0.02)) {
            location.verdict = Verdict::Doubtful;
        }
        return location;
    }

    const SiteColumn& column_;
    const Evidence& evidence_;
    std::vector<Candidates> names_;
    std::vector<std::vector<std::size_t>> sitesOf_;  // For each name; none if its site is settled.
    std::vector<Position> known_;
    const Place* home_ = nullptr;
};

}  // namespace

std::vector<SiteLocation> judgeNames(const SiteColumn& column, const Evidence& evidence) {
    return NameJudge(column, evidence).judge();
}

}  // namespace waypost::geo
