#pragma once

#include <QString>

#include <optional>

// Numbers for people, in the user's locale and never as 1.2e+06. Safe on any thread.
namespace waypost::ui {

/// Three significant digits: "0.25", "412", "41.3 k", "1.2 M", "3 bn", "∞". The space does not break.
[[nodiscard]] QString formatCompact(double value);

/// Every whole digit, and decimals up to `significantDigits`: "41,300", "1,234,567", "12.35", "0.001234".
[[nodiscard]] QString formatNumber(double value, int significantDigits = 4);

/// The fewest digits that give the same value back, for editing: "41,300.25".
[[nodiscard]] QString formatExact(double value);

/// The two ends of a range, with enough digits to tell them apart.
[[nodiscard]] std::pair<QString, QString> formatRange(double from, double to);

[[nodiscard]] QString formatCount(qint64 count);

/// 0.612 as "61.2%". Nothing but 0 reads as 0%, and nothing but 1 as 100%: "0.004%", "99.98%".
[[nodiscard]] QString formatPercent(double share);

/// The same with at least one decimal, so that a column lines up: "8.0%".
[[nodiscard]] QString formatPercentInColumn(double share);

/// Reads what the functions above write, "1.2 M" included. Empty for anything else, and for infinity.
[[nodiscard]] std::optional<double> parseNumber(const QString& text);

}  // namespace waypost::ui
