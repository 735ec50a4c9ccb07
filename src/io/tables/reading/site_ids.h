#pragma once

#include "io/tables/layout/flow_layout.h"

namespace waypost::io {

/// A site and its rows in the site table.
struct SiteRows {
    std::string id;
    const Row* first = nullptr;
    std::vector<const Row*> more;  ///< The other villages of a postcode.
};

/// Rows with one postcode are one site. Towns of one name are told apart by their state or code, as
/// "Springfield/IL". Throws TableError for any other id that is used twice.
[[nodiscard]] std::vector<SiteRows> identifySites(const std::vector<const Row*>& rows, const Layout& layout,
                                                  const KnownIds& flowIds, Remarks& remarks);

}  // namespace waypost::io
