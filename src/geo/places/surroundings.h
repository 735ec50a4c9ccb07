#pragma once

#include "geo/places/gazetteer.h"
#include "geo/places/site_columns.h"

#include <compare>

namespace waypost::geo {

/// All that one cell could mean: "WA" is Washington or Western Australia.
using Regions = std::vector<const Place*>;

/// What the table says of where one site lies.
struct Surroundings {
    std::vector<Regions> cells;

    /// Whether the place lies in a region of every cell.
    [[nodiscard]] bool admits(const Place& place) const;

    /// The smallest of the regions that the place lies in; null if there is none.
    [[nodiscard]] const Place* around(const Place& place) const;

    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 takes the comparison's own zero for a pointer.
    auto operator<=>(const Surroundings&) const = default;
};

/// The countries, provinces and districts that have this name or code.
[[nodiscard]] Regions regionsCalled(std::string_view text, Gazetteer& gazetteer);

/// For each site, from the options' country and from those columns of countries, states and the like that the
/// sites' names bear out. Throws InputError for an unknown country.
[[nodiscard]] std::vector<Surroundings> surroundingsOf(const std::vector<SiteColumn>& columns,
                                                       const LocateOptions& options, Gazetteer& gazetteer);

}  // namespace waypost::geo
