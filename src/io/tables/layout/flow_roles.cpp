#include "io/tables/cells/text.h"
#include "io/tables/cells/words.h"
#include "io/tables/layout/end_pairs.h"
#include "io/tables/layout/flow_layout.h"
#include "io/tables/layout/role_guesser.h"
#include "model/message.h"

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
            throw TableError(Message::tr("The origin and the destination cannot both be %1.")
                                 .arg(layout_.describe(layout_.columns[Role::Origin])));
        }
        chooseAttributes();
        if (isWrittenOnce(Role::Destination, Role::Origin)) layout_.endWrittenOnce = Role::Destination;
        if (isWrittenOnce(Role::Origin, Role::Destination)) layout_.endWrittenOnce = Role::Origin;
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
        const bool listed = fitsSites(pair);
        return std::tuple(listed, pair.certainty, pair.namesPlaces(), !holdsOtherPlaces(pair),
                          listed ? distinct : 0, pair.rest.empty(), !pair.is(Role::Name),
                          pair.certainty == EndHeader::Certainty::Named || pair.is(Role::Id), distinct,
                          overlaps, fitOf(pair.rest, Role::Id));
    }

    /// As states do, beside towns.
    [[nodiscard]] bool holdsOtherPlaces(const EndPair& pair) const {
        return areaOf(pair.rest) != Area::None && std::ranges::any_of(pairs_, [&](const EndPair& other) {
                   return other.namesPlaces() && areaOf(other.rest) == Area::None &&
                          survey(other.destination).distinct >= survey(pair.destination).distinct;
               });
    }

    [[nodiscard]] std::optional<EndPair> bestPair() const {
        std::vector<EndPair> fitting;
        for (const EndPair& pair : pairs_) {
            const auto agrees = [&](Role role, int column) {
                return layout_.has(role) ? layout_.column(role) == column : !layout_.roleOf(column);
            };
            if (!pair.isCoordinate() && !describesPlace(pair.rest) && !pair.is(Role::Value) &&
                agrees(Role::Origin, pair.origin) && agrees(Role::Destination, pair.destination)) {
                fitting.push_back(pair);
            }
        }
        if (fitting.size() < 2) return fitting.empty() ? std::nullopt : std::optional(fitting.front());
        std::vector<decltype(rankOf(fitting.front()))> ranks;
        ranks.reserve(fitting.size());
        for (const EndPair& pair : fitting) ranks.push_back(rankOf(pair));
        return fitting[std::ranges::max_element(ranks) - ranks.begin()];
    }

    /// Two towns may share a name far below the rows that are seen here, so a likely column is taken anyway.
    void chooseQualifiers(const EndPair& ends) {
        const EndPair* best = nullptr;
        std::tuple<bool, Area> bestRank;
        for (const EndPair& pair : pairs_) {
            const bool isCode = pair.is(Role::Id) && pair.namesPlaces();
            if (pair.origin == ends.origin || pair.destination == ends.destination ||
                pair.certainty != ends.certainty || (!isCode && areaOf(pair.rest) == Area::None)) {
                continue;
            }
            const std::tuple rank(
                !determines(ends.origin, pair.origin) || !determines(ends.destination, pair.destination),
                areaOf(pair.rest));
            if (best != nullptr && rank <= bestRank) continue;
            best = &pair;
            bestRank = rank;
        }
        if (best != nullptr)
            layout_.qualifiers = {{Role::Origin, best->origin}, {Role::Destination, best->destination}};
    }

    // A county's code may be unique only within its state. Taking it alone would merge counties in silence.
    void refuseHalfIds(const EndPair& chosen) const {
        for (const EndPair& other : pairs_) {
            if (chosen.rest.empty() || !other.is(Role::Id) || !other.namesPlaces() ||
                other.certainty != chosen.certainty)
                continue;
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
            throw TableError(Message::tr("No single column identifies a site. Choose the origin and the "
                                         "destination; two columns are joined as %1 and %2.")
                                 .arg(inQuotes(both(chosen.origin, other.origin)),
                                      inQuotes(both(chosen.destination, other.destination))));
        }
    }

    void chooseEnds() {
        std::optional<EndPair> best = bestPair();
        if (const auto beside = best ? pairsBeside(*best, layout_.headers) : std::vector<EndPair>{};
            !beside.empty()) {
            pairs_.insert(pairs_.end(), beside.begin(), beside.end());
            best = bestPair();
        }
        const auto latitudes = std::ranges::find_if(
            pairs_, [](const EndPair& pair) { return pair.is(Role::Latitude) || pair.rest == "y"; });
        const auto longitudes = std::ranges::find_if(
            pairs_, [](const EndPair& pair) { return pair.is(Role::Longitude) || pair.rest == "x"; });
        if (best) {
            if (!layout_.has(Role::Origin) && !layout_.has(Role::Destination)) {
                if (best->is(Role::Id) || survey(best->origin).isNumeric()) {
                    refuseHalfIds(*best);
                } else {
                    chooseQualifiers(*best);
                }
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
            remarks_.push_back(
                {{}, Message::tr("The flows have no ids, so each distinct position became a site.")});
            return;
        } else {
            chooseEndsByContent(*this);
        }
        const Message guess =
            layout_.headerLine > 0
                ? Message::tr(
                      "The headers do not say which way the flows run, so %1 was read as the origin and %2 "
                      "as the destination.")
                : Message::tr("There is no header, so %1 was read as the origin and %2 as the destination.");
        remarks_.push_back({{},
                            guess.arg(layout_.describe(layout_.column(Role::Origin)),
                                      layout_.describe(layout_.column(Role::Destination)))});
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
                             : pair.rest.empty() || (oneEach && fitOf(pair.rest, Role::Name) == Fit::Faint);
                if (fits && couldName(pair.destination, isReversed() ? Role::Origin : Role::Destination))
                    takePair(pair, Role::OriginName, Role::DestinationName);
            }
        }
        // A table for one origin names only the destinations.
        for (const int column : columnsThatFit(Role::Name, Fit::Partial)) {
            for (const EndHeader& reading : endHeadersOf(layout_.headers[column])) {
                const bool ofOrigin = (reading.end == End::Origin) != isReversed();
                if (!layout_.roleOf(column) &&
                    couldName(column, ofOrigin ? Role::Origin : Role::Destination)) {
                    take(ofOrigin ? Role::OriginName : Role::DestinationName, {column});
                }
            }
        }
    }

    /// Not if the column names something that many sites share, such as their province.
    [[nodiscard]] bool couldName(int column, Role end) const {
        const std::string& header = layout_.headers[column];
        const int ids = layout_.column(end);
        if (namesCategory(header) || 2 * survey(column).distinct <= survey(ids).distinct) return false;
        const Area area = areaOf(header);
        if (area == Area::None || (area == Area::Country && determines(column, ids))) return true;
        // "state_name" beside "statefips" does name the site.
        const std::string idWords = joined(wordsOf(layout_.headers[ids]));
        return std::ranges::any_of(wordsOf(header), [&](const std::string& word) {
            return areaOf(word) != Area::None && idWords.find(word) != std::string::npos;
        });
    }

    /// Whether the planner has turned the flows round, so that "from_lat" belongs to the destination.
    [[nodiscard]] bool isReversed() const {
        return std::ranges::any_of(pairs_, [&](const EndPair& pair) {
            return pair.origin == layout_.column(Role::Destination) &&
                   pair.destination == layout_.column(Role::Origin);
        });
    }

    /// As a pivot table does: the end heads a run of rows, in which no other end comes twice.
    [[nodiscard]] bool isWrittenOnce(Role end, Role otherEnd) const {
        const int column = layout_.column(end);
        const int other = layout_.column(otherEnd);
        if (firstRow_ == grid_.size() || grid_[firstRow_].text(column).empty()) return false;
        int rows = 0;
        int gaps = 0;
        bool hasSubtotals = false;
        for (int row = firstRow_; row < grid_.size(); ++row) {
            rows += grid_[row].text(other).empty() ? 0 : 1;
            hasSubtotals = hasSubtotals || (grid_[row].text(other).empty() &&
                                            totalNameOf(grid_[row].text(column)) == TotalName::Mentioned);
            gaps += !grid_[row].text(other).empty() && grid_[row].text(column).empty() ? 1 : 0;
        }
        if (gaps == 0 || (4 * gaps < rows && !hasSubtotals) || (end == Role::Destination && column > other))
            return false;

        std::unordered_set<std::string_view> heads;
        std::unordered_set<std::string_view> run;
        std::string_view above;
        bool headsDiffer = true;
        bool runsAreClean = true;
        for (int row = firstRow_; row < grid_.size(); ++row) {
            const std::string_view head = grid_[row].text(column);
            const std::string_view text = grid_[row].text(other);
            if (!head.empty()) run.clear();
            if (text.empty()) continue;
            runsAreClean = run.insert(text).second && runsAreClean && (head.empty() || head != above);
            if (head.empty()) continue;
            headsDiffer = heads.insert(head).second && headsDiffer;
            above = head;
        }
        // Under an outer field, such as the year, the heads come again.
        return headsDiffer || (runsAreClean && 2 * gaps >= rows && rows >= 8);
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
