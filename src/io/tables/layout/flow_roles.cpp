#include "io/tables/cells/text.h"
#include "io/tables/layout/end_pairs.h"
#include "io/tables/layout/flow_layout.h"
#include "io/tables/layout/role_guesser.h"

#include <algorithm>
#include <tuple>

namespace waypost::io {
namespace {

class FlowRoles : public RoleGuesser {
public:
    FlowRoles(const RoleGuesser& guesser, const KnownIds& siteIds)
        : RoleGuesser(guesser), siteIds_(siteIds), pairs_(endPairsOf(layout_.headers)) {}

    void assign(TableKind kind) {
        layout_.applyRoles(request_, TableKind::Flows);
        if (!layout_.has(Role::Origin) || !layout_.has(Role::Destination)) chooseEnds();
        if (layout_.columns[Role::Origin] == layout_.columns[Role::Destination]) {
            throw TableError("The origin and the destination cannot both be " +
                             layout_.describe(layout_.columns[Role::Origin]) + ".");
        }
        chooseAttributes();
        layout_.repeatsOrigin = namesOriginsOnce();
        if (kind == TableKind::Distances) {
            if (!layout_.has(Role::Value)) chooseLengthColumn(*this, columnsAboutEnds());
        } else if (!request_.columns.contains(Role::Value)) {
            chooseValueColumn(*this, columnsAboutEnds());
        }
    }

private:
    [[nodiscard]] bool fitsSites(const EndPair& pair) const {
        int known = 0;
        for (int row = firstRow_; row < grid_.size() && !siteIds_.empty(); ++row) {
            for (const int column : {pair.origin, pair.destination}) {
                known += siteIds_.contains(looseKey(grid_[row].text(column))) ? 1 : 0;
            }
        }
        return known > grid_.size() - firstRow_;
    }

    [[nodiscard]] auto rankOf(const EndPair& pair) const {
        const int distinct = survey(pair.origin).distinct + survey(pair.destination).distinct;
        const bool overlaps = overlapOf(grid_, firstRow_, pair.origin, pair.destination) > 0;
        return std::tuple(fitsSites(pair), pair.certainty, pair.rest.empty(), !pair.is(Role::Name),
                          pair.certainty == EndHeader::Certainty::Named || pair.is(Role::Id), distinct,
                          overlaps, fitOf(pair.rest, Role::Id));
    }

    // A county's code may be unique only within its state. Taking it alone would merge counties in silence.
    void refuseHalfIds(const EndPair& chosen) const {
        for (const EndPair& other : pairs_) {
            if (chosen.rest.empty() || !other.is(Role::Id) || other.certainty != chosen.certainty) continue;
            if (determines(chosen.origin, other.origin) &&
                determines(chosen.destination, other.destination)) {
                continue;
            }
            if (determines(other.origin, chosen.origin) &&
                determines(other.destination, chosen.destination)) {
                continue;
            }
            const auto both = [&](int a, int b) {
                return layout_.nameOf(std::min(a, b)) + '+' + layout_.nameOf(std::max(a, b));
            };
            throw TableError(
                "No single column identifies a site. Choose the origin and the destination; two columns are "
                "joined as " +
                inQuotes(both(chosen.origin, other.origin)) + " and " +
                inQuotes(both(chosen.destination, other.destination)) + ".");
        }
    }

    void chooseEnds() {
        const EndPair* best = nullptr;
        for (const EndPair& pair : pairs_) {
            const auto agrees = [&](Role role, int column) {
                return layout_.has(role) ? layout_.column(role) == column : !layout_.roleOf(column);
            };
            if (pair.isCoordinate() || describesPlace(pair.rest) || pair.is(Role::Value) ||
                !agrees(Role::Origin, pair.origin) || !agrees(Role::Destination, pair.destination)) {
                continue;
            }
            if (best == nullptr || rankOf(pair) > rankOf(*best)) best = &pair;
        }
        const auto latitudes = std::ranges::find_if(
            pairs_, [](const EndPair& pair) { return pair.is(Role::Latitude) || pair.rest == "y"; });
        const auto longitudes = std::ranges::find_if(
            pairs_, [](const EndPair& pair) { return pair.is(Role::Longitude) || pair.rest == "x"; });
        if (best != nullptr) {
            if (request_.columns.empty() || !(layout_.has(Role::Origin) || layout_.has(Role::Destination))) {
                refuseHalfIds(*best);
            }
            layout_.columns.try_emplace(Role::Origin, std::vector{best->origin});
            layout_.columns.try_emplace(Role::Destination, std::vector{best->destination});
            if (best->certainty == EndHeader::Certainty::Named || layout_.headers[best->origin].size() == 1) {
                return;
            }
        } else if (latitudes != pairs_.end() && longitudes != pairs_.end()) {
            layout_.columns.try_emplace(Role::Origin, std::vector{latitudes->origin, longitudes->origin});
            layout_.columns.try_emplace(Role::Destination,
                                        std::vector{latitudes->destination, longitudes->destination});
            remarks_.push_back({{}, "The flows have no ids, so each distinct position became a site."});
            return;
        } else {
            chooseEndsByContent(*this);
        }
        remarks_.push_back(
            {{},
             std::string(layout_.headerLine > 0 ? "The headers do not say which way the flows run"
                                                : "There is no header") +
                 ", so " + layout_.describe(layout_.column(Role::Origin)) + " was read as the origin and " +
                 layout_.describe(layout_.column(Role::Destination)) + " as the destination."});
    }

