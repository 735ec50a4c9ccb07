#pragma once

#include "geo/places/place.h"

#include <span>
#include <stop_token>
#include <vector>

// Which Springfield is meant?
//
// A table is taken to be drawn like this. Each site comes from the whole world, or from the continent,
// country, province or district of one of the other sites, or from near a site whose position is known.
// Within that scope a place is drawn by its population (a table of cities) or evenly (a table of all
// villages). Or else the site is not in the gazetteer at all, and any namesake is chance. How often each of
// these happens is learnt from the table by expectation-maximisation, and gives every candidate its
// probability.
namespace waypost::geo {

struct Candidate {
    const Place* place = nullptr;
    double plausibility = 1;       ///< Of the site's text as a name for this place.
    const Place* bound = nullptr;  ///< The region in which the table says that the site lies.
    bool admitted = true;          ///< Nothing that the table says speaks against it.
    double probability = 0;
};

/// What a name could mean. The probabilities leave over the chance that it means none of them.
using Candidates = std::vector<Candidate>;

struct TableFit {
    double logLikelihood = 0;
    double typicalChance = 0;  ///< The geometric mean chance of drawing those names that are known.
};

/// Sets the probabilities, for a table of places of this kind. A place of another kind is `otherKinds` times
/// as likely as its population would make it. Throws Stopped.
TableFit fitTable(std::vector<Candidates>& names, PlaceKind kind, double otherKinds,
                  std::span<const Position> knownPositions, const std::stop_token& stop);

}  // namespace waypost::geo
