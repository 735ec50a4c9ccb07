#include "io/tables/layout/role_guesser.h"

#include "io/tables/cells/degrees.h"

#include <algorithm>
#include <cmath>
#include <unordered_map>

namespace waypost::io {

RoleGuesser::RoleGuesser(const Grid& grid, const TableRequest& request, Layout& layout, Remarks& remarks)
    : grid_(grid),
      request_(request),
      layout_(layout),
      remarks_(remarks),
      firstRow_(grid.rowFrom(layout.firstLine)) {}

bool RoleGuesser::isOpen(Role role) const {
    return !request_.columns.contains(role) && !layout_.has(role);
}

std::vector<int> RoleGuesser::freeColumns() const {
    std::vector<int> columns;
    for (int column = 0; column < std::min(layout_.width(), mostColumns); ++column) {
        if (!layout_.roleOf(column) && survey(column).filled > 0) columns.push_back(column);
    }
    return columns;
}

std::vector<int> RoleGuesser::columnsThatFit(Role role, Fit fit) const {
    std::vector<int> columns = freeColumns();
    std::erase_if(columns, [&](int column) { return fitOf(layout_.headers[column], role) != fit; });
    return columns;
}

void RoleGuesser::take(Role role, std::vector<int> candidates) {
    if (!isOpen(role)) return;
    layout_.columns[role] = {candidates.front()};
    candidates.erase(candidates.begin());
    if (candidates.empty()) return;
    remarks_.push_back({{},
                        "Took " + std::string(infoOf(role).meaning) + " from " +
                            layout_.describe(layout_.column(role)) + ", not from " +
                            layout_.describe(candidates) + "."});
}

double RoleGuesser::shareOfAngles(int column, double largest, std::size_t fewestDecimals) const {
    int filled = 0;
    int angles = 0;
    for (int row = firstRow_; row < std::min(grid_.size(), firstRow_ + 500); ++row) {
        const std::string_view text = grid_[row].text(column);
        if (text.empty()) continue;
        const std::optional<Angle> angle = parseAngle(text);
        const std::size_t decimals = text.size() - std::min(text.size(), text.find_first_of(".,") + 1);
        const bool precise = fewestDecimals == 0 || (decimals >= fewestDecimals && decimals < text.size());
        ++filled;
        angles += angle && std::abs(angle->degrees) <= largest && precise ? 1 : 0;
    }
    return filled == 0 ? 0 : static_cast<double>(angles) / filled;
}

bool RoleGuesser::determines(int column, int other) const {
    std::unordered_map<std::string_view, std::string_view> seen;
    for (int row = firstRow_; row < grid_.size(); ++row) {
        const std::string_view text = grid_[row].text(other);
        if (!grid_[row].text(column).empty() &&
            seen.try_emplace(grid_[row].text(column), text).first->second != text) {
            return false;
        }
    }
    return true;
}

}  // namespace waypost::io
