#pragma once

#include "cli/arguments/options.h"

#include <waypost/study.h>

namespace waypost::cli {

[[nodiscard]] OptionGroup unitOptions();

/// Changes those of a study's units that the options name.
class UnitArguments {
public:
    UnitArguments() = default;

    /// Each of these throws InputError.
    explicit UnitArguments(const QCommandLineParser& parser);
    void applyTo(Study& study) const;

private:
    std::optional<QString> volume_;
    std::optional<Units::Period> period_;
    std::optional<double> daysInYear_;
    std::optional<QString> currency_;
    std::optional<Units::SiteCosts> siteCosts_;
    std::optional<double> writeOffYears_;
};

}  // namespace waypost::cli
