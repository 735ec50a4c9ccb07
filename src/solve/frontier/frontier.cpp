#include "solve/frontier/frontier_data.h"

#include <algorithm>

namespace waypost {

Frontier::Frontier() : data_(std::make_shared<Data>()) {}

Frontier::Frontier(std::shared_ptr<const Data> data) : data_(std::move(data)) {}

const std::vector<FrontierPoint>& Frontier::points() const {
    return data_->points;
}

const FrontierPoint& Frontier::point(int k) const {
    return data_->points.at(k - data_->required.size());
}

Network Frontier::network(int k) const {
    const FrontierPoint& found = point(k);
    const int size = k - static_cast<int>(data_->required.size());
    const auto& packed = data_->networks[size];
    std::vector<int> sites = data_->order.unpack(packed ? *packed : PackedSites{size});
    sites.insert(sites.end(), data_->required.begin(), data_->required.end());
    std::ranges::sort(sites);
    return {std::move(sites), found.benefit, found.cost};
}

int Frontier::provenCount() const {
    return static_cast<int>(std::ranges::count_if(data_->points, &FrontierPoint::proven));
}

}  // namespace waypost
