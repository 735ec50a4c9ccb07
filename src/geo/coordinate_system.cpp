#include "geo/coordinate_system.h"

#include "geo/gdal_library.h"
#include "model/message.h"

#include <QRegularExpression>

#include <waypost/error.h>

#include <algorithm>
#include <cmath>

namespace waypost::geo {
namespace {

constexpr auto anyCase = QRegularExpression::CaseInsensitiveOption;

/// "EPSG:2056" from its many spellings; empty if the text is no code.
QString codeIn(const QString& text) {
    static const QRegularExpression code(
        R"(^(?:(?:urn:[\w:-]*crs:|https?://[\w./]*/crs/)?(EPSG|ESRI|IGNF|OGC)(?:[:/][\d.]*[:/]|[: ]*)(\w+)|(\d+))$)",
        anyCase);
    const QRegularExpressionMatch match = code.match(text);
    if (!match.hasMatch()) return {};
    return match.hasCaptured(3) ? "EPSG:" + match.captured(3)
                                : (match.captured(1) + ':' + match.captured(2)).toUpper();
}

/// GDAL takes any other text for the name of a file.
bool isSpeltOut(const QString& text) {
    static const QRegularExpression start(
        R"(^(\+proj=|(GEOGCS|PROJCS|COMPD_CS|LOCAL_CS|GEOGCRS|GEODCRS|PROJCRS|BOUNDCRS|COMPOUNDCRS|ENGCRS)\s*\[))",
        anyCase);
    return start.match(text).hasMatch();
}

/// Null if PROJ does not know it.
SpatialReference spatialReferenceOf(const std::string& definition) {
    SpatialReference reference(GDAL(OSRNewSpatialReference)(nullptr), GDAL(OSRRelease));
    GDAL(OSRSetAxisMappingStrategy)(reference.get(), OAMS_TRADITIONAL_GIS_ORDER);
    if (GDAL(OSRSetFromUserInput)(reference.get(), definition.c_str()) != OGRERR_NONE) reference.reset();
    return reference;
}

std::vector<CoordinateSystem> listRegister() {
    int count = 0;
    const Owned<OSRCRSInfo**> list(GDAL(OSRGetCRSInfoListFromDatabase)("EPSG", nullptr, &count),
                                   GDAL(OSRDestroyCRSInfoList));
    std::vector<CoordinateSystem> systems;
    for (const OSRCRSInfo* info : std::span(list.get(), count)) {
        const bool geographic = info->eType == OSR_CRS_TYPE_GEOGRAPHIC_2D;
        if (info->bDeprecated || (!geographic && info->eType != OSR_CRS_TYPE_PROJECTED)) continue;
        const std::string code = std::string("EPSG:") + info->pszCode;
        CoordinateSystem& system =
            systems.emplace_back(CoordinateSystem{code, code, info->pszName, geographic});
        system.areaName = textOrEmpty(info->pszAreaName);
        if (info->bBboxValid) {
            system.area = Extent{info->dfWestLongitudeDeg, info->dfSouthLatitudeDeg, info->dfEastLongitudeDeg,
                                 info->dfNorthLatitudeDeg};
        }
    }
    return systems;
}

const std::vector<CoordinateSystem>& knownCoordinateSystems() {
    static const std::vector<CoordinateSystem> systems = listRegister();
    return systems;
}

}  // namespace

std::string CoordinateSystem::title() const {
    return code.empty() ? name : name + " (" + code + ')';
}

bool CoordinateSystem::covers(Position degrees) const {
    if (!(std::abs(degrees.y) <= 90)) return false;
    if (!area) return true;
    // A national table is often kept in one zone of a grid, well past that zone's edges.
    const double width = area->east - area->west + (area->east < area->west ? 360 : 0);
    const double eastwards = std::remainder(degrees.x - (area->west + width / 2), 360);
    return std::abs(eastwards) <= width / 2 + 10 && degrees.y >= area->south - 3 &&
           degrees.y <= area->north + 3;
}

CoordinateSystem coordinateSystemOf(std::string_view text) {
    const QString given = QString::fromUtf8(text).trimmed();
    std::string definition = codeIn(given).toStdString();
    if (isSpeltOut(given)) {
        refuseFileReferences(text);
        definition = given.toStdString();
    } else if (definition.empty()) {
        for (const CoordinateSystem& known : knownCoordinateSystems()) {
            if (given.compare(QString::fromStdString(known.name), Qt::CaseInsensitive) == 0) return known;
        }
    }
    const std::string quoted = '"' + given.simplified().left(60).toStdString() + '"';
    const SpatialReference reference =
        definition.empty() ? SpatialReference(nullptr, nullptr) : spatialReferenceOf(definition);
    if (!reference) {
        throw InputError(
            Message::tr("The coordinate system %1 is not known. Give its code, such as EPSG:27700.")
                .arg(quoted));
    }
    CoordinateSystem system{definition,
                            {},
                            textOrEmpty(GDAL(OSRGetName)(reference.get())),
                            GDAL(OSRIsGeographic)(reference.get()) != 0};
    if (!system.geographic && !GDAL(OSRIsProjected)(reference.get())) {
        throw InputError(
            Message::tr("The coordinate system %1 does not give positions on a map of the Earth.")
                .arg(quoted));
    }
    if (const char* authority = GDAL(OSRGetAuthorityName)(reference.get(), nullptr)) {
        system.code = authority + (':' + textOrEmpty(GDAL(OSRGetAuthorityCode)(reference.get(), nullptr)));
    }
    Extent area;
    const char* areaName = nullptr;
    if (GDAL(OSRGetAreaOfUse)(reference.get(), &area.west, &area.south, &area.east, &area.north, &areaName) &&
        area.west >= -180) {
        system.area = area;
        system.areaName = textOrEmpty(areaName);
    }
    return system;
}

bool namesPlainDegrees(std::string_view text) {
    static const QStringList codes{"OGC:CRS84", "EPSG:4326", "EPSG:4258", "EPSG:4269", "EPSG:4283"};
    const QString given = QString::fromUtf8(text).trimmed();
    return given.endsWith(u"CRS84") || codes.contains(codeIn(given));
}

std::vector<CoordinateSystem> searchCoordinateSystems(std::string_view words, std::size_t most) {
    const QString sought = QString::fromUtf8(words).simplified();
    const std::string code = codeIn(sought).toStdString();
    const QStringList each = sought.split(u' ');
    const auto hasAll = [&](const std::string& text) {
        const QString within = QString::fromStdString(text);
        return std::ranges::all_of(
            each, [&](const QString& word) { return within.contains(word, Qt::CaseInsensitive); });
    };
    std::vector<std::pair<int, const CoordinateSystem*>> ranked;
    for (const CoordinateSystem& system : knownCoordinateSystems()) {
        if (system.code != code && !hasAll(system.title() + ' ' + system.areaName)) continue;
        // A country's own grid has a short area; a zone that merely touches it lists many countries.
        constexpr std::size_t longArea = 60;
        const int rank = (hasAll(system.title()) ? 0 : 2) + (system.areaName.size() > longArea ? 4 : 0) +
                         (system.geographic ? 1 : 0);
        ranked.emplace_back(system.code == code ? -1 : rank, &system);
    }
    std::ranges::stable_sort(ranked, {}, [](const auto& entry) { return entry.first; });
    std::vector<CoordinateSystem> systems;
    for (std::size_t i = 0; i < std::min(most, ranked.size()); ++i) systems.push_back(*ranked[i].second);
    return systems;
}

void convertToDegrees(std::span<Position> positions, const CoordinateSystem& from) {
    if (namesPlainDegrees(from.code)) return;
    const SpatialReference source = spatialReferenceOf(from.definition);
    const SpatialReference target = spatialReferenceOf("EPSG:4326");
    const Owned<OGRCoordinateTransformationH> transformation(
        source && target ? GDAL(OCTNewCoordinateTransformation)(source.get(), target.get()) : nullptr,
        GDAL(OCTDestroyCoordinateTransformation));
    if (!transformation) {
        throw InputError(
            Message::tr("Positions in %1 cannot be turned into latitude and longitude.").arg(from.title()));
    }
    for (Position& position : positions) {
        int converted = FALSE;
        GDAL(OCTTransformEx)(transformation.get(), 1, &position.x, &position.y, nullptr, &converted);
        if (!converted || !std::isfinite(position.x) || !(std::abs(position.y) <= 90)) position = {NAN, NAN};
    }
}

void refuseFileReferences(std::string_view definition) {
    static const QRegularExpression bareName(
        R"(((init|grids)=|PROJ4_GRIDS","|PARAMETERFILE\["[\w ]*",")[\w.,@:-]+(?=[\s"]|$))", anyCase);
    static const QRegularExpression reference(R"((init|grids?|file|model)\s*=|PROJ4_GRIDS|PARAMETERFILE)",
                                              anyCase);
    if (QString::fromUtf8(definition).remove(bareName).contains(reference)) {
        throw InputError(
            Message::tr("The coordinate system refers to another file, which Waypost does not open. Save the "
                        "data in a system that has an EPSG code."));
    }
}

}  // namespace waypost::geo
