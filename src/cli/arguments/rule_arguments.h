#pragma once

#include "cli/arguments/options.h"

#include <waypost/study.h>

namespace waypost::cli {

[[nodiscard]] OptionGroup ruleOptions();

/// The rules on a command line, in its order.
class RuleArguments {
public:
    RuleArguments() = default;

    /// Throws InputError for what is wrong whatever the study.
    explicit RuleArguments(const QCommandLineParser& parser);

    /// Drops rules of the current scenario, and adds those that it lacks. Throws InputError.
    void applyTo(Study& study) const;

private:
    struct Given {
        QString option;
        QString value;
    };

    std::vector<Given> added_;
    QStringList dropped_;
};

/// The study's spelling of a heading that an option gives, in any case. Throws InputError.
[[nodiscard]] std::string attributeColumnNamed(const Study& study, const QString& option,
                                               const QString& heading);

/// A message for each rule of the current scenario that is switched on and cannot be applied.
[[nodiscard]] std::vector<std::string> faultsOfRules(const Study& study);

}  // namespace waypost::cli
