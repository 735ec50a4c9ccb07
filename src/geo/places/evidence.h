#pragma once

#include "geo/places/surroundings.h"

namespace waypost::geo {

/// What the judges of codes and of names go by.
struct Evidence {
    const LocateOptions& options;
    const std::vector<SiteColumn>& columns;
    Gazetteer& gazetteer;
    std::vector<Surroundings> surroundings;        ///< For each site.
    std::vector<std::optional<Position>> settled;  ///< For each site: given, or found so far.
    std::stop_token stop;
};

/// What the likeliest column of codes says of each site; empty if there is none.
struct CodedSites {
    std::vector<SiteLocation> locations;
    bool areRegions = false;
    const SiteColumn* column = nullptr;
};

[[nodiscard]] CodedSites judgeCodes(const Evidence& evidence);

/// What this column, read as names of places, says of each site.
[[nodiscard]] std::vector<SiteLocation> judgeNames(const SiteColumn& column, const Evidence& evidence);

}  // namespace waypost::geo
