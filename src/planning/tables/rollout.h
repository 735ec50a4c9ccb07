#pragma once

#include "planning/rollout/findings.h"
#include "planning/tables/tables.h"

// The tables of a roll-out. None takes null findings.
namespace waypost {

/// A row for each period. The columns from "best_benefit" on wait for the yardsticks.
[[nodiscard]] PlanTable periodTable(const Shared<RolloutFindings>& findings);

/// What opens or closes when: every site that is ever open or is pinned, by period and then by what it adds.
[[nodiscard]] PlanTable timetable(const Shared<RolloutFindings>& findings);

/// The roll-out, and then each of its rivals.
[[nodiscard]] PlanTable rivalTable(const Shared<RolloutFindings>& findings);

/// One of those three for the scenario's own roll-out, under this key.
[[nodiscard]] TableDefinition rolloutDefinition(std::string key, const QString& title,
                                                PlanTable (*make)(const Shared<RolloutFindings>&));

// These add nothing unless the scenario has a roll-out.

/// To a table with a row for each site of the study.
void addRolloutColumns(PlanTable& table, const Results& results);

/// Its terms and its outcome, to the record of assumptions.
void listRollout(std::vector<std::pair<QString, io::Datum>>& items, const Results& results);

}  // namespace waypost
