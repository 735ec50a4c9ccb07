#include "ui/map/network_tally.h"

#include "model/site_lists.h"
#include "ui/map/scene_data.h"

#include <algorithm>

namespace waypost::ui {

NetworkTally::NetworkTally(MapScene scene) : scene_(std::move(scene)), valuation_(scene_.data().problem) {}

NetworkTally::Change NetworkTally::setNetwork(std::span<const int> sites) {
    const int siteCount = scene_.siteCount();
    std::vector<char> wanted(siteCount);
    for (const int site : sites) {
        if (site >= 0 && site < siteCount) wanted[site] = 1;
    }
    Change change;
    std::vector<int> rising;
    for (int site = 0; site < siteCount; ++site) {
        if (wanted[site] != 0) rising.push_back(site);
        if ((wanted[site] != 0) != isEquipped(site))
            (isEquipped(site) ? change.left : change.entered).push_back(site);
    }
    valuation_.setNetwork(rising);

    std::vector<Amount> added(rising.size());
    std::ranges::transform(rising, added.begin(), [this](int site) { return adds(site); });
    sites_ = byFallingAmount(rising, added);
    return change;
}

std::vector<Problem::Link> NetworkTally::strongestLinks(std::size_t count) const {
    const MapScene::Data& scene = scene_.data();
    const auto isShown = [&](int site) { return isEquipped(site) && scene.place(site); };

    std::vector<Problem::Link> links;
    for (const Problem::Link& link : scene.rankedLinks) {
        if (links.size() == count) break;
        if (isShown(link.first) && isShown(link.second)) links.push_back(link);
    }
    if (links.size() == count || scene.allLinksRanked) return links;

    // The network has few of the table's strongest links, which as a rule means that it is small.
    links.clear();
    for (const int site : sites_) {
        if (!isShown(site)) continue;
        const Problem::Partners partners = scene.problem.partners(site);
        for (int index = 0; index < partners.size(); ++index) {
            const int partner = partners.sites[index];
            if (partner > site && partners.benefits[index] > 0 && isShown(partner)) {
                links.push_back({site, partner, partners.benefits[index]});
            }
        }
    }
    keepStrongest(links, count);
    return links;
}

}  // namespace waypost::ui
