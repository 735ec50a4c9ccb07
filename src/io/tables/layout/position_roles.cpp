#include "io/tables/cells/degrees.h"
#include "io/tables/cells/words.h"
#include "io/tables/layout/role_guesser.h"
#include "model/message.h"

#include <algorithm>

namespace waypost::io {
namespace {

class PositionRoles : public RoleGuesser {
public:
    explicit PositionRoles(const RoleGuesser& guesser) : RoleGuesser(guesser) {}

    void choose() {
        const bool planarGiven = layout_.has(Role::X) || layout_.has(Role::Y);
        const bool degreesGiven = layout_.has(Role::Latitude) || layout_.has(Role::Longitude);
        std::vector<int> alone;
        for (const auto& [first, second] :
             {std::pair(Role::Latitude, Role::Longitude), std::pair(Role::X, Role::Y)}) {
            if (first == Role::Latitude ? planarGiven && !degreesGiven : degreesGiven) continue;
            const std::vector<int> firsts = coordinateColumns(first);
            const std::vector<int> seconds = coordinateColumns(second);
            if (!firsts.empty() && firsts == seconds && first == Role::Latitude) {
                layout_.columns[first] =
                    layout_.columns[second] = {firsts.front()};  // "52.5, 13.4" in one cell.
                return;
            }
            if (!firsts.empty() && !seconds.empty() && firsts.front() != seconds.front()) {
                take(first, firsts);
                take(second, seconds);
                if (first == Role::X && !planarGiven) recogniseDegrees();
                return;
            }
            for (const int column : firsts.empty() ? seconds : firsts) {
                if (layout_.roleOf(column) ||
                    fitOf(layout_.headers[column], firsts.empty() ? second : first) == Fit::Exact) {
                    alone.push_back(column);
                }
            }
        }
        if (takeJointPosition() || (alone.empty() && takeCompassColumns())) return;
        if (!alone.empty()) {
            remarks_.push_back(
                {{},
                 Message::tr(
                     "A position needs two coordinates, but there is only %1. The sites have no positions.")
                     .arg(layout_.describe(alone))});
        }
    }

    void findUnnamed() {
        if (!isOpen(Role::Latitude) || !isOpen(Role::Longitude) || !isOpen(Role::X) || !isOpen(Role::Y))
            return;
        std::vector<int> columns = freeColumns();
        std::erase_if(columns, [&](int column) {
            const std::string& header = layout_.headers[column];
            return fitOf(header, Role::Cost) != Fit::None || fitOf(header, Role::Value) != Fit::None ||
                   describesRow(header);
        });
        const std::optional<DegreeColumns> found = findDegreeColumns(columns, 2);
        if (!found) {
            mentionGridColumns(columns);
            return;
        }
        const std::string both = layout_.describe({found->latitude, found->longitude});
        // Any two columns of small prices would lie in Africa.
        const bool precise = shareOfAngles(found->latitude, 90, 4) > 0.7;
        if (found->settledShare < 0.8 || (!precise && shareOfAngles(found->latitude, 30) > 0)) {
            remarks_.push_back(
                {{},
                 Message::tr("The sites have no positions. If %1 hold them, choose those columns.")
                     .arg(both)});
            return;
        }
        layout_.columns[Role::Latitude] = {found->latitude};
        layout_.columns[Role::Longitude] = {found->longitude};
        remarks_.push_back(
            {{}, Message::tr("By their numbers, %1 were read as latitude and longitude.").arg(both)});
    }

private:
    /// A national grid gives two columns of six or seven digits, each within a narrow range.
    void mentionGridColumns(const std::vector<int>& columns) {
        const auto holdsMetres = [&](int column) {
            return survey(column).numbers >= 3 && survey(column).texts == 0 &&
                   shareOfAngles(column, 1e7) == 1 && shareOfAngles(column, 5e4) == 0;
        };
        for (std::size_t i = 0; i + 1 < columns.size(); ++i) {
            if (columns[i + 1] != columns[i] + 1 || !holdsMetres(columns[i]) || !holdsMetres(columns[i + 1]))
                continue;
            remarks_.push_back(
                {{},
                 Message::tr("The sites have no positions. If %1 hold them, choose those columns.")
                     .arg(layout_.describe({columns[i], columns[i + 1]}))});
            return;
        }
    }

