#include "model/site_lists.h"
#include "solve/frontier/frontier_data.h"

#include <algorithm>
#include <stdexcept>

namespace waypost {
namespace {

const FrontierPoint* pointOfSize(const std::vector<FrontierPoint>& points, int k) {
    if (points.empty() || k < points.front().k || k > points.back().k) return nullptr;
    const bool hasEverySize = points.back().k - points.front().k + 1 == std::ssize(points);
    const FrontierPoint& found = hasEverySize ? points[k - points.front().k]
                                              : *std::ranges::lower_bound(points, k, {}, &FrontierPoint::k);
    return found.k == k ? &found : nullptr;
}

}  // namespace

Frontier::Frontier() : data_(std::make_shared<Data>()) {}

Frontier::Frontier(std::shared_ptr<const Data> data) : data_(std::move(data)) {}

const std::vector<FrontierPoint>& Frontier::points() const {
    return data_->points;
}

const std::vector<int>& Frontier::undecidedSizes() const {
    return data_->undecidedSizes;
}

bool Frontier::has(int k) const {
    return pointOfSize(data_->points, k) != nullptr;
}

const FrontierPoint& Frontier::point(int k) const {
    const FrontierPoint* found = pointOfSize(data_->points, k);
    if (!found) throw std::out_of_range("The frontier has no network of this size.");
    return *found;
}

Network Frontier::network(int k) const {
    const FrontierPoint& found = point(k);
    if (data_->sitesOfSize) return {data_->sitesOfSize(k), found.benefit, found.cost};
    const int size = k - static_cast<int>(data_->required.size());
    const auto& packed = data_->networks[&found - data_->points.data()];
    std::vector<int> sites = data_->order.unpack(packed ? *packed : PackedSites{size});
    sites.insert(sites.end(), data_->required.begin(), data_->required.end());
    sortSites(sites);
    return {std::move(sites), found.benefit, found.cost};
}

int Frontier::provenCount() const {
    return static_cast<int>(std::ranges::count_if(data_->points, &FrontierPoint::proven));
}

}  // namespace waypost
