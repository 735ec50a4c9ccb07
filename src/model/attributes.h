#pragma once

#include <waypost/study.h>

namespace waypost {

/// The sites that have each text in an attribute column, in rising order. Blank cells form no group.
[[nodiscard]] inline std::map<std::string, std::vector<int>> sitesByText(const Study& study,
                                                                         const std::string& column) {
    std::map<std::string, std::vector<int>> groups;
    for (int site = 0; site < std::ssize(study.sites); ++site) {
        const auto cell = study.sites[site].attributes.find(column);
        if (cell != study.sites[site].attributes.end() && !cell->second.empty()) {
            groups[cell->second].push_back(site);
        }
    }
    return groups;
}

}  // namespace waypost
