#pragma once

#include "planning/rule_parts.h"

// Rules and their prices in the planner's words, for the window and the report. Safe on any thread.
namespace waypost::ui {

/// "At least 1 site in each State", on one line.
[[nodiscard]] QString ruleText(const Rule& rule, const Study& study);

/// "3.1% of the benefit (2.4 M)", or "2.4 M in net benefit" where a share would mean nothing.
[[nodiscard]] QString objectiveText(const Results& results, double amount, std::optional<double> share);

/// To follow a colon: "nothing", or as objectiveText, with a warning unless it is proven.
[[nodiscard]] QString priceText(const Results& results, const RulePrice& price);

/// How `other` differs from `plan`: "Adds Denver. Drops Boston and Reno."
[[nodiscard]] QString swapsText(const Study& study, const Network& plan, const Network& other,
                                int mostNamed = 3);

}  // namespace waypost::ui
