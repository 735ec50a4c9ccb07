#pragma once

#include "io/tables/cells/vocabulary.h"

namespace waypost::io {

/// Two columns that say the same thing about the two ends of a flow: "from_lat" and "to_lat".
struct EndPair {
    int origin = 0;
    int destination = 0;
    EndHeader::Certainty certainty = EndHeader::Certainty::Named;
    std::string rest;  ///< What they say: "lat".

    [[nodiscard]] bool is(Role role) const { return fitOf(rest, role) >= Fit::Partial; }
    [[nodiscard]] bool isCoordinate() const;

    /// Whether they could say where the ends are, unlike "activity_origin" and "activity_destination".
    [[nodiscard]] bool namesPlaces() const;
};

[[nodiscard]] std::vector<EndPair> endPairsOf(const std::vector<std::string>& headers);

/// Columns that belong to these ends by their place alone: "Origin, Postcode, Destination, Postcode".
[[nodiscard]] std::vector<EndPair> pairsBeside(const EndPair& ends, const std::vector<std::string>& headers);

}  // namespace waypost::io
