#pragma once

#include "geo/places/locate.h"

#include <string_view>

namespace waypost::geo {

/// A column of the site table that may hold names or codes. It must not outlive its study.
struct SiteColumn {
    std::vector<std::string> heading;     ///< As nameWords.
    std::vector<std::string_view> cells;  ///< One for each site.
    bool identifies = false;              ///< It is the ids or the names.
    bool distinct = false;                ///< It is filled, and hardly any text comes twice.

    /// The kind of place that the heading announces. Countries differ in what they call a province and what
    /// a district, so both count as Province.
    std::optional<PlaceKind> announcedKind{};

    /// Whether the heading has one of these words, which are separated by spaces.
    [[nodiscard]] bool isHeaded(std::string_view words) const;

    /// Whether it could say where each site is, rather than only the region around it.
    [[nodiscard]] bool mayNameRegionsAsSites(const LocateOptions& options) const;
};

/// The names, the ids and the attributes, in that order.
[[nodiscard]] std::vector<SiteColumn> siteColumnsOf(const Study& study, const LocateOptions& options);

}  // namespace waypost::geo
