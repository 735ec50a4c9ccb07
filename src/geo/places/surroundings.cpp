#include "geo/places/surroundings.h"

#include "geo/places/names.h"
#include "model/message.h"

#include <waypost/error.h>

#include <algorithm>
#include <map>

namespace waypost::geo {
namespace {

Regions countriesCalled(std::string_view text, Gazetteer& gazetteer) {
    Regions regions = regionsCalled(text, gazetteer);
    // England is no country to ISO, but a planner may call it one.
    const auto isCountry = [](const Place* region) { return region->kind == PlaceKind::Country; };
    const bool hasCountry = std::ranges::any_of(regions, isCountry);
    std::erase_if(regions, [&](const Place* region) {
        return !isCountry(region) && (hasCountry || text.size() <= 3 || region->kind != PlaceKind::Province);
    });
    return regions;
}

/// In a column of states, "Washington" is none of the thirty counties of that name, and "KY" is not the
/// Cayman Islands.
Regions statesCalled(std::string_view text, Gazetteer& gazetteer) {
    Regions all;
    for (const Entry& entry : gazetteer.find("part:" + codeKey(text))) all.push_back(entry.place);
    const bool isCode = !all.empty() && codeKey(text).size() > 1 &&
                        text.find_first_of("0123456789") == std::string_view::npos;
    if (!isCode) all = regionsCalled(text, gazetteer);
    Regions regions = all;
    std::erase_if(regions, [&](const Place* region) {
        return region->kind == PlaceKind::District && std::ranges::any_of(all, [&](const Place* other) {
                   return other->kind == PlaceKind::Province && region->liesIn(*other->parent);
               });
    });
    return regions;
}

/// One for each site; empty where the cell names no region.
std::vector<Regions> regionsIn(const SiteColumn& column, Gazetteer& gazetteer) {
    const bool ofCountries = column.announcedKind == PlaceKind::Country;
    const bool ofStates = column.isHeaded("state stusps");
    std::map<std::string_view, Regions> known;
    std::vector<Regions> cells;
    for (const std::string_view text : column.cells) {
        const auto [found, isNew] = known.try_emplace(text);
        if (isNew) {
            found->second = (ofCountries ? countriesCalled
                             : ofStates  ? statesCalled
                                         : regionsCalled)(text, gazetteer);
        }
        cells.push_back(found->second);
    }
    return cells;
}

/// A column "Region" may hold sales regions that share their names with provinces somewhere. It is believed
/// if most of the sites whose names are known have a namesake in their region.
bool isBorneOut(const SiteColumn& column, const std::vector<Regions>& cells,
                const std::vector<SiteColumn>& columns, Gazetteer& gazetteer) {
    if (column.announcedKind == PlaceKind::Country) return true;
    constexpr std::size_t mostAsked = 100;
    int inside = 0;
    int outside = 0;
    for (std::size_t site = 0; site < cells.size(); site += 1 + cells.size() / mostAsked) {
        if (cells[site].empty()) continue;
        const Surroundings said{{cells[site]}};
        std::optional<bool> agrees;
        for (const SiteColumn& names : columns) {
            if (!names.identifies && names.announcedKind != PlaceKind::Town) continue;
            for (const Entry& entry : gazetteer.find(nameKey(names.cells[site]))) {
                agrees = agrees.value_or(false) || said.admits(*entry.place);
            }
        }
        if (agrees) ++(*agrees ? inside : outside);
    }
    if (column.isHeaded("state province canton county")) return inside + outside < 8 || inside > outside;
    return inside >= (column.announcedKind ? 1 : 3) && inside > 8 * outside;
}

}  // namespace

bool Surroundings::admits(const Place& place) const {
    const auto holds = [&](const Regions& regions) {
        return std::ranges::any_of(regions, [&](const Place* region) { return place.liesIn(*region); });
    };
    // Puerto Rico is a country here, and is often given as a state of the USA.
    const Place* const country = place.region(PlaceKind::Country);
    const bool isNamedTerritory = std::ranges::any_of(
        cells, [&](const Regions& regions) { return std::ranges::count(regions, country) > 0; });
    return std::ranges::all_of(cells, [&](const Regions& regions) {
        const bool ofOneCountry = regions.size() == 1 && regions.front()->kind == PlaceKind::Country;
        return holds(regions) ||
               (isNamedTerritory && ofOneCountry && country->population < regions.front()->population / 20);
    });
}

const Place* Surroundings::around(const Place& place) const {
    const Place* smallest = nullptr;
    for (const Regions& regions : cells) {
        for (const Place* region : regions) {
            if (place.liesIn(*region) && (smallest == nullptr || region->kind > smallest->kind))
                smallest = region;
        }
    }
    return smallest;
}

Regions regionsCalled(std::string_view text, Gazetteer& gazetteer) {
    Regions regions;
    const auto add = [&](const std::string& key) {
        for (const Entry& entry : gazetteer.find(key)) {
            const bool isRegion =
                entry.place->kind >= PlaceKind::Country && entry.place->kind <= PlaceKind::District;
            if (isRegion && std::ranges::count(regions, entry.place) == 0) regions.push_back(entry.place);
        }
    };
    // Numbers and single letters are the codes of provinces in dozens of countries.
    const std::string code = codeKey(text);
    if (code.size() < 2 || code.find_first_not_of("0123456789") == std::string::npos) return regions;
    if (code.size() <= 3) {
        for (const char* scheme : {"iso2:", "iso3:", "part:"}) add(scheme + code);
    } else if (text.find('-') == 2) {
        add("iso:" + code);
    }
    for (const NameReading& reading : readingsOfName(text)) {
        if (reading.leastPopulation == 0 && (regions.empty() || reading.plausibility == 1)) add(reading.key);
    }
    return regions;
}

std::vector<Surroundings> surroundingsOf(const std::vector<SiteColumn>& columns, const LocateOptions& options,
                                         Gazetteer& gazetteer) {
    Surroundings ofAll;
    if (!options.country.empty()) {
        ofAll.cells.push_back(countriesCalled(options.country, gazetteer));
        if (ofAll.cells.front().empty()) {
            throw InputError(Message::tr("The country \"%1\" is not known. Give its ISO code, such as DE.")
                                 .arg(options.country));
        }
    }
    std::vector<Surroundings> sites(columns.empty() ? 0 : columns.front().cells.size(), ofAll);
    for (const SiteColumn& column : columns) {
        const std::optional<PlaceKind> kind = column.announcedKind;
        if (column.identifies || kind == PlaceKind::Town || (!kind && column.distinct && sites.size() > 50))
            continue;
        std::vector<Regions> cells = regionsIn(column, gazetteer);
        if (!isBorneOut(column, cells, columns, gazetteer)) continue;
        for (std::size_t site = 0; site < sites.size(); ++site) {
            if (!cells[site].empty()) sites[site].cells.push_back(std::move(cells[site]));
        }
    }
    return sites;
}

}  // namespace waypost::geo
