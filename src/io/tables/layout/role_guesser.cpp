#include "io/tables/layout/role_guesser.h"

#include "io/tables/cells/degrees.h"
#include "io/tables/cells/labels.h"
#include "io/tables/cells/settled_land.h"
#include "model/message.h"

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
    const auto first = grid_.begin() + firstRow_;
    const auto last = grid_.begin() + std::min(grid_.size(), firstRow_ + 2000);
    std::vector<int> columns;
    for (int column = 0; column < std::min(layout_.width(), mostColumns); ++column) {
        const auto isFilled = [&](const Row& row) { return !row.text(column).empty(); };
        if (!layout_.roleOf(column) && std::any_of(first, last, isFilled)) columns.push_back(column);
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
                        Message::tr("Took %1 from %2, not from %3.")
                            .arg(std::string(infoOf(role).meaning), layout_.describe(layout_.column(role)),
                                 layout_.describe(candidates))});
}

double RoleGuesser::shareOfAngles(int column, double largest, std::size_t fewestDecimals) const {
    int filled = 0;
    int angles = 0;
    for (int row = firstRow_; row < std::min(grid_.size(), firstRow_ + 500); ++row) {
        const std::string_view text = grid_[row].text(column);
        if (text.empty() || placeholderOf(text) != Placeholder::No) continue;
        const std::optional<Angle> angle = parseAngle(text);
        const std::size_t decimals = text.size() - std::min(text.size(), text.find_first_of(".,") + 1);
        const bool precise = fewestDecimals == 0 || (decimals >= fewestDecimals && decimals < text.size());
        ++filled;
        angles += angle && std::abs(angle->degrees) <= largest && precise ? 1 : 0;
    }
    return filled == 0 ? 0 : static_cast<double>(angles) / filled;
}

std::optional<RoleGuesser::DegreeColumns> RoleGuesser::findDegreeColumns(const std::vector<int>& columns,
                                                                         std::size_t fewestDecimals) const {
    const auto holdsDegrees = [&](int column) {
        return shareOfAngles(column, 180, fewestDecimals) > 0.7 && shareOfAngles(column, 1) < 1;
    };
    std::optional<DegreeColumns> best;
    for (std::size_t i = 0; i + 1 < columns.size(); ++i) {
        if (!holdsDegrees(columns[i]) || !holdsDegrees(columns[i + 1])) continue;
        for (const auto& [y, x] :
             {std::pair(columns[i], columns[i + 1]), std::pair(columns[i + 1], columns[i])}) {
            if (shareOfAngles(y, 90) < 0.95) continue;
            const int end = std::min(grid_.size(), firstRow_ + 500);
            int settled = 0;
            for (int row = firstRow_; row < end; ++row) {
                const std::optional<Angle> latitude = parseAngle(grid_[row].text(y));
                const std::optional<Angle> longitude = parseAngle(grid_[row].text(x));
                settled +=
                    latitude && longitude && isSettledLand({longitude->degrees, latitude->degrees}) ? 1 : 0;
            }
            const double share = static_cast<double>(settled) / (end - firstRow_);
            if (!best || share > best->settledShare + 0.3) best = {y, x, share};
        }
    }
    return best;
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
