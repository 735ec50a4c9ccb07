#pragma once

#include "cli/arguments/options.h"

namespace waypost::cli {

[[nodiscard]] OptionGroup scheduleOptions();

/// The options that describe a roll-out. Sizes or budgets start a new one; without them, the others amend
/// the scenario's.
class ScheduleArguments {
public:
    ScheduleArguments() = default;

    /// Throws InputError for a bad value.
    explicit ScheduleArguments(const QCommandLineParser& parser);

    [[nodiscard]] bool isGiven() const { return !firstOption_.isEmpty(); }

    /// Throws InputError. Whether the terms make sense is left to checkRollout.
    void applyTo(Study& study) const;

private:
    QString firstOption_;
    std::optional<RolloutTerms> periods_;
    std::optional<double> discount_;
    std::optional<double> growth_;
    std::optional<int> horizon_;
    std::optional<bool> endsInPlan_;
    QStringList labels_;
    QStringList pins_;
};

}  // namespace waypost::cli
