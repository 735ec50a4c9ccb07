#pragma once

#include <span>
#include <vector>

namespace waypost {

/// A set of candidates, as its differences from the first `size` of a SiteOrder. Good networks differ little
/// from the blocks' order, so one for every size takes far less than n² memory.
struct PackedSites {
    int size = 0;
    std::vector<int> differences;
};

class SiteOrder {
public:
    SiteOrder() = default;
    SiteOrder(std::vector<int> sites, int siteCount);

    [[nodiscard]] const std::vector<int>& sites() const { return sites_; }

    /// −1 for a site that is not in the order.
    [[nodiscard]] int placeOf(int site) const { return places_[site]; }

    [[nodiscard]] PackedSites pack(std::span<const int> sites) const;
    [[nodiscard]] std::vector<int> unpack(const PackedSites& packed) const;

    /// The set with the earliest site that it lacks.
    [[nodiscard]] PackedSites extended(const PackedSites& packed) const;

private:
    std::vector<int> sites_;
    std::vector<int> places_;
};

}  // namespace waypost
