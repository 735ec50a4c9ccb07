#pragma once

#include "cli/arguments/options.h"
#include "cli/arguments/rule_arguments.h"
#include "cli/arguments/schedule_arguments.h"
#include "cli/arguments/unit_arguments.h"
#include "io/places/locating.h"
#include "io/tables/import.h"

#include <waypost/study.h>

#include <map>
#include <optional>
#include <stop_token>

// The part of the command line that both programs share: a study or tables, assumptions, and a question.
namespace waypost::cli {

/// Give these to addOptions before parsing, and to describeOptions for the help.
[[nodiscard]] std::vector<OptionGroup> studyOptions();

/// A plain value, so that a worker thread can load it.
class StudyArguments {
public:
    StudyArguments() = default;

    /// The parser's one positional argument, if any, is the study file. Throws InputError for a bad value.
    explicit StudyArguments(const QCommandLineParser& parser);

    [[nodiscard]] const QString& studyFile() const { return studyFile_; }
    [[nodiscard]] const io::ImportRequest& tables() const { return tables_; }
    [[nodiscard]] const std::optional<Question>& question() const { return question_; }

    [[nodiscard]] bool hasTables() const { return tables_.sites || tables_.flows || tables_.distances; }
    [[nodiscard]] bool hasSchedule() const { return schedule_.isGiven(); }
    [[nodiscard]] bool hasInput() const { return hasTables() || !studyFile_.isEmpty(); }

    /// Opens the study file or imports the tables; given both, the tables replace the study's own. Then
    /// locates the sites, if asked to. Throws InputError and Stopped.
    [[nodiscard]] Study read(std::stop_token stop = {}, const io::ReadProgress& progress = {}) const;

    /// Switches to the scenario that was named, and changes it as the options say. Throws InputError.
    void applyTo(Study& study) const;

    /// read, then applyTo.
    [[nodiscard]] Study load(std::stop_token stop = {}, const io::ReadProgress& progress = {}) const;

private:
    [[nodiscard]] Study readInput(std::stop_token stop, const io::ReadProgress& progress) const;
    void applyRates(Assumptions& assumptions) const;
    void applyStatuses(Study& study) const;
    void applyCatchments(Study& study) const;

    QString studyFile_;
    io::ImportRequest tables_;
    std::optional<io::LocateRequest> locate_;
    std::optional<QString> scenario_;
    std::optional<QString> newScenario_;
    std::optional<Question> question_;
    ScheduleArguments schedule_;
    std::optional<Measure> measure_;
    std::optional<Estimate> estimate_;
    std::optional<double> distanceDecay_;
    std::optional<double> reach_;
    bool dropsReach_ = false;
    std::optional<double> minDistance_;
    std::optional<QString> mergeInto_;
    std::optional<bool> countLocalVolume_;
    std::optional<bool> serveLossMakingLinks_;
    RuleArguments rules_;
    UnitArguments units_;
    std::map<QString, double> rates_;       ///< By option.
    std::map<QString, QStringList> sites_;  ///< By the option that sets their status.
};

/// Throws InputError, listing the study's scenarios, when it has none of this name.
[[nodiscard]] int scenarioNamed(const Study& study, const QString& name);

}  // namespace waypost::cli
