#pragma once

#include "cli/invocation.h"
#include "planning/alternative_parts.h"
#include "planning/plan_parts.h"
#include "planning/tables/tables.h"
#include "solve/analysis/robustness.h"

namespace waypost::cli {

struct Command {
    QString name;
    QString arguments;  ///< For the usage line.
    QString summary;
    QList<QCommandLineOption> options;
    Output (*run)(Invocation&);
    bool solves = true;  ///< It prints an answer, which may be that time ran out.
    bool readsStudy = true;
};

[[nodiscard]] Command inspectCommand();
[[nodiscard]] Command regimesCommand();
[[nodiscard]] Command frontierCommand();
[[nodiscard]] Command solveCommand();
[[nodiscard]] Command orderCommand();
[[nodiscard]] Command rolloutCommand();
[[nodiscard]] Command alternativesCommand();
[[nodiscard]] Command rulesCommand();
[[nodiscard]] Command groupsCommand();
[[nodiscard]] Command compareCommand();
[[nodiscard]] Command explainCommand();
[[nodiscard]] Command robustnessCommand();
[[nodiscard]] Command createCommand();
[[nodiscard]] Command exportCommand();
[[nodiscard]] Command templatesCommand();

// What several commands share.

inline constexpr char studyOrTables[] = "(STUDY.waypost | --flows FILE [--sites FILE])";

/// For commands that solve many things, one of which may never be proven.
constexpr double usualSeconds = 30;

/// The names of Program, in its order.
[[nodiscard]] QStringList programWords();

/// The method that --method or --order gives.
[[nodiscard]] Method readMethod(const QCommandLineParser& options);

/// Makes the order that --order gives, if any, the study's own.
void readOwnOrder(const QCommandLineParser& options, Study& study);

/// k, benefit, cost, proof and status, with a caution when there is no proof. Returns whether there is a
/// plan: without one they are null.
bool describeAnswer(Output& output, const Results& results);

/// A caution when some sizes are not proven, and the status if there is none yet.
void describeFrontier(Output& output, const Frontier& frontier);

/// A caution when the scenario's roll-out is missing or not proven.
void describeRolloutProof(Output& output, const Results& results);

/// Cautions when some draws are missing or not proven.
void describeUnfinishedDraws(Output& output, const Robustness& robustness);

[[nodiscard]] QString outputPath(const Invocation& invocation);
void reportWritten(Output& output, const QStringList& paths);

[[nodiscard]] QList<QCommandLineOption> alternativeOptions();
[[nodiscard]] AlternativeTerms readAlternativeOptions(const QCommandLineParser& options);

[[nodiscard]] QList<QCommandLineOption> drawOptions();

/// `usual` holds where an option is not given.
[[nodiscard]] RobustnessSettings readDrawOptions(const QCommandLineParser& options,
                                                 const RobustnessSettings& usual = {});

}  // namespace waypost::cli
