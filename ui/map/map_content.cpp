#include "ui/map/map_content.h"

namespace waypost::ui {

std::vector<SiteShare> siteShares(const Robustness& robustness) {
    std::vector<SiteShare> shares;
    shares.reserve(robustness.timesChosen.size());
    for (int site = 0; site < std::ssize(robustness.timesChosen); ++site) {
        shares.push_back({robustness.standing(site), robustness.shareChosen(site)});
    }
    return shares;
}

}  // namespace waypost::ui
