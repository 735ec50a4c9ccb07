#pragma once

#include "geo/geometry.h"

#include <waypost/problem.h>

#include <functional>
#include <span>

// What the exports for GIS programs share.
namespace waypost::io {

struct ServedLink {
    const Site& first;
    const Site& second;
    double benefit = 0;

    /// None if an end has no position. A link goes the short way round the globe, so one that crosses 180° is
    /// cut there into two lines.
    std::vector<geo::Outline> course;
};

/// The links between the `served` sites, which are in rising order.
void forEachServedLink(const Study& study, const Problem& problem, std::span<const int> served,
                       const std::function<void(const ServedLink&)>& visit);

/// Throws InputError, naming the format, when no site has a position.
void requirePositions(const Study& study, const std::string& format);

}  // namespace waypost::io