    void chooseAttributes() {
        const auto takePair = [&](const EndPair& pair, Role origin, Role destination) {
            const bool swapped = isReversed();
            take(swapped ? destination : origin, {pair.origin});
            take(swapped ? origin : destination, {pair.destination});
        };
        for (const EndPair& pair : pairs_) {
            if (pair.is(Role::Latitude)) takePair(pair, Role::OriginLatitude, Role::DestinationLatitude);
            if (pair.is(Role::Longitude)) takePair(pair, Role::OriginLongitude, Role::DestinationLongitude);
            if (fitOf(pair.rest, Role::X) == Fit::Exact) takePair(pair, Role::OriginX, Role::DestinationX);
            if (fitOf(pair.rest, Role::Y) == Fit::Exact) takePair(pair, Role::OriginY, Role::DestinationY);
        }
        for (const bool saysName : {true, false}) {
            for (const EndPair& pair : pairs_) {
                if (layout_.roleOf(pair.origin) || layout_.roleOf(pair.destination) ||
                    survey(pair.origin).isNumeric()) {
                    continue;
                }
                const bool oneEach =
                    survey(pair.destination).distinct >= survey(layout_.column(Role::Destination)).distinct &&
                    survey(pair.origin).distinct >= survey(layout_.column(Role::Origin)).distinct;
                const bool fits =
                    saysName ? pair.is(Role::Name)
                             : oneEach && (pair.rest.empty() || fitOf(pair.rest, Role::Name) == Fit::Faint);
                if (fits) takePair(pair, Role::OriginName, Role::DestinationName);
            }
        }
        // A table for one origin names only the destinations.
        for (const int column : columnsThatFit(Role::Name, Fit::Partial)) {
            for (const EndHeader& reading : endHeadersOf(layout_.headers[column])) {
                if (!layout_.roleOf(column)) {
                    take((reading.end == End::Origin) != isReversed() ? Role::OriginName
                                                                      : Role::DestinationName,
                         {column});
                }
            }
        }
    }

    /// Whether the planner has turned the flows round, so that "from_lat" belongs to the destination.
    [[nodiscard]] bool isReversed() const {
        return std::ranges::any_of(pairs_, [&](const EndPair& pair) {
            return pair.origin == layout_.column(Role::Destination) &&
                   pair.destination == layout_.column(Role::Origin);
        });
    }

    /// As a pivot table or merged cells do: no origin comes twice, and empty cells follow some.
    [[nodiscard]] bool namesOriginsOnce() const {
        const ColumnSurvey origins = survey(layout_.column(Role::Origin));
        return firstRow_ < grid_.size() && !grid_[firstRow_].text(layout_.column(Role::Origin)).empty() &&
               origins.distinct == origins.filled &&
               4 * origins.filled <= 3 * survey(layout_.column(Role::Destination)).filled;
    }

    [[nodiscard]] std::vector<int> columnsAboutEnds() const {
        std::vector<int> columns;
        for (const EndPair& pair : pairs_) {
            const bool sure = pair.certainty == EndHeader::Certainty::Named || pair.is(Role::Id) ||
                              pair.isCoordinate() ||
                              (pair.certainty == EndHeader::Certainty::Hinted && describesPlace(pair.rest));
            if (sure && fitOf(pair.rest, Role::Value) == Fit::None) {
                columns.insert(columns.end(), {pair.origin, pair.destination});
            }
        }
        return columns;
    }

    const KnownIds& siteIds_;
    std::vector<EndPair> pairs_;
};

}  // namespace

void assignFlowRoles(const Grid& sample, const TableRequest& request, TableKind kind, const KnownIds& siteIds,
                     Layout& layout, Remarks& remarks) {
    FlowRoles({sample, request, layout, remarks}, siteIds).assign(kind);
}

}  // namespace waypost::io
