#include "io/tables/cells/numbers.h"
#include "io/tables/cells/text.h"
#include "io/tables/cells/vocabulary.h"
#include "io/tables/layout/flow_layout.h"

#include <algorithm>
#include <tuple>
#include <unordered_map>

namespace waypost::io {
namespace {

/// Two columns that say the same thing about the two ends of a flow.
struct EndPair {
    int origin = 0;
    int destination = 0;
    EndHeader::Certainty certainty = EndHeader::Certainty::Named;
    std::string rest;

    [[nodiscard]] bool is(Role role) const { return fitOf(rest, role) >= Fit::Partial; }
    [[nodiscard]] bool isCoordinate() const {
        return is(Role::Latitude) || is(Role::Longitude) || rest == "x" || rest == "y" ||
               fitOf(rest, Role::X) == Fit::Exact || fitOf(rest, Role::Y) == Fit::Exact;
    }
};

class FlowRoles {
public:
    FlowRoles(const Grid& sample, const TableRequest& request, const KnownIds& siteIds, Layout& layout,
              Remarks& remarks)
        : sample_(sample),
          request_(request),
          siteIds_(siteIds),
          layout_(layout),
          remarks_(remarks),
          firstRow_(sample.rowFrom(layout.firstLine)) {}

    void assign() {
        layout_.applyRoles(request_, TableKind::Flows);
        findPairs();
        if (!layout_.has(Role::Origin) || !layout_.has(Role::Destination)) chooseEnds();
        if (layout_.columns[Role::Origin] == layout_.columns[Role::Destination]) {
            throw TableError("The origin and the destination cannot both be " +
                             layout_.describe(layout_.columns[Role::Origin]) + ".");
        }
        chooseAttributes();
        layout_.repeatsOrigin = namesOriginsOnce();
        if (!request_.columns.contains(Role::Value)) chooseValue();
    }

private:
    [[nodiscard]] ColumnSurvey survey(int column) const { return surveyColumn(sample_, firstRow_, column); }

    void findPairs() {
        std::vector<std::pair<int, EndHeader>> origins;
        std::vector<std::pair<int, EndHeader>> destinations;
        for (int column = 0; column < std::min(layout_.width(), mostColumns); ++column) {
            for (EndHeader& reading : endHeadersOf(layout_.headers[column])) {
                (reading.end == End::Origin ? origins : destinations)
                    .emplace_back(column, std::move(reading));
            }
        }
        for (const bool sameRest : {true, false}) {
            for (const auto& [originColumn, origin] : origins) {
                for (const auto& [destinationColumn, destination] : destinations) {
                    EndPair pair{originColumn, destinationColumn,
                                 std::min(origin.certainty, destination.certainty), origin.rest};
                    // Unlike headers, such as "usual residence" and "place of work", pair up only for want of
                    // others.
                    const bool alike = sameRest
                                           ? origin.rest == destination.rest
                                           : pair.certainty == EndHeader::Certainty::Named &&
                                                 !isPaired(originColumn) && !isPaired(destinationColumn) &&
                                                 kindOf(origin.rest) == kindOf(destination.rest);
                    if (alike && originColumn != destinationColumn && pairs_.size() < mostPairs)
                        pairs_.push_back(std::move(pair));
                }
            }
        }
    }

    [[nodiscard]] static std::optional<Role> kindOf(const std::string& rest) {
        for (const Role role : {Role::Latitude, Role::Longitude, Role::X, Role::Y, Role::Name}) {
            if (fitOf(rest, role) >= Fit::Partial) return role;
        }
        return describesPlace(rest) ? std::optional(Role::Value) : std::nullopt;
    }

    [[nodiscard]] bool isPaired(int column) const {
        return std::ranges::any_of(
            pairs_, [&](const EndPair& pair) { return pair.origin == column || pair.destination == column; });
    }

    [[nodiscard]] bool fitsSites(const EndPair& pair) const {
        int known = 0;
        for (int row = firstRow_; row < sample_.size() && !siteIds_.empty(); ++row) {
            for (const int column : {pair.origin, pair.destination})
                known += siteIds_.contains(looseKey(sample_[row].text(column))) ? 1 : 0;
        }
        return known > sample_.size() - firstRow_;
    }

    [[nodiscard]] auto rankOf(const EndPair& pair) const {
        const int distinct = survey(pair.origin).distinct + survey(pair.destination).distinct;
        const bool overlaps = overlapOf(sample_, firstRow_, pair.origin, pair.destination) > 0;
        return std::tuple(fitsSites(pair), pair.certainty, pair.rest.empty(), !pair.is(Role::Name), distinct,
                          overlaps, fitOf(pair.rest, Role::Id));
    }

    /// Whether rows that agree in one column always agree in the other.
    [[nodiscard]] bool determines(int column, int other) const {
        std::unordered_map<std::string_view, std::string_view> seen;
        for (int row = firstRow_; row < sample_.size(); ++row) {
            const std::string_view text = sample_[row].text(other);
            if (!sample_[row].text(column).empty() &&
                seen.try_emplace(sample_[row].text(column), text).first->second != text)
                return false;
        }
        return true;
    }

