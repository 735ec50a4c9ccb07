#pragma once

#include <waypost/study.h>

#include <array>
#include <string>

namespace waypost::geo {

/// The first five are regions, each within those before it.
enum class PlaceKind { World, Continent, Country, Province, District, Town, Airport, Port, Postcode };

/// An entry of the gazetteer, which owns it.
struct Place {
    PlaceKind kind = PlaceKind::Town;
    std::string name;
    Position position;              ///< A region's is its centre.
    const Place* parent = nullptr;  ///< The smallest region that it lies in; null for the world.
    double population = 0;          ///< A region's is that of its towns.

    /// How many of each a region holds.
    int towns = 0;
    int districts = 0;
    int provinces = 0;

    /// In km, for a region that is not the parent of the towns in it; otherwise zero.
    double radius = 0;

    /// Itself or the region around it, of this kind; null if there is none.
    [[nodiscard]] const Place* region(PlaceKind level) const;

    /// Also true of the region itself.
    [[nodiscard]] bool liesIn(const Place& other) const;

    /// Its province and its country: "Illinois, United States".
    [[nodiscard]] std::string whereabouts() const;
};

}  // namespace waypost::geo
