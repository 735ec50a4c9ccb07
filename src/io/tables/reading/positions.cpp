#include "io/tables/reading/positions.h"

#include "io/tables/cells/degrees.h"
#include "io/tables/cells/labels.h"
#include "io/tables/cells/settled_land.h"
#include "io/tables/cells/text.h"
#include "io/tables/cells/words.h"
#include "model/message.h"

#include <algorithm>
#include <cmath>

namespace waypost::io {
namespace {

struct Placed {
    int site = 0;
    int line = 0;
    Position position;
};

bool isBlank(const Cell& cell) {
    const Content content = contentOf(cell.text);
    if (content != Content::Text) return content != Content::Number;
    // A formula's error is a fault to be mended.
    return !cell.text.starts_with('#') && placeholderOf(cell.text) != Placeholder::No;
}

bool isOnGlobe(Position position) {
    return std::abs(position.y) <= 90 && position.x >= -180 && position.x <= 360;
}

Position swapped(Position position) {
    return {position.y, position.x};
}

template <class Test>
std::ptrdiff_t countWhere(const std::vector<Placed>& placed, const Test& test) {
    return std::ranges::count_if(placed, [&](const Placed& one) { return test(one.position); });
}

std::vector<Placed> readPlanar(const std::vector<PositionCells>& cells, const PositionColumns& columns,
                               Remarks& remarks) {
    std::vector<std::pair<Cell, int>> xs;
    std::vector<std::pair<Cell, int>> ys;
    for (const PositionCells& site : cells) {
        xs.emplace_back(site.x, site.line);
        ys.emplace_back(site.y, site.line);
    }
    const auto x = readColumn(xs, columns.x, columns.hints, remarks);
    const auto y = readColumn(ys, columns.y, columns.hints, remarks);
    std::vector<Placed> placed;
    for (std::size_t i = 0; i < cells.size(); ++i) {
        if (x[i] && y[i]) placed.push_back({cells[i].site, cells[i].line, {*x[i], *y[i]}});
    }
    return placed;
}

std::vector<Placed> readAngles(const std::vector<PositionCells>& cells, const PositionColumns& columns,
                               Remarks& remarks) {
    std::vector<Placed> placed;
    Lines lettered;
    for (const PositionCells& site : cells) {
        if (isBlank(site.x) || isBlank(site.y)) continue;
        const auto angleIn = [&](const Cell& cell, const std::string& column) {
            const std::optional<Angle> angle = parseAngle(cell.text);
            if (angle) return *angle;
            throw TableError(Message::tr("%1 in %2 is not a number of degrees, such as -33.75 or 33°45'S.")
                                 .arg(inQuotes(cell.text), column),
                             {site.line});
        };
        Angle latitude = angleIn(site.y, columns.y);
        Angle longitude = angleIn(site.x, columns.x);
        if (latitude.isLongitude() || longitude.isLatitude()) {
            if (latitude.isLatitude() || longitude.isLongitude()) {
                throw TableError(Message::tr("%1 and %2 are not one latitude and one longitude.")
                                     .arg(inQuotes(site.y.text), inQuotes(site.x.text)),
                                 {site.line});
            }
            std::swap(latitude, longitude);
            lettered.add(site.line);
        }
        placed.push_back({site.site, site.line, {longitude.degrees, latitude.degrees}});
    }
    if (!lettered.empty()) {
        remarks.push_back(
            {lettered,
             Message::tr(
                 "Latitude and longitude are swapped, by their compass letters, and were put right.")});
    }
    return placed;
}

/// Old tables count longitude westwards, and say so only in the header: "Longitude (W)".
void applyHeaderLetter(std::vector<Placed>& placed, double Position::*axis, const std::string& column,
                       const WordSet& negative, Remarks& remarks) {
    const Words words = wordsOf(column, true);
    if (!negative.hasAny(words) || WordSet("n north e east").hasAny(words) ||
        countWhere(placed, [&](Position p) { return p.*axis < 0; }) > 0) {
        return;
    }
    for (Placed& one : placed) one.position.*axis = -(one.position.*axis);
    remarks.push_back(
        {{},
         Message::tr("By its header, %1 counts degrees south or west, so its numbers were made negative.")
             .arg(column)});
}

void checkSwapped(std::vector<Placed>& placed, const PositionColumns& columns, Remarks& remarks) {
    const std::ptrdiff_t all = std::ssize(placed);
    const std::ptrdiff_t possible = countWhere(placed, isOnGlobe);
    const auto fitsSwapped = [](Position p) { return std::abs(p.x) <= 90 && std::abs(p.y) <= 180; };
    const std::ptrdiff_t settled = countWhere(placed, isSettledLand);
    const std::ptrdiff_t settledIfSwapped =
        countWhere(placed, [](Position p) { return isSettledLand(swapped(p)); });
    if (possible < all && countWhere(placed, fitsSwapped) == all && settledIfSwapped >= settled &&
        !columns.given) {
        for (Placed& one : placed) one.position = swapped(one.position);
        remarks.push_back({{},
                           Message::tr("Latitude and longitude look swapped, since %1 goes past 90. It was "
                                       "read as the longitude, and %2 as the latitude.")
                               .arg(columns.y, columns.x)});
    } else if (all >= 2 && 10 * settledIfSwapped >= 8 * all && 2 * settled < settledIfSwapped) {
        remarks.push_back(
            {{},
             Message::tr(
                 "Latitude and longitude look swapped: most sites lie at sea or far from any town, and would "
                 "not the other way round. They were read as headed; if that is wrong, exchange %1 and %2.")
                 .arg(columns.y, columns.x)});
    }
}

/// Geocoders give 0, 0 for an address that they cannot find. It is a position only among others near it.
void dropZeros(std::vector<Placed>& placed, Coordinates kind, Remarks& remarks) {
    const auto isZero = [](Position p) { return p == Position{}; };
    const std::ptrdiff_t others = std::ssize(placed) - countWhere(placed, isZero);
    if (others == std::ssize(placed)) return;
    double nearest = HUGE_VAL;
    double farthest = 0;
    for (const Placed& one : placed) {
        const double distance = std::hypot(one.position.x, one.position.y);
        if (distance > 0) nearest = std::min(nearest, distance);
        farthest = std::max(farthest, distance);
    }
    const bool isApart = kind == Coordinates::Geographic
                             ? nearest > 15 || (nearest > 4 && 2 * countWhere(placed, isSettledLand) > others)
                             : others >= 3 && nearest > 10'000 && 2 * nearest > farthest;
    if (!isApart || (others == 0 && placed.size() == 1)) return;
    Lines lines;
    std::erase_if(placed, [&](const Placed& one) {
        if (isZero(one.position)) lines.add(one.line);
        return isZero(one.position);
    });
    remarks.push_back(
        {lines, kind == Coordinates::Geographic
                    ? Message::tr("The position 0, 0 is far out at sea, and was read as unknown.")
                    : Message::tr("The position 0, 0 is far from all others, and was read as unknown.")});
}

void dropImpossible(std::vector<Placed>& placed, const std::vector<Site>& sites, Remarks& remarks) {
    Lines impossible;
    std::vector<std::string> ids;
    bool allSwapped = true;
    std::erase_if(placed, [&](const Placed& one) {
        if (isOnGlobe(one.position)) return false;
        impossible.add(one.line);
        ids.push_back(sites[one.site].id);
        allSwapped = allSwapped && isOnGlobe(swapped(one.position));
        return true;
    });
    if (impossible.empty()) return;
    const Message doubt =
        allSwapped
            ? Message::tr("Latitude and longitude look swapped for %1, and the position was left unknown.")
            : Message::tr("The position is not on the globe for %1, and the position was left unknown.");
    remarks.push_back({impossible, doubt.arg(listedInQuotes(ids))});
}

}  // namespace

std::vector<std::optional<double>> readColumn(const std::vector<std::pair<Cell, int>>& cellsAndLines,
                                              const std::string& column, const MarkHints& hints,
                                              Remarks& remarks) {
    NumberReader survey;
    for (const auto& [cell, line] : cellsAndLines) {
        if (!survey.read(cell, line) && !isBlank(cell)) {
            if (cell.text == uncalculatedFormula) refuseUncalculatedFormula({line});
            throw TableError(Message::tr("%1 in %2 is not a number. Correct it, or leave the column unused.")
                                 .arg(inQuotes(cell.text), column),
                             {line});
        }
    }
    survey.check(hints, column, remarks);
    NumberReader reader(survey.bestMark(hints));
    std::vector<std::optional<double>> values;
    values.reserve(cellsAndLines.size());
    for (const auto& [cell, line] : cellsAndLines) values.push_back(reader.read(cell, line));
    return values;
}

Coordinates readPositions(const std::vector<PositionCells>& cells, const PositionColumns& columns,
                          std::vector<Site>& sites, Remarks& remarks) {
    Coordinates kind = columns.kind;
    std::vector<Placed> placed = kind == Coordinates::Planar ? readPlanar(cells, columns, remarks)
                                                             : readAngles(cells, columns, remarks);
    dropZeros(placed, kind, remarks);
    if (kind == Coordinates::Geographic && !placed.empty()) {
        const auto isFarOff = [](Position p) { return std::max(std::abs(p.x), std::abs(p.y)) > 360; };
        if (10 * countWhere(placed, isFarOff) > 9 * std::ssize(placed)) {
            kind = Coordinates::Planar;
            remarks.push_back(
                {{},
                 Message::tr(
                     "The numbers in %1 and %2 are too large for degrees, and were read as planar y and x.")
                     .arg(columns.y, columns.x)});
        } else {
            applyHeaderLetter(placed, &Position::x, columns.x, WordSet("w west"), remarks);
            applyHeaderLetter(placed, &Position::y, columns.y, WordSet("s south"), remarks);
            checkSwapped(placed, columns, remarks);
            dropImpossible(placed, sites, remarks);
        }
    }
    for (Placed& one : placed) {
        if (kind == Coordinates::Geographic && one.position.x > 180) one.position.x -= 360;
        sites[one.site].position = one.position;
    }
    Lines missing;
    Lines unknown;
    std::vector<std::string> ids;
    for (const PositionCells& site : cells) {
        if (isBlank(site.x) && isBlank(site.y) && contentOf(site.x.text) == Content::Text)
            unknown.add(site.line);
        if (isBlank(site.x) == isBlank(site.y)) continue;
        missing.add(site.line);
        ids.push_back(sites[site.site].id);
    }
    if (!unknown.empty()) remarks.push_back({unknown, Message::tr("The position is given as unknown.")});
    if (!ids.empty()) {
        remarks.push_back(
            {missing, Message::tr("Only one coordinate is given for %1, so the position is unknown.")
                          .arg(listedInQuotes(ids))});
    }
    return placed.empty() ? Coordinates::None : kind;
}

}  // namespace waypost::io
