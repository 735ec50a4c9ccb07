// Decides whether a column holds codes, and of which scheme. Any short id is some place's code: two in five
// German postcodes are also ZIP codes. So each scheme must earn its column, in log odds: it starts from what
// the heading says, and every code adds or takes away by how much likelier it is to be known under the scheme
// than by chance, and by whether the site's name and region agree.
#include "geo/places/evidence.h"
#include "geo/places/names.h"
#include "model/measures.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

namespace waypost::geo {
namespace {

struct CodeScheme {
    SiteKind kind;
    const char* prefix;
    const char* form;      ///< A regular expression.
    std::size_t digits;    ///< Numbers get back the leading zeros that a spreadsheet took.
    const char* headings;  ///< Words that announce it.
    double known;          ///< The share of true codes that the gazetteer has.
    double byChance;       ///< The share of other ids of this form that it has.
    double unannounced;    ///< The log odds of an id column without such a heading.
};

constexpr const char* provinceHeadings =
    "state province canton kanton region department département prefecture il uf";
constexpr std::array<CodeScheme, 11> codeSchemes{{
    {SiteKind::UsZipCodes, "zip:", R"(\d{3,5}(-\d{4})?|\d{9})", 5, "zip zipcode zcta", 0.98, 0.55, -8},
    {SiteKind::Airports, "iata:", "[A-Z]{3}", 0, "iata airport", 0.93, 0.35, -2.5},
    {SiteKind::Airports, "icao:", "[A-Z]{4}", 0, "icao airport", 0.85, 0.05, -5},
    {SiteKind::Ports, "locode:", "[A-Z]{2} ?[A-Z2-9]{3}", 0, "locode unlocode unloc port", 0.6, 0.02, -3},
    {SiteKind::UsCounties, "fips:", R"((0500000US)?\d{4,5})", 5, "fips geoid countyfips county", 0.97, 0.2,
     -8},
    {SiteKind::Provinces, "iso:", "[A-Z]{2}-[A-Z0-9]{1,3}", 0, "iso", 0.8, 0.1, -3},
    {SiteKind::Provinces, "part:", "[A-Z0-9]{1,3}", 2, provinceHeadings, 0.93, 0.08, -7},
    {SiteKind::Provinces, "fipsstate:", R"(\d\d?)", 2, "fips statefp statefips", 0.99, 0.9, -100},
    {SiteKind::Countries, "iso2:", "[A-Z]{2}", 0, "country iso", 0.95, 0.4, -2.5},
    {SiteKind::Countries, "iso3:", "[A-Z]{3}", 0, "country iso", 0.93, 0.05, -3},
    {SiteKind::Countries, "ison:", R"(\d{1,3})", 3, "iso m49 numeric", 0.95, 0.35, -15},
}};

constexpr double announcedOdds = 1.5;

bool isAllDigits(std::string_view text) {
    return text.find_first_not_of("0123456789") == std::string_view::npos;
}

/// One column read under one scheme.
struct CodeReading {
    const SiteColumn* column = nullptr;
    const CodeScheme* scheme = nullptr;
    bool announced = false;
    std::vector<const Place*> places{};  // For each site; null if its code is unknown.
    double odds = 0;

    [[nodiscard]] bool is(std::string_view prefix) const { return scheme->prefix == prefix; }
    [[nodiscard]] bool areRegions() const {
        return scheme->kind == SiteKind::Provinces || scheme->kind == SiteKind::Countries ||
               scheme->kind == SiteKind::UsCounties;
    }
};

class CodeJudge {
public:
    explicit CodeJudge(const Evidence& evidence) : evidence_(evidence), gazetteer_(evidence.gazetteer) {}

