#pragma once

#include "io/tables/reading/flow_table.h"
#include "io/tables/reading/site_reader.h"

#include <stop_token>

// From the flows' labels to the study's sites.
namespace waypost::io {

/// The loose keys of the labels' ids and names.
[[nodiscard]] KnownIds idsOf(const FlowTable& table);

/// The site of each label, or -1. Warns of flows that are lost, and throws TableError if most are.
[[nodiscard]] std::vector<int> matchLabels(const FlowTable& table, const std::vector<Site>& sites,
                                           Remarks& remarks);

/// Without a site table each label becomes a site. Gives the site of each label, or -1 for a dropped one.
[[nodiscard]] std::vector<int> sitesFromLabels(const FlowTable& table, std::vector<Site>& sites);

/// Empties the table row by row, so that the flows are never held twice. Warns of repeated pairs.
[[nodiscard]] Flows takeFlows(FlowTable& table, const std::vector<int>& siteOf,
                              const std::vector<Site>& sites, bool transposed, const std::stop_token& stop,
                              Remarks& remarks);

}  // namespace waypost::io
