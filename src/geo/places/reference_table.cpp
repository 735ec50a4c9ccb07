#include "geo/places/reference_table.h"

#include "geo/geometry.h"
#include "geo/places/evidence.h"
#include "geo/places/names.h"
#include "model/measures.h"

#include <QRegularExpression>

#include <algorithm>
#include <map>
#include <set>

namespace waypost::geo {
namespace {

std::string referenceKey(std::string_view code) {
    std::string key = codeKey(code);
    return key.erase(0, std::min(key.find_first_not_of('0'), key.size() - (key.empty() ? 0 : 1)));
}

/// The whole code, and then the part of it that lists often stop at.
std::vector<std::string> referenceKeysOf(std::string_view cell) {
    static const QRegularExpression part(
        R"(^(?|[A-Z]{1,3}-(\d{4,5})|([A-Z]{1,2}\d[A-Z\d]?) ?\d[A-Z]{2}|([A-Z]\d[A-Z]) ?\d[A-Z]\d|(\d{4}) ?[A-Z]{2}|(\d{4,5})-\d{3,4})$)",
        QRegularExpression::CaseInsensitiveOption);
    std::vector<std::string> keys{referenceKey(cell)};
    if (const QRegularExpressionMatch match = part.match(QString::fromUtf8(cell)); match.hasMatch()) {
        keys.push_back(referenceKey(match.captured(1).toStdString()));
    }
    return keys;
}

/// Whether the table lets a site lie in the country that a row names.
bool mayLieIn(const std::string& country, const Surroundings& said, Gazetteer& gazetteer) {
    if (said.cells.empty()) return true;
    Regions named = regionsCalled(country, gazetteer);
    std::erase_if(named, [](const Place* region) { return region->kind != PlaceKind::Country; });
    return named.empty() || std::ranges::all_of(said.cells, [&](const Regions& regions) {
               return std::ranges::any_of(
                   regions, [&](const Place* region) { return region->liesIn(*named.front()); });
           });
}

}  // namespace

ReferenceTable::ReferenceTable(const Study& study) {
    for (const SiteColumn& column : siteColumnsOf(study, {})) {
        for (const std::string_view cell : std::set(column.cells.begin(), column.cells.end())) {
            for (std::string& key : referenceKeysOf(cell)) rows_.try_emplace(std::move(key));
        }
    }
    rows_.erase("");
}

bool ReferenceTable::wants(std::string_view code) const {
    return rows_.contains(referenceKey(code));
}

void ReferenceTable::add(std::string_view code, std::string_view name, std::string_view country,
                         Position degrees) {
    if (const auto rows = rows_.find(referenceKey(code)); rows != rows_.end()) {
        rows->second.push_back({std::string(name.empty() ? code : name), std::string(country), degrees});
    }
}

const std::vector<ReferenceTable::Row>& ReferenceTable::rowsFor(std::string_view cell) const {
    static const std::vector<Row> none;
    for (const std::string& key : referenceKeysOf(cell)) {
        if (const auto rows = rows_.find(key); rows != rows_.end() && !rows->second.empty())
            return rows->second;
    }
    return none;
}

std::vector<SiteLocation> ReferenceTable::judge(const Evidence& evidence) const {
    const SiteColumn* chosen = nullptr;
    std::ptrdiff_t bestScore = 0;
    for (const SiteColumn& column : evidence.columns) {
        const auto known = std::ranges::count_if(
            column.cells, [&](std::string_view cell) { return !rowsFor(cell).empty(); });
        const bool isPostal = column.isHeaded(postcodeHeadings);
        const bool isLikely =
            isPostal || ((column.identifies || column.distinct) && 2 * known >= std::ssize(column.cells));
        if (const std::ptrdiff_t score = known * (isPostal ? 4 : 1); isLikely && score > bestScore) {
            chosen = &column;
            bestScore = score;
        }
    }
    if (chosen == nullptr) return {};

    // A list of the whole world has most codes in several countries, but only one has nearly all of the
    // table's.
    std::vector<std::map<std::string, Outline>> byCountry(chosen->cells.size());
    std::map<std::string, int> sitesIn;
    for (std::size_t site = 0; site < byCountry.size(); ++site) {
        for (const Row& row : rowsFor(chosen->cells[site]))
            byCountry[site][row.country].push_back(row.position);
        std::erase_if(byCountry[site], [&](const auto& country) {
            return !mayLieIn(country.first, evidence.surroundings[site], evidence.gazetteer);
        });
        for (const auto& [country, positions] : byCountry[site]) ++sitesIn[country];
    }
    int most = 0;
    for (const auto& [country, sites] : sitesIn) most = std::max(most, sites);

    constexpr double widestKm = 100;
    std::vector<SiteLocation> locations(byCountry.size());
    for (std::size_t site = 0; site < locations.size(); ++site) {
        SiteLocation& location = locations[site];
        location.sought = chosen->cells[site];
        const std::vector<Row>& rows = rowsFor(chosen->cells[site]);
        bool isCompact = true;
        for (const auto& [country, positions] : byCountry[site]) {
            const Position centre = centreOf({.points = positions}, true).value_or(Position{});
            for (const Position position : positions) {
                isCompact =
                    isCompact && distanceBetween(position, centre, Coordinates::Geographic) <= widestKm;
            }
            location.matches.push_back({std::ranges::find(rows, country, &Row::country)->name, country,
                                        PlaceKind::Postcode, centre});
        }
        if (location.matches.empty()) continue;
        const auto sitesOf = [&](const Match& match) { return sitesIn.at(match.whereabouts); };
        std::ranges::stable_sort(location.matches, std::greater(), sitesOf);
        const bool leads = sitesOf(location.matches[0]) == most &&
                           (location.matches.size() == 1 || 10 * sitesOf(location.matches[1]) < 9 * most);
        const bool isTold = location.matches.size() == 1 && !evidence.surroundings[site].cells.empty();
        const bool isAlone = location.matches.size() == 1 && 10 * most < 7 * std::ssize(locations);
        location.verdict = isCompact && (leads || isTold || isAlone) ? Verdict::Found : Verdict::Doubtful;
    }
    return locations;
}

}  // namespace waypost::geo
