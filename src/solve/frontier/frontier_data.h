#pragma once

#include "solve/search/site_order.h"

#include <waypost/frontier.h>

#include <optional>

namespace waypost {

struct Frontier::Data {
    std::vector<int> required;
    SiteOrder order;
    std::vector<FrontierPoint> points{FrontierPoint{}};

    /// The candidates of each point's network. Snapshots share them; null stands for the order's beginning.
    std::vector<std::shared_ptr<const PackedSites>> networks{nullptr};

    std::vector<int> undecidedSizes{};

    /// Has the networks in place of the above, when this frontier only gives them other bounds.
    std::optional<Frontier> original{};
};

}  // namespace waypost
