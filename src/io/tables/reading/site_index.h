#pragma once

#include <waypost/study.h>

#include <unordered_map>

namespace waypost::io {

/// Finds sites by their ids or by their names. The sites must outlive it.
class SiteIndex {
public:
    explicit SiteIndex(const std::vector<Site>& sites, std::string Site::*key = &Site::id);

    /// The site with this text, or else the one with its loose key. -1 if no site, or more than one, fits.
    [[nodiscard]] int find(const std::string& text) const;

private:
    std::unordered_map<std::string_view, int> exact_;
    std::unordered_map<std::string, int> loose_;
};

}  // namespace waypost::io