    /// "E" and "N", "Ost" and "Nord", "E_LV95" and "N_LV95". One of them alone means something else.
    bool takeCompassColumns() {
        if (!isOpen(Role::Latitude) || !isOpen(Role::Longitude) || !isOpen(Role::X) || !isOpen(Role::Y))
            return false;
        static const WordSet easts("e o east ost öst est este oost itä gkode");
        static const WordSet norths("n north nord norr norte noord pohjoinen gkodn");
        const auto columnOf = [&](const WordSet& letters) {
            for (const int column : freeColumns()) {
                if (letters.hasAny(wordsOf(layout_.headers[column])) && survey(column).isNumeric())
                    return column;
            }
            return -1;
        };
        const int x = columnOf(easts);
        const int y = x < 0 ? -1 : columnOf(norths);
        if (y < 0 || std::abs(x - y) != 1) return false;
        const auto restOf = [&](int column) {
            return norths.without(easts.without(wordsOf(layout_.headers[column])));
        };
        if (restOf(x) != restOf(y) || fitOf(layout_.headers[x], Role::Value) != Fit::None) return false;
        layout_.columns[Role::X] = {x};
        layout_.columns[Role::Y] = {y};
        recogniseDegrees();
        if (layout_.has(Role::X))
            remarks_.push_back({{}, Message::tr("Read %1 as x and y.").arg(layout_.describe({x, y}))});
        return true;
    }

    [[nodiscard]] std::vector<int> coordinateColumns(Role role) const {
        if (layout_.has(role)) return layout_.columns.at(role);
        if (!isOpen(role)) return {};
        std::vector<int> columns = columnsThatFit(role, Fit::Exact);
        if (!columns.empty()) return columns;
        columns = columnsThatFit(role, Fit::Partial);
        std::erase_if(columns, [&](int column) { return shareOfAngles(column, 1e9) < 0.5; });
        return columns;
    }

    /// A column of points in well-known text, or of "latitude, longitude".
    bool takeJointPosition() {
        if (!isOpen(Role::Latitude) || !isOpen(Role::Longitude) || firstRow_ == grid_.size()) return false;
        for (const int column : freeColumns()) {
            int row = firstRow_;
            while (row + 1 < grid_.size() && grid_[row].text(column).empty()) ++row;
            const std::string_view text = grid_[row].text(column);
            const bool precise = std::ranges::count(text, '.') == 2;
            if (!(precise || isPointText(text)) || !splitPosition(text)) continue;
            layout_.columns[Role::Latitude] = layout_.columns[Role::Longitude] = {column};
            if (!isPointText(text)) {
                remarks_.push_back(
                    {{}, Message::tr("Read %1 as latitude, then longitude.").arg(layout_.describe(column))});
            }
            return true;
        }
        return false;
    }

    // GIS programs call the longitude X. Waypost's own layout has "lat" and "lon" for that, so its x and y
    // are planar.
    void recogniseDegrees() {
        const int x = layout_.column(Role::X);
        const int y = layout_.column(Role::Y);
        const bool ownLayout = std::ranges::all_of(layout_.headers, [](const std::string& header) {
            return header == "site_benefit" ||
                   std::ranges::find(roles, header, &RoleInfo::key) != roles.end();
        });
        if (ownLayout || !isOpen(Role::Latitude) || shareOfAngles(x, 180) < 0.98 ||
            shareOfAngles(y, 90) < 0.98) {
            return;
        }
        if (shareOfAngles(x, 180, 2) < 0.7 || shareOfAngles(x, 1) == 1) return;
        layout_.columns.erase(Role::X);
        layout_.columns.erase(Role::Y);
        layout_.columns[Role::Longitude] = {x};
        layout_.columns[Role::Latitude] = {y};
        remarks_.push_back({{},
                            Message::tr("The numbers in %1 look like degrees, and were read as longitude and "
                                        "latitude. If they are planar, choose them as x and y.")
                                .arg(layout_.describe({x, y}))});
    }
};

}  // namespace

void choosePositionColumns(const RoleGuesser& guesser) {
    PositionRoles(guesser).choose();
}

void findUnnamedPositions(const RoleGuesser& guesser) {
    PositionRoles(guesser).findUnnamed();
}

}  // namespace waypost::io
