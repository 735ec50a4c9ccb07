#pragma once

#include "geo/places/place.h"

#include <memory>
#include <optional>
#include <stop_token>
#include <string>
#include <vector>

// Finds sites by their names or codes, offline. A wrong place is worse than none, so the table is judged as a
// whole, and a site counts as found only when little doubt is left.
namespace waypost::geo {

class ReferenceTable;

/// What a table's sites are.
enum class SiteKind { Towns, Districts, Provinces, Countries, Airports, Ports, UsCounties, UsZipCodes };

/// Whatever is left empty is judged from the table.
struct LocateOptions {
    std::optional<SiteKind> kind{};
    std::string country{};  ///< The name or ISO code of the country in which all the sites lie.

    /// The headings of these two columns, which a study does not keep.
    std::string idHeading{};
    std::string nameHeading{};

    std::shared_ptr<const ReferenceTable> reference{};  ///< Is asked before the gazetteer.
};

struct Match {
    std::string name;
    std::string whereabouts;
    PlaceKind kind = PlaceKind::Town;
    Position position;
    double population = 0;   ///< Zero if unknown.
    std::string district{};  ///< Tells apart two towns of one name in a province.

    [[nodiscard]] static Match of(const Place& place);

    /// "Springfield, Illinois, United States"
    [[nodiscard]] std::string title() const;

    bool operator==(const Match&) const = default;
};

/// From the least to the most that can be known.
enum class Verdict { Missing, Doubtful, Found, Given };

struct SiteLocation {
    Verdict verdict = Verdict::Missing;
    std::string sought{};          ///< The text that was looked up.
    std::vector<Match> matches{};  ///< The likeliest first. A missing site may have unlikely ones.
};

/// One for each site. Those that have a position are Given, and help to place the others.
/// Throws InputError if the study's positions are planar or the country is unknown, and Stopped.
[[nodiscard]] std::vector<SiteLocation> locateSites(const Study& study, const LocateOptions& options = {},
                                                    const std::stop_token& stop = {});

/// Gives the sites that were found their positions, and marks them as located.
void placeFoundSites(Study& study, const std::vector<SiteLocation>& locations);

/// For a planner who looks for a place herself: those whose name starts so or whose code it is, the best
/// first. A region may follow after a comma.
[[nodiscard]] std::vector<Match> searchPlaces(std::string_view text);

}  // namespace waypost::geo
