#include "ui/map/catchment_tally.h"

#include "ui/map/scene_data.h"

#include <algorithm>

namespace waypost::ui {

CatchmentTally::CatchmentTally(MapScene scene)
    : scene_(std::move(scene)),
      serving_(scene_.siteCount(), -1),
      townCounts_(scene_.siteCount()),
      sums_(scene_.siteCount()) {}

void CatchmentTally::setServing(std::span<const int> serving) {
    for (int town = 0; town < scene_.siteCount(); ++town) {
        const int given = town < std::ssize(serving) ? serving[town] : -1;
        const int site = given >= 0 && given < scene_.siteCount() ? given : -1;
        if (site != serving_[town]) move(town, site);
    }
}

void CatchmentTally::move(int town, int site) {
    const int former = std::exchange(serving_[town], site);
    if (former >= 0) --townCounts_[former];
    if (site >= 0) ++townCounts_[site];

    const Problem::Partners partners = scene_.data().problem.partners(town);
    std::vector<int> others;
    for (int index = 0; index < partners.size(); ++index) {
        const int other = serving_[partners.sites[index]];
        if (other < 0) continue;
        if (sums_[other] == 0) others.push_back(other);
        sums_[other] += partners.benefits[index];
    }
    for (const int other : others) {
        const Amount benefit = std::exchange(sums_[other], 0);
        add(former, other, -benefit);
        add(site, other, benefit);
    }
}

void CatchmentTally::add(int first, int second, Amount benefit) {
    if (first < 0 || first == second || benefit == 0) return;
    const std::pair<int, int> pair = std::minmax(first, second);
    if ((links_[pair] += benefit) == 0) links_.remove(pair);
}

std::vector<Problem::Link> CatchmentTally::strongestLinks(std::size_t count, int site) const {
    std::vector<Problem::Link> links;
    for (auto link = links_.begin(); link != links_.end(); ++link) {
        const auto [first, second] = link.key();
        const bool wanted = site < 0 || first == site || second == site;
        if (wanted && *link > 0 && scene_.data().place(first) && scene_.data().place(second)) {
            links.push_back({first, second, *link});
        }
    }
    keepStrongest(links, count);
    return links;
}

}  // namespace waypost::ui
