#pragma once

#include <QString>

#include <waypost/orders.h>
#include <waypost/study.h>

// The planner's words, so that the window and the report say the same. Safe on any thread.
namespace waypost::ui {

/// "Volume", "Service", "Profit".
[[nodiscard]] QString measureName(Measure measure);
[[nodiscard]] QString measureDescription(Measure measure);

/// What benefits and penalties are counted in: "volume", "volume × km", "profit".
[[nodiscard]] QString benefitUnit(Measure measure, Coordinates coordinates);

[[nodiscard]] QString estimateName(Estimate estimate);
[[nodiscard]] QString statusName(Status status);

/// "Penalty", "Sites", "Budget", "Margin".
[[nodiscard]] QString questionName(Question::Kind kind);
[[nodiscard]] QString questionDescription(Question::Kind kind);

/// To follow "for": "a penalty of 41,300 per site", "a network of 12 sites", "a budget of 2,000,000".
[[nodiscard]] QString questionText(const Question& question);

[[nodiscard]] QString orderMethodName(OrderMethod method);
[[nodiscard]] QString orderMethodDescription(OrderMethod method);

/// "Proven optimal", or "Best found, within 1.4%" with the gap, a share, rounded up.
[[nodiscard]] QString proofText(bool proven, double gap);

/// "1 site", "1,200 sites".
[[nodiscard]] QString sitesText(qint64 count);

}  // namespace waypost::ui
