#include <waypost/study.h>

#include <algorithm>

namespace waypost {

Status Assumptions::statusOf(const Site& site) const {
    const auto found = statuses.find(site.id);
    return found == statuses.end() ? site.status : found->second;
}

std::optional<int> Study::findSite(const std::string& id) const {
    const auto found = std::ranges::find(sites, id, &Site::id);
    if (found == sites.end()) return std::nullopt;
    return static_cast<int>(found - sites.begin());
}

}  // namespace waypost
