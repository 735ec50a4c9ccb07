#pragma once

#include <waypost/study.h>

#include <stop_token>
#include <string>
#include <vector>

// Fixed districts: the mail of some sites moves to others for good, before any question is asked.
namespace waypost {

/// For each site, the site that takes its mail; a district's own site has itself.
using Districts = std::vector<int>;

/// Each cell names a site by its id or, where that is unambiguous, its name. A site whose cell is blank
/// stays, and a chain is followed to its end. Throws InputError for an unknown column or site, or a loop.
[[nodiscard]] Districts districtsByColumn(const Study& study, const std::string& column);

/// Each excluded site of the current scenario goes to the nearest that is not. Throws InputError and Stopped.
[[nodiscard]] Districts districtsByNearest(const Study& study, const std::stop_token& stop = {});

/// The study with only the districts' own sites, which have all the flows and volumes. Mail within a district
/// becomes local. Throws InputError when nothing would move, or a required site would.
[[nodiscard]] Study mergedIntoDistricts(const Study& study, const Districts& districts);

}  // namespace waypost
