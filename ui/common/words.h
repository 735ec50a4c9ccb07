#pragma once

#include "planning/unit_names.h"

#include <QString>

#include <waypost/orders.h>
#include <waypost/study.h>

// The planner's words, so that the window and the report say the same. Safe on any thread.
namespace waypost::ui {

/// "Volume", "Service", "Profit".
[[nodiscard]] QString measureName(Measure measure);
[[nodiscard]] QString measureDescription(Measure measure);

/// "29 bn items a year", or the number alone where no unit is stated.
[[nodiscard]] QString amountText(double amount, const QString& unit);

[[nodiscard]] QString estimateName(Estimate estimate);
[[nodiscard]] QString statusName(Status status);

/// "Penalty", "Sites", "Budget", "Margin".
[[nodiscard]] QString questionName(Question::Kind kind);
[[nodiscard]] QString questionDescription(Question::Kind kind);

/// Stands alone: "Penalty per site: 41,300", "Number of sites: 12", "Budget: 2,000,000 EUR".
[[nodiscard]] QString questionText(const Question& question, const UnitNames& units = {});

[[nodiscard]] QString orderMethodName(OrderMethod method);
[[nodiscard]] QString orderMethodDescription(OrderMethod method);

/// "Proven optimal", or "Best found, within 1.4%" with the gap, a share, rounded up.
[[nodiscard]] QString proofText(bool proven, double gap);

/// "1 site", "1,200 sites".
[[nodiscard]] QString sitesText(qint64 count);

}  // namespace waypost::ui
