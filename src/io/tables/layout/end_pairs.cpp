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
