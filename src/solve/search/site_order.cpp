#include "solve/search/site_order.h"

namespace waypost {

SiteOrder::SiteOrder(std::vector<int> sites, int siteCount)
    : sites_(std::move(sites)), places_(siteCount, -1) {
    for (int place = 0; place < std::ssize(sites_); ++place) places_[sites_[place]] = place;
}

PackedSites SiteOrder::pack(std::span<const int> sites) const {
    PackedSites packed{static_cast<int>(sites.size())};
    std::vector<char> present(sites.size());
    for (const int site : sites) {
        if (places_[site] < packed.size) {
            present[places_[site]] = 1;
        } else {
            packed.differences.push_back(site);
        }
    }
    for (int place = 0; place < packed.size; ++place) {
        if (!present[place]) packed.differences.push_back(sites_[place]);
    }
    return packed;
}

std::vector<int> SiteOrder::unpack(const PackedSites& packed) const {
    // The sites from beyond the beginning are listed first, and as many again give up their places to them.
    std::vector<int> sites(sites_.begin(), sites_.begin() + packed.size);
    const std::size_t swaps = packed.differences.size() / 2;
    for (std::size_t swap = 0; swap < swaps; ++swap) {
        sites[places_[packed.differences[swaps + swap]]] = packed.differences[swap];
    }
    return sites;
}

PackedSites SiteOrder::extended(const PackedSites& packed) const {
    std::vector<int> sites = unpack(packed);
    const std::size_t swaps = packed.differences.size() / 2;
    sites.push_back(swaps > 0 ? packed.differences[swaps] : sites_[packed.size]);
    return pack(sites);
}

}  // namespace waypost
