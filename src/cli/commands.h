#pragma once

#include "cli/invocation.h"
#include "solve/programs/programs.h"

namespace waypost::cli {

struct Command {
    QString name;
    QString arguments;  ///< For the usage line.
    QString summary;
    QList<QCommandLineOption> options;
    Output (*run)(Invocation&);
    bool readsStudy = true;
};

[[nodiscard]] Command inspectCommand();
[[nodiscard]] Command regimesCommand();
[[nodiscard]] Command frontierCommand();
[[nodiscard]] Command solveCommand();
[[nodiscard]] Command orderCommand();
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

/// The order that --order gives, or else that of --method. Fills in the results.
void solveOrder(Invocation& invocation, io::Results& results, double share = 1);

/// k, benefit, cost and proof, with a caution when there is no proof.
void describeAnswer(Output& output, const io::Results& results);

/// A caution when some sizes are not proven.
void describeFrontier(Output& output, const Frontier& frontier);

/// Cautions when some draws are missing or not proven.
void describeUnfinishedDraws(Output& output, const Robustness& robustness);

[[nodiscard]] QString outputPath(const Invocation& invocation);
void reportWritten(Output& output, const QStringList& paths);

[[nodiscard]] QList<QCommandLineOption> drawOptions();
[[nodiscard]] RobustnessSettings readDrawOptions(const QCommandLineParser& options);

}  // namespace waypost::cli
