#include "io/tables/cells/text.h"
#include "io/tables/layout/flow_layout.h"
#include "io/tables/layout/role_guesser.h"
#include "model/message.h"

#include <algorithm>
#include <tuple>

namespace waypost::io {
namespace {

class UnnamedEnds : public RoleGuesser {
public:
    explicit UnnamedEnds(const RoleGuesser& guesser) : RoleGuesser(guesser) {}

    void choose() {
        std::vector<int> free;
        for (int column = 0; column < layout_.width() && free.size() < 12; ++column) {
            const std::optional<Role> role = layout_.roleOf(column);
            const bool isIndex = layout_.headerLine > 0 && layout_.headers[column].empty();
            if (!role &&
                (holdsFractions(column) || fitOf(layout_.headers[column], Role::Value) == Fit::Exact)) {
                continue;
            }
            if ((!role || role == Role::Origin || role == Role::Destination) && !isIndex &&
                survey(column).filled > 0) {
                free.push_back(column);
            }
        }
        // The last of three columns is the value, even if small numbers make it look like the ids.
        if (free.size() == 3 && !layout_.has(Role::Value) && survey(free[2]).isNumeric() &&
            survey(free[0]).isNumeric() == survey(free[1]).isNumeric()) {
            free.pop_back();
        }
        std::optional<std::pair<int, int>> best;
        double bestScore = -1;
        for (const int origin : free) {
            for (const int destination : free) {
                const bool given = layout_.has(Role::Origin) || layout_.has(Role::Destination);
                if (origin == destination || (!given && origin > destination)) continue;
                if ((layout_.has(Role::Origin) && layout_.column(Role::Origin) != origin) ||
                    (layout_.has(Role::Destination) && layout_.column(Role::Destination) != destination)) {
                    continue;
                }
                const double overlap = std::max(overlapOf(grid_, firstRow_, origin, destination),
                                                overlapOf(grid_, firstRow_, destination, origin));
                const double score =
                    overlap + (survey(origin).isNumeric() || survey(destination).isNumeric() ? 0 : 0.5);
                if (score > bestScore + 0.3) {
                    std::tie(best, bestScore) = std::pair(std::pair(origin, destination), score);
                }
            }
        }
        if (!best || (layout_.width() == 2 && !survey(0).isNumeric() && survey(1).isNumeric())) {
            if (layout_.width() == 2 && survey(1).isNumeric() && survey(0).distinct < survey(0).filled) {
                throw TableError(Message::tr(
                    "No two columns could be origin and destination. If this is a pivot table with both in "
                    "one column, show it in tabular form, or move the destination to its columns."));
            }
            throw TableError(
                Message::tr("Flows need an origin, a destination and a value in each row, or a matrix with "
                            "the same labels along the top and down the side. No two columns could be origin "
                            "and destination; check the delimiter and the header."),
                {grid_[std::min(firstRow_, grid_.size() - 1)].line});
        }
        const bool anyGiven = layout_.has(Role::Origin) || layout_.has(Role::Destination);
        if (!anyGiven && (speaksOf(best->first, End::Destination) || speaksOf(best->second, End::Origin))) {
            std::swap(best->first, best->second);
        }
        if (!anyGiven) takeTwins(free, *best);
        layout_.columns.try_emplace(Role::Origin, std::vector{best->first});
        layout_.columns.try_emplace(Role::Destination, std::vector{best->second});
    }

private:
    [[nodiscard]] bool holdsFractions(int column) const {
        return survey(column).isNumeric() && shareOfAngles(column, 1e18, 1) > 0;
    }

    [[nodiscard]] bool speaksOf(int column, End end) const {
        const std::vector<EndHeader> readings = endHeadersOf(layout_.headers[column]);
        return !readings.empty() && readings.front().end == end &&
               readings.front().certainty == EndHeader::Certainty::Named;
    }

    /// Two more columns that go one to one with the ends are their codes or their names.
    void takeTwins(const std::vector<int>& free, std::pair<int, int>& ends) {
        const auto isTwin = [&](int column, int end) {
            return column != ends.first && column != ends.second && determines(column, end) &&
                   determines(end, column);
        };
        for (const int origin : free) {
            for (const int destination : free) {
                if (origin == destination || !isTwin(origin, ends.first) ||
                    !isTwin(destination, ends.second)) {
                    continue;
                }
                const double overlap = overlapOf(grid_, firstRow_, origin, destination);
                const bool sameOrder = (origin < destination) == (ends.first < ends.second);
                if (overlap == 0 || !sameOrder ||
                    overlap != overlapOf(grid_, firstRow_, ends.first, ends.second)) {
                    continue;
                }
                std::pair names(origin, destination);
                if (std::ranges::any_of(grid_[firstRow_].text(origin), isDigit)) std::swap(names, ends);
                take(Role::OriginName, {names.first});
                take(Role::DestinationName, {names.second});
                return;
            }
        }
    }
};

}  // namespace

void chooseEndsByContent(const RoleGuesser& guesser) {
    UnnamedEnds(guesser).choose();
}

}  // namespace waypost::io
