#pragma once

#include "planning/alternative_parts.h"
#include "planning/plan_table.h"

// The tables of rules, of the groups that quotas count, and of alternatives.
namespace waypost {

/// Every rule of the scenario, with its price where that is solved. Empty without rules.
[[nodiscard]] std::optional<PlanTable> ruleTable(const Results& results);

/// Those that the scenario's quotas count, if they are switched on. Each once.
[[nodiscard]] std::vector<std::string> quotaColumns(const Study& study);

/// A row for each text in each of these attribute columns, and one for its blank cells. It has "mail_share"
/// once assumedMailPart is solved, and "least", "most" and "binding" if a quota counts any of the groups.
[[nodiscard]] std::optional<PlanTable> groupTable(const Results& results,
                                                  const std::vector<std::string>& columns);

/// The plan, and then each alternative with what it gives up and what it swaps.
[[nodiscard]] std::optional<PlanTable> alternativeTable(const Results& results,
                                                        const AlternativeTerms& terms);

}  // namespace waypost