    CodedSites judge() {
        for (const SiteColumn& column : evidence_.columns) {
            for (const CodeScheme& scheme : codeSchemes) consider(column, scheme);
        }
        // Of columns that are both believed, the one that places the sites more exactly is used.
        std::ranges::stable_sort(readings_, std::greater(), [](const CodeReading& reading) {
            return std::pair(reading.odds > 0 && !reading.areRegions() && reading.announced, reading.odds);
        });
        constexpr double worthShowing = -2.5;
        if (readings_.empty() || readings_.front().odds < worthShowing) return {};
        const CodeReading& best = readings_.front();
        const bool isRivalled = std::ranges::any_of(readings_, [&](const CodeReading& other) {
            return &other != &best && other.column == best.column &&
                   other.odds > std::max(0., best.odds - 1.5);
        });
        return {locationsBy(best, best.odds > 0 && !isRivalled), best.areRegions(), best.column};
    }

private:
    /// One for each site; empty where the cell has another form.
    static std::vector<std::string> codesIn(const CodeReading& reading) {
        const QRegularExpression form(QRegularExpression::anchoredPattern(reading.scheme->form),
                                      reading.announced ? QRegularExpression::CaseInsensitiveOption
                                                        : QRegularExpression::NoPatternOption);
        std::vector<std::string> codes;
        for (const std::string_view cell : reading.column->cells) {
            std::string& code = codes.emplace_back();
            if (cell.size() > 14 || !form.match(QString::fromUtf8(cell)).hasMatch()) continue;
            code = codeKey(cell);
            if (reading.is("zip:") && code.size() > 5) code.resize(code.size() - 4);
            if (reading.is("fips:") && code.size() > 5) code.erase(0, code.size() - 5);
            if (isAllDigits(code) && code.size() < reading.scheme->digits) {
                code.insert(0, reading.scheme->digits - code.size(), '0');
            }
        }
        return codes;
    }

    void consider(const SiteColumn& column, const CodeScheme& scheme) {
        const std::optional<SiteKind> told = evidence_.options.kind;
        const bool isTold =
            told == scheme.kind || (told == SiteKind::Districts && scheme.kind == SiteKind::Provinces);
        if (told && !isTold) return;
        CodeReading reading{&column, &scheme,
                            column.isHeaded(scheme.headings) || (isTold && column.identifies)};
        if (reading.is("fipsstate:")) reading.announced = column.isHeaded(scheme.headings);
        const bool isPostal = reading.is("zip:") && column.isHeaded("postcode postal postalcode");
        if (reading.areRegions() && !column.mayNameRegionsAsSites(evidence_.options)) return;
        if (!reading.announced && !isPostal && !column.identifies && (scheme.digits > 0 || !column.distinct))
            return;

        const std::vector<std::string> codes = codesIn(reading);
        const auto unfit = std::ranges::count(codes, "") - std::ranges::count(column.cells, "");
        if (2 * unfit >
            std::ranges::count_if(column.cells, [](std::string_view cell) { return !cell.empty(); }))
            return;
        reading.odds = reading.announced ? announcedOdds : scheme.unannounced / (isPostal ? 2 : 1);
        if (isTold && reading.announced) reading.odds += 2;
        if (!reading.announced && !isPostal && areSerialNumbers(codes)) return;
        if (reading.is("part:")) {
            considerEachCountry(reading, codes);
            return;
        }
        for (const std::string& code : codes)
            reading.places.push_back(code.empty() ? nullptr : placeOf(scheme, code));
        weigh(std::move(reading), codes);
    }

    static bool areSerialNumbers(const std::vector<std::string>& codes) {
        std::set<int> numbers;
        for (const std::string& code : codes) {
            if (!code.empty() && isAllDigits(code)) numbers.insert(std::stoi(code));
        }
        return 2 * numbers.size() > codes.size() &&
               3 * std::ssize(numbers) > 2 * (*numbers.rbegin() - *numbers.begin() + 1);
    }

    const Place* placeOf(const CodeScheme& scheme, const std::string& code) {
        const std::vector<Entry> entries = gazetteer_.find(scheme.prefix + code);
        if (!entries.empty()) return entries.front().place;
        if (scheme.kind != SiteKind::Ports) return nullptr;
        // A UN/LOCODE is its country's code and, for most places that have one, the IATA code.
        const std::vector<Entry> country = gazetteer_.find("iso2:" + code.substr(0, 2));
        const std::vector<Entry> airport = gazetteer_.find("iata:" + code.substr(2));
        const bool agree =
            !country.empty() && !airport.empty() && airport[0].place->liesIn(*country[0].place);
        return agree ? airport[0].place : nullptr;
    }

    /// A province's own code, such as "BE" or "06", means something only within a country.
    void considerEachCountry(const CodeReading& blank, const std::vector<std::string>& codes) {
        std::map<std::string, CodeReading> byCountry;
        for (std::size_t site = 0; site < codes.size(); ++site) {
            if (codes[site].empty()) continue;
            for (const Entry& entry : gazetteer_.find("part:" + codes[site])) {
                const Place& region =
                    entry.place->kind == PlaceKind::Country ? *entry.place : *entry.place->parent;
                CodeReading& reading =
                    byCountry.try_emplace(region.region(PlaceKind::Country)->name, blank).first->second;
                reading.places.resize(codes.size());
                reading.places[site] = entry.place;
            }
        }
        const bool isCountryKnown = !evidence_.surroundings.front().cells.empty();
        for (auto& [country, reading] : byCountry) {
            if (reading.announced && !isCountryKnown) reading.odds = -2;
            weigh(std::move(reading), codes);
        }
    }

