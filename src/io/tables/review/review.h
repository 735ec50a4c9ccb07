#pragma once

#include "io/tables/layout/flow_layout.h"
#include "io/tables/reading/flow_table.h"

#include <functional>
#include <stop_token>

// The last look at a table that has been read. It asks of the whole what no single row can show: whether each
// label is a site, and whether each site has one label. What it cannot settle, it tells the planner.
namespace waypost::io {

struct Review {
    FlowTable& table;
    const Layout& layout;
    std::function<bool(std::string_view id)> isListed;  ///< Whether a site table or the study has this site.
    std::stop_token stop;
    Remarks& remarks;

    [[nodiscard]] bool isMatrix() const { return layout.shape == Shape::Matrix; }
    [[nodiscard]] std::string describe(const std::vector<int>& labels) const;
};

/// Gives each site one label: for flows and for distances. `hasSites` says that they will be matched with a
/// site table, which then decides between spellings.
void settleLabels(const Review& review, bool hasSites);

/// Takes out of the flows whatever is no site.
void dropNonSites(const Review& review);

/// Warns of what is still hard to believe. `siteOf` gives each label's site, or -1.
void mentionDoubts(const FlowTable& table, const std::vector<int>& siteOf, Shape shape, bool hasSiteTable,
                   Remarks& remarks);

}  // namespace waypost::io
