#include "io/places/reference_file.h"

#include "io/tables/cells/degrees.h"
#include "io/tables/cells/text.h"
#include "io/tables/cells/words.h"
#include "io/tables/layout/site_layout.h"
#include "io/tables/opened_table.h"
#include "io/tables/reading/positions.h"
#include "io/tables/reading/projection.h"
#include "io/tables/reading/provenance.h"
#include "model/message.h"

#include <algorithm>

namespace waypost::io {
namespace {

struct ReferenceColumns {
    int firstLine = 1;
    int code = -1;
    int name = -1;
    int country = -1;
    int y = -1;
    int x = -1;
    Coordinates coordinates = Coordinates::Geographic;
};

/// It has no header: country, postcode, place, three regions with their codes, latitude, longitude, accuracy.
constexpr ReferenceColumns geoNamesColumns{.code = 1, .name = 2, .country = 0, .y = 9, .x = 10};

bool isGeoNamesPostalFile(const Grid& sample) {
    const auto fitting = std::ranges::count_if(sample, [](const Row& row) {
        return row.text(geoNamesColumns.country).size() == 2 && row.width() <= 12 &&
               parseAngle(row.text(geoNamesColumns.y)) && parseAngle(row.text(geoNamesColumns.x));
    });
    return 2 * fitting > sample.size() && sample[0].text(0).size() == 2 &&
           parseAngle(sample[0].text(geoNamesColumns.y));
}

ReferenceColumns referenceColumnsOf(const Grid& sample, const TableRequest& request) {
    if (isGeoNamesPostalFile(sample)) return geoNamesColumns;
    Layout layout;
    Remarks unheeded;
    findSiteLayout(sample, request, {}, layout, unheeded);
    const auto headed = [&](std::string_view words) {
        const WordSet wanted(words);
        const auto found = std::ranges::find_if(
            layout.headers, [&](const std::string& header) { return wanted.hasAny(wordsOf(header)); });
        return found != layout.headers.end() ? static_cast<int>(found - layout.headers.begin()) : -1;
    };
    // Codes repeat in such a table, so the column that looks like its id may be another.
    const int postal = headed(geo::postcodeHeadings);
    const bool inDegrees = layout.has(Role::Latitude) && layout.has(Role::Longitude);
    const ReferenceColumns columns{layout.firstLine,
                                   postal >= 0 ? postal : layout.column(Role::Id),
                                   layout.column(Role::Name),
                                   headed("country"),
                                   layout.column(inDegrees ? Role::Latitude : Role::Y),
                                   layout.column(inDegrees ? Role::Longitude : Role::X),
                                   inDegrees ? Coordinates::Geographic : Coordinates::Planar};
    if (columns.x < 0 || columns.y < 0) {
        throw TableError(
            Message::tr("A reference table needs a column of codes, a latitude and a longitude."));
    }
    return columns;
}

void fillReferenceTable(geo::ReferenceTable& reference, TableRequest request, TablePreview& preview,
                        const std::stop_token& stop) {
    // GeoNames zips each file with its description.
    if (const std::vector<std::string> files = openTableFile(request, stop)->sheets();
        request.sheet.empty() && files.size() == 2 && std::ranges::count(files, "readme.txt") == 1) {
        request.sheet = files[files[0] == "readme.txt" ? 1 : 0];
    }
    Remarks unheeded;
    const OpenedTable table(request, TableKind::Sites, stop, preview, unheeded);
    const ReferenceColumns columns = referenceColumnsOf(*preview.rows, request);
    Grid kept;
    const std::unique_ptr<RowReader> rows = table.read({});
    for (Row row; rows->next(row);) {
        if (row.line >= columns.firstLine && reference.wants(row.text(columns.code))) kept.add(row);
    }
    if (kept.size() == 0) throw TableError(Message::tr("None of its codes is in the study's site table."));

    std::vector<Site> places(kept.size());
    std::vector<PositionCells> cells;
    for (const Row& row : kept) {
        PositionCells& place = cells.emplace_back(PositionCells{static_cast<int>(cells.size()), row.line,
                                                                row.cell(columns.y), row.cell(columns.x)});
        if (const auto parts = columns.x == columns.y ? splitPosition(place.x.text) : std::nullopt) {
            place.y = {parts->latitude};
            place.x = {parts->longitude};
        }
    }
    const PositionColumns described{
        columns.coordinates,
        Message::tr("column(s) %1", "stands in other messages", 1).arg(std::to_string(columns.y + 1)),
        Message::tr("column(s) %1", "stands in other messages", 1).arg(std::to_string(columns.x + 1)),
        false,
        {.delimiter = preview.dialect.delimiter}};
    const Coordinates read = readPositions(cells, described, places, unheeded);
    if (Projection(request, preview.dialect).apply(read, places, unheeded) == Coordinates::Planar) {
        throw TableError(
            Message::tr("Its positions are planar, and it names no coordinate system. A reference table "
                        "needs latitude and longitude."));
    }
    for (int row = 0; row < kept.size(); ++row) {
        if (const std::optional<Position> position = places[row].position) {
            reference.add(kept[row].text(columns.code), kept[row].text(columns.name),
                          kept[row].text(columns.country), *position);
        }
    }
}

}  // namespace

geo::ReferenceTable readReferenceTable(const TableRequest& request, const Study& study,
                                       const std::stop_token& stop) {
    geo::ReferenceTable reference(study);
    TablePreview preview{.place = {displayNameOf(request, TableKind::Sites)}};
    try {
        fillReferenceTable(reference, request, preview, stop);
    } catch (const TableError& error) {
        throw InputError(preview.place.describe(error.remark()));
    }
    return reference;
}

}  // namespace waypost::io
