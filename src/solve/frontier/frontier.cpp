#include "solve/frontier/frontier_data.h"

#include <algorithm>
#include <stdexcept>

namespace waypost {

Frontier::Frontier() : data_(std::make_shared<Data>()) {}

Frontier::Frontier(std::shared_ptr<const Data> data) : data_(std::move(data)) {}

const std::vector<FrontierPoint>& Frontier::points() const {
    return data_->points;
}

const std::vector<int>& Frontier::undecidedSizes() const {
    return data_->undecidedSizes;
}

bool Frontier::has(int k) const {
    return std::ranges::binary_search(data_->points, k, {}, &FrontierPoint::k);
}

const FrontierPoint& Frontier::point(int k) const {
    if (!has(k)) throw std::out_of_range("The frontier has no network of this size.");
    return *std::ranges::lower_bound(data_->points, k, {}, &FrontierPoint::k);
}

Network Frontier::network(int k) const {
    const FrontierPoint& found = point(k);
    if (data_->sitesOfSize) return {data_->sitesOfSize(k), found.benefit, found.cost};
    const int size = k - static_cast<int>(data_->required.size());
    const auto& packed = data_->networks[&found - data_->points.data()];
    std::vector<int> sites = data_->order.unpack(packed ? *packed : PackedSites{size});
    sites.insert(sites.end(), data_->required.begin(), data_->required.end());
    std::ranges::sort(sites);
    return {std::move(sites), found.benefit, found.cost};
}

int Frontier::provenCount() const {
    return static_cast<int>(std::ranges::count_if(data_->points, &FrontierPoint::proven));
}

}  // namespace waypost
