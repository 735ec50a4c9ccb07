#pragma once

#include "planning/plan_table.h"

namespace waypost::ui {

/// A number of this kind as briefly as the window shows it.
[[nodiscard]] QString briefText(PlanTable::Kind kind, double number);

/// A cell for people. A list names up to `mostSites`. Safe on any thread.
[[nodiscard]] QString cellText(const PlanTable& table, const PlanTable::Column& column, int row,
                               int mostSites = 3);

/// Empty for a cell that is no number, or that people see as words.
[[nodiscard]] std::optional<double> cellNumber(const PlanTable::Column& column, int row);

/// "Proven optimal", "Best found, within 1.4%" or "Best, but for rounding".
[[nodiscard]] QString proofText(const Answer& answer);

}  // namespace waypost::ui
