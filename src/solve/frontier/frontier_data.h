#pragma once

#include "solve/search/site_order.h"

#include <waypost/frontier.h>

namespace waypost {

struct OpenSearches;

struct Frontier::Data {
    std::vector<int> required;
    SiteOrder order;
    std::vector<FrontierPoint> points{FrontierPoint{}};

    /// The candidates of each point's network. Snapshots share them; null stands for the order's beginning.
    std::vector<std::shared_ptr<const PackedSites>> networks{nullptr};

    std::vector<int> undecidedSizes{};

    /// For a frontier that is derived from another: gives each network's sites, rising, in place of the
    /// above.
    std::function<std::vector<int>(int k)> sitesOfSize{};
    std::optional<Frontier> source{};  ///< That other.

    // For Continue.
    std::shared_ptr<const OpenSearches> openSearches{};
    std::int64_t passEffort = 0;  ///< Under rules or reach: of the pass that it had come to, if any.

    /// What the search itself left, before any frontier was derived from it.
    [[nodiscard]] const Data& asSearched() const { return source ? source->data().asSearched() : *this; }
};

}  // namespace waypost
