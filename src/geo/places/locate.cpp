#include "geo/places/locate.h"

#include "geo/places/evidence.h"
#include "geo/places/names.h"
#include "geo/places/reference_table.h"
#include "model/message.h"

#include <waypost/error.h>

#include <algorithm>

namespace waypost::geo {
namespace {

using Locations = std::vector<SiteLocation>;

std::ptrdiff_t foundCount(const Locations& locations) {
    return std::ranges::count(locations, Verdict::Found, &SiteLocation::verdict);
}

/// Asks one source after another, the most exact first, about the sites that are still open.
class Locator {
public:
    Locator(const Study& study, const LocateOptions& options, const std::stop_token& stop)
        : columns_(siteColumnsOf(study, options)),
          evidence_{options, columns_, gazetteer_, surroundingsOf(columns_, options, gazetteer_), {}, stop} {
        for (const Site& site : study.sites) {
            evidence_.settled.push_back(site.position);
            locations_.push_back({site.position ? Verdict::Given : Verdict::Missing});
        }
    }

    Locations locate() {
        if (evidence_.options.reference) take(evidence_.options.reference->judge(evidence_));
        if (isDone()) return locations_;
        const CodedSites coded = judgeCodes(evidence_);
        // A column of states beside the names says where the sites lie; only failing those is it the sites.
        const bool codesFirst = !coded.areRegions || coded.column->identifies;
        if (codesFirst) take(coded.locations);
        if (foundCount(coded.locations) > 0) codesColumn_ = coded.column;
        takeNames([](const SiteColumn& column) { return column.announcedKind == PlaceKind::Town; });
        takeNames([](const SiteColumn& column) {
            return column.announcedKind != PlaceKind::Town &&
                   (column.identifies || column.isHeaded("name location"));
        });
        if (foundCount(locations_) > 0) return locations_;
        if (!codesFirst) take(coded.locations);
        takeNames([this](const SiteColumn& column) {
            return !column.identifies && column.announcedKind.value_or(PlaceKind::Town) < PlaceKind::Town &&
                   column.mayNameRegionsAsSites(evidence_.options);
        });
        return locations_;
    }

private:
    [[nodiscard]] bool isDone() const {
        return std::ranges::all_of(locations_,
                                   [](const SiteLocation& site) { return site.verdict >= Verdict::Found; });
    }

    template <class Test>
    void takeNames(const Test& holdsNames) {
        constexpr std::size_t longestCode = 6;
        for (const SiteColumn& whole : columns_) {
            if (isDone() || !holdsNames(whole)) continue;
            // A column of codes may have a few names among them.
            SiteColumn column = whole;
            for (std::string_view& cell : column.cells) {
                if (&whole == codesColumn_ && cell.size() <= longestCode) cell = {};
            }
            Locations said = judgeNames(column, evidence_);
            // What one column of names leaves in doubt, another may not settle elsewhere.
            for (std::size_t site = 0; site < said.size(); ++site) {
                if (wasNamed_ && locations_[site].verdict == Verdict::Doubtful) {
                    said[site].verdict = std::min(said[site].verdict, Verdict::Doubtful);
                }
            }
            wasNamed_ = wasNamed_ || foundCount(said) > 0;
            take(said);
        }
    }

    void take(const Locations& said) {
        for (std::size_t site = 0; site < said.size(); ++site) {
            SiteLocation& known = locations_[site];
            if (known.verdict >= Verdict::Found) continue;
            const bool leads = said[site].verdict > known.verdict || known.sought.empty();
            const std::vector<Match> others =
                leads ? std::exchange(known, said[site]).matches : said[site].matches;
            for (const Match& match : others) {
                if (std::ranges::count(known.matches, match) == 0) known.matches.push_back(match);
            }
            if (known.verdict == Verdict::Found) evidence_.settled[site] = known.matches.front().position;
        }
    }

    Gazetteer gazetteer_;
    std::vector<SiteColumn> columns_;
    Evidence evidence_;
    Locations locations_;
    const SiteColumn* codesColumn_ = nullptr;
    bool wasNamed_ = false;
};

}  // namespace

Match Match::of(const Place& place) {
    const Place* const around = place.region(PlaceKind::District);
    return {place.name,
            place.whereabouts(),
            place.kind,
            place.position,
            place.kind == PlaceKind::Town ? place.population : 0,
            around != nullptr && around != &place ? around->name : std::string()};
}

std::string Match::title() const {
    return whereabouts.empty() ? name : name + ", " + whereabouts;
}

std::vector<SiteLocation> locateSites(const Study& study, const LocateOptions& options,
                                      const std::stop_token& stop) {
    const bool hasPositions =
        std::ranges::any_of(study.sites, [](const Site& site) { return site.position.has_value(); });
    if (study.coordinates == Coordinates::Planar && hasPositions) {
        throw InputError(Message::tr(
            "Sites cannot be located beside planar positions. Give those their coordinate system, so that "
            "they become latitude and longitude, or leave their columns unused."));
    }
    return Locator(study, options, stop).locate();
}

void placeFoundSites(Study& study, const std::vector<SiteLocation>& locations) {
    for (std::size_t index = 0; index < locations.size(); ++index) {
        if (locations[index].verdict != Verdict::Found) continue;
        study.sites[index].position = locations[index].matches.front().position;
        study.sites[index].located = true;
        study.coordinates = Coordinates::Geographic;
    }
}

std::vector<Match> searchPlaces(std::string_view text) {
    constexpr std::size_t mostRead = 2000;
    constexpr std::size_t mostShown = 30;
    Gazetteer gazetteer;
    const std::size_t comma = text.find(',');
    const std::string key = nameKey(text.substr(0, comma));
    if (key.empty()) return {};
    Surroundings said;
    if (comma != std::string_view::npos) {
        if (Regions regions = regionsCalled(text.substr(comma + 1), gazetteer); !regions.empty()) {
            said.cells.push_back(std::move(regions));
        }
    }
    std::vector<Match> matches;
    const auto add = [&](std::vector<Entry> entries) {
        std::ranges::stable_sort(entries, std::greater(), [](const Entry& entry) {
            const bool isTown = entry.place->kind == PlaceKind::Town;
            return entry.place->population * (entry.usual ? 1 : 0.05) * (isTown ? 1 : 0.1);
        });
        for (const Entry& entry : entries) {
            if (matches.size() == mostShown) return;
            const Match match = Match::of(*entry.place);
            if (said.admits(*entry.place) && std::ranges::count(matches, match) == 0)
                matches.push_back(match);
        }
    };
    add(gazetteer.find(key));
    for (const char* scheme : {"iata:", "icao:", "locode:", "zip:", "fips:", "iso:", "iso2:", "iso3:"}) {
        add(gazetteer.find(scheme + codeKey(text.substr(0, comma))));
    }
    if (key.size() >= 4) add(gazetteer.findStartingWith(key, mostRead));
    return matches;
}

}  // namespace waypost::geo