    /// Whether a place of the site's name lies where its code does; empty if the name is not known.
    std::optional<bool> nameAgrees(const CodeReading& reading, std::size_t site) {
        constexpr double nearKm = 80;
        const Place& coded = *reading.places[site];
        std::optional<bool> agrees;
        for (const SiteColumn& names : evidence_.columns) {
            if (&names == reading.column || (!names.identifies && names.announcedKind != PlaceKind::Town))
                continue;
            if (names.cells[site] == reading.column->cells[site] || names.cells[site].size() <= 3) continue;
            for (const Entry& entry : gazetteer_.find(nameKey(names.cells[site]))) {
                agrees =
                    agrees.value_or(false) || entry.place->liesIn(coded) ||
                    distanceBetween(entry.place->position, coded.position, Coordinates::Geographic) < nearKm;
            }
        }
        return agrees;
    }

    static std::map<const Place*, int> countByCountry(const CodeReading& reading) {
        std::map<const Place*, int> counts;
        for (const Place* place : std::set(reading.places.begin(), reading.places.end())) {
            if (place != nullptr) ++counts[place->region(PlaceKind::Country)];
        }
        return counts;
    }

    void weigh(CodeReading reading, const std::vector<std::string>& codes) {
        constexpr std::size_t mostWeighed = 300;
        const CodeScheme& scheme = *reading.scheme;
        const std::map<const Place*, int> inCountry = countByCountry(reading);
        std::set<std::string_view> seen;
        for (std::size_t site = 0; site < codes.size(); site += 1 + codes.size() / mostWeighed) {
            const std::string_view cell = reading.column->cells[site];
            if (cell.empty() || !seen.insert(cell).second) continue;
            const Place* const place = reading.places[site];
            if (place == nullptr || !evidence_.surroundings[site].admits(*place)) {
                reading.odds += std::log((1 - scheme.known) / (1 - scheme.byChance));
                continue;
            }
            double gain = std::log(scheme.known / scheme.byChance);
            // 1, 2, 3 and A, B, C are provinces in many countries; made-up airports scatter over the globe.
            if (reading.is("part:") && (cell.size() == 1 || isAllDigits(cell))) gain = 0;
            if (reading.is("iata:") && inCountry.at(place->region(PlaceKind::Country)) == 1) gain /= 3;
            const std::optional<bool> agrees = nameAgrees(reading, site);
            reading.odds += gain + (!agrees ? 0 : *agrees ? 2.5 : -3);
        }
        if (!inCountry.empty()) readings_.push_back(std::move(reading));
    }

    std::vector<SiteLocation> locationsBy(const CodeReading& reading, bool believed) {
        const std::map<const Place*, int> inCountry = countByCountry(reading);
        int most = 0;
        int all = 0;
        for (const auto& [country, count] : inCountry) {
            most = std::max(most, count);
            all += count;
        }
        // Among one country's airports, a lone code from abroad is more likely a local abbreviation.
        const bool distrustsStrays = reading.is("iata:") && !reading.announced && 4 * most >= 3 * all;
        std::vector<SiteLocation> locations(reading.places.size());
        for (std::size_t site = 0; site < locations.size(); ++site) {
            locations[site].sought = reading.column->cells[site];
            const Place* const place = reading.places[site];
            if (place == nullptr) continue;
            const Place* const country = place->region(PlaceKind::Country);
            const bool strays = distrustsStrays && inCountry.at(country) == 1 && country->population > 5e6;
            const bool isSound = believed && evidence_.surroundings[site].admits(*place) &&
                                 nameAgrees(reading, site).value_or(!strays);
            locations[site].verdict = isSound ? Verdict::Found : Verdict::Doubtful;
            locations[site].matches = {Match::of(*place)};
        }
        return locations;
    }

    const Evidence& evidence_;
    Gazetteer& gazetteer_;
    std::vector<CodeReading> readings_;
};

}  // namespace

CodedSites judgeCodes(const Evidence& evidence) {
    return CodeJudge(evidence).judge();
}

}  // namespace waypost::geo
