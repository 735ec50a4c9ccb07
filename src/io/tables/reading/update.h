#pragma once

#include "io/tables/reading/flow_table.h"

#include <waypost/study.h>

// Importing into a study that exists.
namespace waypost::io {

/// The study's flows, to be matched with a new site table.
[[nodiscard]] FlowTable flowTableOf(const Study& study);

/// Where no site table says which sites exist, newer flows may bring new ones.
void addNewSites(const FlowTable& table, std::vector<Site>& sites, Remarks& remarks);

/// Moves what belongs to the sites of `before` to those of `study`: distances, and positions that were looked
/// up.
void carryOver(const Study& before, Study& study, Remarks& remarks);

/// Estimates the flows if there are only the sites' volumes, and stops estimating once there are real ones.
/// Rules and schedules stay whatever they name, with a warning. `before` is null for a new study.
[[nodiscard]] Remarks adaptScenarios(Study& study, const Study* before, bool importedFlows);

}  // namespace waypost::io
