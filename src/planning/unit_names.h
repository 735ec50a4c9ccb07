#pragma once

#include <QString>

#include <waypost/study.h>

namespace waypost {

/// What each kind of figure is counted in, as it follows a number. Empty where the study does not say.
struct UnitNames {
    UnitNames() = default;
    UnitNames(const Study& study, Measure measure);

    /// Under the current scenario's measure.
    explicit UnitNames(const Study& study) : UnitNames(study, study.scenario().assumptions.measure) {}

    QString volume;      ///< "items a day", as in the tables.
    QString benefit;     ///< "items a year". Penalties too.
    QString ownBenefit;  ///< As in the site table, and so by the volumes' period.
    QString total;       ///< "items": benefits summed over the years of a roll-out.
    QString cost;        ///< "USD a year", or "USD" when it is one-off. Budgets too.
    QString money;       ///< "USD".
    QString margin;

    /// `benefit`, or else what the measure counts: "volume", "volume × km", "profit". Never empty.
    QString measured;

    /// Of a question's value, and of its objective.
    [[nodiscard]] QString asked(Question::Kind kind) const;
    [[nodiscard]] QString objective(Question::Kind kind) const {
        return kind == Question::Kind::Margin ? cost : benefit;
    }

    bool operator==(const UnitNames&) const = default;
};

/// "29 bn items a year", or the number alone.
[[nodiscard]] QString withUnit(const QString& number, const QString& unit);

/// "Cost (USD a year)", or the title alone.
[[nodiscard]] QString titleWithUnit(const QString& title, const QString& unit);

}  // namespace waypost
