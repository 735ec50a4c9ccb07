#pragma once

#include "io/tables/layout/flow_layout.h"

#include <waypost/study.h>

namespace waypost::io {

struct SiteTable {
    std::vector<Site> sites;
    Coordinates coordinates = Coordinates::None;
    std::vector<std::string> attributeColumns;
};

/// Throws TableError for a repeated or missing id, and for text where a number belongs.
[[nodiscard]] SiteTable readSites(const Grid& table, const Layout& layout, const TableRequest& request,
                                  char delimiter, const KnownIds& flowIds, Remarks& remarks);

/// The decimal mark that the cells in these columns prove, if they agree on one.
[[nodiscard]] std::optional<char> markProvenBy(const Grid& table, int firstRow,
                                               const std::vector<int>& columns);

}  // namespace waypost::io
