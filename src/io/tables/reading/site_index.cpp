#include "io/tables/reading/site_index.h"

#include "io/tables/cells/text.h"

namespace waypost::io {

SiteIndex::SiteIndex(const std::vector<Site>& sites, std::string Site::*key) {
    for (int site = 0; site < std::ssize(sites); ++site) {
        const std::string& text = sites[site].*key;
        if (text.empty()) continue;
        if (const auto [found, isNew] = exact_.try_emplace(text, site); !isNew) found->second = -1;
        if (const auto [found, isNew] = loose_.try_emplace(looseKey(text), site); !isNew) found->second = -1;
    }
}

int SiteIndex::find(const std::string& text) const {
    if (const auto found = exact_.find(text); found != exact_.end()) return found->second;
    const auto found = loose_.find(looseKey(text));
    return found == loose_.end() ? -1 : found->second;
}

}  // namespace waypost::io
