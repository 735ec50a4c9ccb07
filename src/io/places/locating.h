#pragma once

#include "geo/places/locate.h"
#include "io/tables/request.h"

// Locating a study's sites as a planner asks for it: with her reference table, and with warnings in the
// study.
namespace waypost::io {

struct LocateRequest {
    std::optional<geo::SiteKind> kind{};
    std::string country{};
    std::optional<TableRequest> reference{};  ///< Codes or names with their positions.

    bool operator==(const LocateRequest&) const = default;
};

/// One for each site. Throws InputError and Stopped.
[[nodiscard]] std::vector<geo::SiteLocation> findSites(const Study& study, const LocateRequest& request,
                                                       const std::stop_token& stop = {});

/// Places the sites that were found, and says among the study's warnings which were not.
void applyLocations(Study& study, const std::vector<geo::SiteLocation>& locations);

}  // namespace waypost::io