    // A county's code may be unique only within its state. Taking it alone would merge counties in silence.
    void refuseHalfIds(const EndPair& chosen) const {
        for (const EndPair& other : pairs_) {
            if (chosen.rest.empty() || !other.is(Role::Id) || other.certainty != chosen.certainty) continue;
            if (determines(chosen.origin, other.origin) && determines(chosen.destination, other.destination))
                continue;
            if (determines(other.origin, chosen.origin) && determines(other.destination, chosen.destination))
                continue;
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

    void take(Role role, std::vector<int> columns) {
        if (!request_.columns.contains(role)) layout_.columns.try_emplace(role, std::move(columns));
    }

    void chooseEnds() {
        const EndPair* best = nullptr;
        for (const EndPair& pair : pairs_) {
            const auto agrees = [&](Role role, int column) {
                return layout_.has(role) ? layout_.column(role) == column : !layout_.roleOf(column);
            };
            if (pair.isCoordinate() || describesPlace(pair.rest) || !agrees(Role::Origin, pair.origin) ||
                !agrees(Role::Destination, pair.destination))
                continue;
            if (best == nullptr || rankOf(pair) > rankOf(*best)) best = &pair;
        }
        const auto latitudes = std::ranges::find_if(
            pairs_, [](const EndPair& pair) { return pair.is(Role::Latitude) || pair.rest == "y"; });
        const auto longitudes = std::ranges::find_if(
            pairs_, [](const EndPair& pair) { return pair.is(Role::Longitude) || pair.rest == "x"; });
        if (best != nullptr) {
            if (request_.columns.empty() || !(layout_.has(Role::Origin) || layout_.has(Role::Destination)))
                refuseHalfIds(*best);
            layout_.columns.try_emplace(Role::Origin, std::vector{best->origin});
            layout_.columns.try_emplace(Role::Destination, std::vector{best->destination});
            if (best->certainty == EndHeader::Certainty::Named || layout_.headers[best->origin].size() <= 2)
                return;
        } else if (latitudes != pairs_.end() && longitudes != pairs_.end()) {
            layout_.columns.try_emplace(Role::Origin, std::vector{latitudes->origin, longitudes->origin});
            layout_.columns.try_emplace(Role::Destination,
                                        std::vector{latitudes->destination, longitudes->destination});
            remarks_.push_back({{}, "The flows have no ids, so each distinct position became a site."});
            return;
        } else {
            chooseEndsByContent();
        }
        remarks_.push_back(
            {{},
             std::string(layout_.headerLine > 0 ? "The headers do not say which way the flows run"
                                                : "There is no header") +
                 ", so " + layout_.describe(layout_.column(Role::Origin)) + " was read as the origin and " +
                 layout_.describe(layout_.column(Role::Destination)) + " as the destination."});
    }

    /// The two columns that share most texts; failing that, the first two.
    void chooseEndsByContent() {
        std::vector<int> free;
        for (int column = 0; column < layout_.width() && free.size() < 12; ++column) {
            const std::optional<Role> role = layout_.roleOf(column);
            const bool isIndex = layout_.headerLine > 0 && layout_.headers[column].empty();
            if ((!role || role == Role::Origin || role == Role::Destination) && !isIndex &&
                survey(column).filled > 0)
                free.push_back(column);
        }
        // The last of three columns is the value, even if small numbers make it look like the ids.
        if (free.size() == 3 && !layout_.has(Role::Value) && survey(free[2]).isNumeric() &&
            survey(free[0]).isNumeric() == survey(free[1]).isNumeric())
            free.pop_back();
        std::optional<std::pair<int, int>> best;
        double bestScore = -1;
        for (const int origin : free) {
            for (const int destination : free) {
                const bool given = layout_.has(Role::Origin) || layout_.has(Role::Destination);
                if (origin == destination || (!given && origin > destination)) continue;
                if ((layout_.has(Role::Origin) && layout_.column(Role::Origin) != origin) ||
                    (layout_.has(Role::Destination) && layout_.column(Role::Destination) != destination))
                    continue;
                const double overlap = std::max(overlapOf(sample_, firstRow_, origin, destination),
                                                overlapOf(sample_, firstRow_, destination, origin));
                const double score =
                    overlap + (survey(origin).isNumeric() || survey(destination).isNumeric() ? 0 : 0.5);
                if (score > bestScore + 0.3)
                    std::tie(best, bestScore) = std::pair(std::pair(origin, destination), score);
            }
        }
        if (!best) {
            throw TableError(
                "Flows need an origin, a destination and a value in each row, or a matrix with the same "
                "labels "
                "along the top and down the side. Only " +
                    counted(free.size(), "column") + " was found; check the delimiter.",
                {sample_[std::min(firstRow_, sample_.size() - 1)].line});
        }
        layout_.columns.try_emplace(Role::Origin, std::vector{best->first});
        layout_.columns.try_emplace(Role::Destination, std::vector{best->second});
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
                    survey(pair.origin).isNumeric())
                    continue;
                const bool oneEach =
                    survey(pair.destination).distinct >= survey(layout_.column(Role::Destination)).distinct &&
                    survey(pair.origin).distinct >= survey(layout_.column(Role::Origin)).distinct;
                const bool fits =
                    saysName ? pair.is(Role::Name)
                             : oneEach && (pair.rest.empty() || fitOf(pair.rest, Role::Name) == Fit::Faint);
                if (fits) takePair(pair, Role::OriginName, Role::DestinationName);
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
        return firstRow_ < sample_.size() && !sample_[firstRow_].text(layout_.column(Role::Origin)).empty() &&
               origins.distinct == origins.filled &&
               4 * origins.filled <= 3 * survey(layout_.column(Role::Destination)).filled;
    }

    [[nodiscard]] bool isAboutAnEnd(int column) const {
        return std::ranges::any_of(pairs_, [&](const EndPair& pair) {
            const bool sure =
                pair.certainty != EndHeader::Certainty::Numbered || pair.is(Role::Id) || pair.isCoordinate();
            return sure && fitOf(pair.rest, Role::Value) == Fit::None &&
                   (pair.origin == column || pair.destination == column);
        });
    }

    [[noreturn]] void askForValue(const std::string& cause, const std::vector<int>& columns) const {
        Choice choice{Choice::Subject::Column, {}, Role::Value};
        for (const int column : columns) choice.options.push_back(layout_.nameOf(column));
        throw TableError(cause, {}, choice);
    }

    void chooseValue() {
        std::vector<int> others;
        std::vector<int> candidates;
        std::vector<int> unnamed;
        for (int column = 0; column < std::min(layout_.width(), mostColumns); ++column) {
            if (layout_.roleOf(column)) continue;
            const std::string& header = layout_.headers[column];
            const ColumnSurvey cells = survey(column);
            const bool named = fitOf(header, Role::Value) == Fit::Exact;
            if (cells.filled > 0 || named) others.push_back(column);
            if (describesRow(header) || isAboutAnEnd(column) ||
                !(cells.isNumeric() || (named && cells.texts == 0)))
                continue;
            (header.empty() && layout_.headerLine > 0 ? unnamed : candidates).push_back(column);
        }
        // An unnamed first column is a row number; other unnamed ones count only for want of a named one.
        if (layout_.headerLine > 0) std::erase(unnamed, 0);
        const auto fitCount = [&](const std::vector<int>& columns, Fit least) {
            return std::ranges::count_if(
                columns, [&](int column) { return fitOf(layout_.headers[column], Role::Value) >= least; });
        };
        const auto exact = [&](const std::vector<int>& columns) {
            return *std::ranges::find(
                columns, Fit::Exact, [&](int column) { return fitOf(layout_.headers[column], Role::Value); });
        };
        // A column called "volume" that holds text is the value all the same, so that the error names its
        // cell.
        if (fitCount(candidates, Fit::Exact) == 0 && fitCount(others, Fit::Exact) == 1)
            candidates.push_back(exact(others));
        if (candidates.empty()) candidates = unnamed;
        if (candidates.empty() && others.size() == 1 && !describesRow(layout_.headers[others.front()]))
            candidates = others;

        if (candidates.size() == 1) {
            take(Role::Value, candidates);
        } else if (fitCount(candidates, Fit::Partial) == 1 && fitCount(candidates, Fit::Exact) == 1) {
            take(Role::Value, {exact(candidates)});
            std::erase(candidates, layout_.column(Role::Value));
            remarks_.push_back({{},
                                "The flows were read from " + layout_.describe(layout_.column(Role::Value)) +
                                    ", not from " + layout_.describe(candidates) + "."});
        } else if (!candidates.empty()) {
            askForValue(
                "The value could be in " + layout_.describe(candidates) + ". Choose the value column.",
                candidates);
        } else if (!others.empty()) {
            std::erase_if(others, [&](int column) { return !survey(column).isNumeric(); });
            askForValue(
                "No column looks like the flows' value. Choose the value column, or none to count each row "
                "as one.",
                others);
        } else if (layout_.headerLine > 0) {
            remarks_.push_back({{}, "There is no value column, so each row counts as one."});
        } else {
            askForValue(
                "There are only two columns and no header, so this may not be a list of flows. To count each "
                "row as one, choose no value column.",
                {});
        }
    }

    static constexpr int mostColumns = 1000;
    static constexpr std::size_t mostPairs = 40;

    const Grid& sample_;
    const TableRequest& request_;
    const KnownIds& siteIds_;
    Layout& layout_;
    Remarks& remarks_;
    int firstRow_;
    std::vector<EndPair> pairs_;
};

}  // namespace

void assignFlowRoles(const Grid& sample, const TableRequest& request, const KnownIds& siteIds, Layout& layout,
                     Remarks& remarks) {
    FlowRoles(sample, request, siteIds, layout, remarks).assign();
}

}  // namespace waypost::io
