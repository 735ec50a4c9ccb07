#pragma once

#include <waypost/study.h>

#include <optional>
#include <stop_token>
#include <string>
#include <vector>

// How far sites are from each other: by the study's table of distances, or else by their positions.
namespace waypost {

/// Empty when the table lacks the pair or, without a table, a site has no position.
[[nodiscard]] std::optional<double> distanceFrom(const Study& study, int origin, int destination);

/// Never more than distanceFrom, and far quicker on the globe.
[[nodiscard]] double leastDistance(const Study& study, int origin, int destination);

/// "km" between geographic positions, the table's own unit, or empty.
[[nodiscard]] std::string distanceUnit(const Study& study);

/// Why these sites' distances are unknown and what to do, as a sentence about `purpose`, such as "Reach".
[[nodiscard]] std::optional<std::string> lackOfDistances(const Study& study, const std::vector<int>& sites,
                                                         const std::string& purpose);

struct Neighbour {
    int site = 0;
    double distance = 0;
};

/// For each site, the others within `radius` of it, by rising number. Throws InputError when there are more
/// such pairs than memory should hold, and Stopped.
[[nodiscard]] std::vector<std::vector<Neighbour>> neighboursWithin(const Study& study, double radius,
                                                                   const std::stop_token& stop = {});

}  // namespace waypost
