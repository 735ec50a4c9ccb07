#include "io/tables/cells/degrees.h"
#include "io/tables/layout/role_guesser.h"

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
        if (takeJointPosition()) return;
        if (!alone.empty()) {
            remarks_.push_back({{},
                                "A position needs two coordinates, but there is only " +
                                    layout_.describe(alone) + ". The sites have no positions."});
        }
    }

private:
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
            const std::string_view text = grid_[firstRow_].text(column);
            const bool precise = std::ranges::count(text, '.') == 2;
            if (!splitPosition(text) || !(precise || text.starts_with("POINT"))) continue;
            layout_.columns[Role::Latitude] = layout_.columns[Role::Longitude] = {column};
            if (!text.starts_with("POINT")) {
                remarks_.push_back(
                    {{}, "Read " + layout_.describe(column) + " as latitude, then longitude."});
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
                            "The numbers in " + layout_.describe({x, y}) +
                                " look like degrees, and were read as longitude and "
                                "latitude. If they are planar, choose them as x and y."});
    }
};

}  // namespace

void choosePositionColumns(const RoleGuesser& guesser) {
    PositionRoles(guesser).choose();
}

}  // namespace waypost::io
