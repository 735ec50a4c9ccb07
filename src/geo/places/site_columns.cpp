#include "geo/places/site_columns.h"

#include "geo/places/names.h"

#include <QRegularExpression>

#include <algorithm>
#include <unordered_set>

namespace waypost::geo {
namespace {

/// "StateCode2" has the words "state" and "code".
std::vector<std::string> headingWords(const std::string& heading) {
    static const QRegularExpression joint(R"((?<=\p{Ll})(?=\p{Lu})|(?<=\p{L})(?=\d))");
    return nameWords(QString::fromStdString(heading).replace(joint, " ").toStdString());
}

std::optional<PlaceKind> kindAnnouncedBy(const SiteColumn& column) {
    if (column.isHeaded(
            "city town village locality municipality settlement place cityname placename stadt ort ortschaft "
            "gemeinde ville commune localité ciudad localidad municipio città comune località cidade plaats "
            "woonplaats gemeente miasto miejscowość obec město kommun kommune şehir город")) {
        return PlaceKind::Town;
    }
    if (column.isHeaded(
            "country nation countrycode countryname cntry ctry pays país paese nazione staat ülke страна")) {
        return PlaceKind::Country;
    }
    if (column.isHeaded(
            "state st stusps statename statecode statefp province prov region canton kanton cantone county "
            "ctyname district department département departamento dept prefecture governorate oblast "
            "territory "
            "borough bundesland land kreis landkreis bezirk provincia provincie regione estado uf "
            "województwo "
            "powiat kraj län fylke il ilçe admin область регион")) {
        return PlaceKind::Province;
    }
    return std::nullopt;
}

}  // namespace

bool SiteColumn::isHeaded(std::string_view words) const {
    const std::vector<std::string> wanted = nameWords(words);
    return std::ranges::find_first_of(heading, wanted) != heading.end();
}

bool SiteColumn::mayNameRegionsAsSites(const LocateOptions& options) const {
    // A few depots may well each be in another state.
    constexpr std::size_t fewestRegions = 12;
    return identifies || (distinct && (cells.size() >= fewestRegions || options.kind));
}

std::vector<SiteColumn> siteColumnsOf(const Study& study, const LocateOptions& options) {
    std::vector<SiteColumn> columns;
    const auto add = [&](const std::string& heading, bool identifies, const auto& cellOf) {
        SiteColumn column{headingWords(heading), {}, identifies};
        column.announcedKind = kindAnnouncedBy(column);
        for (const Site& site : study.sites) column.cells.push_back(cellOf(site));
        std::unordered_set<std::string_view> texts(column.cells.begin(), column.cells.end());
        texts.erase("");
        column.distinct = 20 * texts.size() >= 19 * column.cells.size();
        if (!texts.empty()) columns.push_back(std::move(column));
    };
    add(options.nameHeading, true, [](const Site& site) { return std::string_view(site.name); });
    add(options.idHeading, true, [](const Site& site) { return std::string_view(site.id); });
    for (const std::string& heading : study.attributeColumns) {
        add(heading, false, [&](const Site& site) {
            const auto cell = site.attributes.find(heading);
            return cell != site.attributes.end() ? std::string_view(cell->second) : std::string_view();
        });
    }
    return columns;
}

}  // namespace waypost::geo
