#include "io/tables/layout/end_pairs.h"

#include <algorithm>

namespace waypost::io {
namespace {

std::optional<Role> kindOfRest(const std::string& rest) {
    for (const Role role : {Role::Latitude, Role::Longitude, Role::X, Role::Y, Role::Name}) {
        if (fitOf(rest, role) >= Fit::Partial) return role;
    }
    return describesPlace(rest) ? std::optional(Role::Value) : std::nullopt;
}

}  // namespace

bool EndPair::isCoordinate() const {
    return is(Role::Latitude) || is(Role::Longitude) || fitOf(rest, Role::X) == Fit::Exact ||
           fitOf(rest, Role::Y) == Fit::Exact;
}

bool EndPair::namesPlaces() const {
    return rest.empty() ||
           (!namesCategory(rest) && (fitOf(rest, Role::Id) != Fit::None || areaOf(rest) != Area::None));
}

std::vector<EndPair> pairsBeside(const EndPair& ends, const std::vector<std::string>& headers) {
    // Programs number a header that comes again: "Postcode.1", "Postcode2".
    const auto stemOf = [&](int column) {
        const std::string& header = headers[column];
        return header.substr(0, header.find_last_not_of("0123456789._() ") + 1);
    };
    const int apart = std::min(std::abs(ends.destination - ends.origin), 10);
    std::vector<EndPair> pairs;
    for (const int step : {1, -1}) {
        for (int offset = step; std::abs(offset) < apart; offset += step) {
            const int origin = ends.origin + offset;
            const int destination = ends.destination + offset;
            if (std::min(origin, destination) < 0 || std::max(origin, destination) >= std::ssize(headers))
                break;
            const std::string stem = stemOf(origin);
            if (stem.empty() || stem != stemOf(destination) || !endHeadersOf(stem).empty()) break;
            pairs.push_back({origin, destination, ends.certainty, stem});
        }
    }
    return pairs;
}

std::vector<EndPair> endPairsOf(const std::vector<std::string>& headers) {
    constexpr std::size_t most = 40;
    std::vector<std::pair<int, EndHeader>> origins;
    std::vector<std::pair<int, EndHeader>> destinations;
    for (int column = 0; column < std::min<std::ptrdiff_t>(std::ssize(headers), 1000); ++column) {
        for (EndHeader& reading : endHeadersOf(headers[column])) {
            auto& side = reading.end == End::Origin ? origins : destinations;
            if (side.size() < 2 * most) side.emplace_back(column, std::move(reading));
        }
    }
    std::vector<EndPair> pairs;
    const auto isPaired = [&](int column) {
        return std::ranges::any_of(
            pairs, [&](const EndPair& pair) { return pair.origin == column || pair.destination == column; });
    };
    // Unlike headers, such as "usual residence" and "place of work", pair up only for want of like ones.
    for (const bool alike : {true, false}) {
        for (const auto& [originColumn, origin] : origins) {
            for (const auto& [destinationColumn, destination] : destinations) {
                const EndHeader::Certainty certainty = std::min(origin.certainty, destination.certainty);
                const bool fits = alike ? origin.rest == destination.rest
                                        : certainty == EndHeader::Certainty::Named &&
                                              !isPaired(originColumn) && !isPaired(destinationColumn) &&
                                              kindOfRest(origin.rest) == kindOfRest(destination.rest);
                if (fits && originColumn != destinationColumn && pairs.size() < most) {
                    pairs.push_back({originColumn, destinationColumn, certainty, origin.rest});
                }
            }
        }
    }
    return pairs;
}

}  // namespace waypost::io
