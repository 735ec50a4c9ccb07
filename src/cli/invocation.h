#pragma once

#include "cli/arguments/study_arguments.h"
#include "cli/output.h"
#include "planning/part.h"

#include <chrono>

namespace waypost::cli {

/// Shows on a terminal how far a step has got, once it has taken a moment, and clears that at the end.
class ProgressLine {
public:
    explicit ProgressLine(std::string label);
    ProgressLine(const ProgressLine&) = delete;
    ProgressLine& operator=(const ProgressLine&) = delete;
    ~ProgressLine();

    void show(const std::string& state);
    void showShare(double share);

private:
    std::string label_;
    std::chrono::steady_clock::time_point nextShown_;
    std::size_t shownWidth_ = 0;
};

/// The time limit came before there was even a problem to solve.
class OutOfTime : public std::runtime_error {
public:
    OutOfTime() : std::runtime_error("Time ran out while the links were being valued. Raise --time-limit.") {}
};

/// One run of a command: its options, its study, and the clock and limits of its solving.
class Invocation {
public:
    Invocation(const QCommandLineParser& options, std::stop_token stop);

    [[nodiscard]] const QCommandLineParser& options() const { return options_; }
    [[nodiscard]] const StudyArguments& arguments() const { return arguments_; }
    [[nodiscard]] std::stop_token stop() const { return control_.stop; }

    /// Reads the study, lets `amend` change it, and makes its problem; the time limit runs from the end of
    /// the reading. Commands check their own options first, so that a slip does not cost a long read.
    /// `usualTimeLimit` holds when none was given. Throws OutOfTime.
    Results& load(std::optional<double> usualTimeLimit = std::nullopt,
                  const std::function<void(Study&)>& amend = {});

    /// Limits the solving from now on, unless --time-limit was given.
    void limitUnlessGiven(double seconds);

    /// For a command that only describes or saves the study: `load` then warns of a rule that cannot be
    /// applied, in place of refusing it, and makes a problem without any rules.
    void tolerateFaultyRules() { toleratesFaultyRules_ = true; }

    /// Throws InputError when neither the options nor the study ask one.
    [[nodiscard]] Question question() const;

    /// Solves these parts, which share the time that is left, and adds that to `seconds`. Throws their
    /// InputError. One that was stopped, or that does not apply, is then missing from the results.
    void solve(const Parts& parts);

    /// The same for the question first, which must have been asked, and then for the parts.
    void solveWithPlan(Parts parts = {});

    /// Adds what every answer has: the assumptions that it rests on, `seconds` and `status`.
    void complete(Output& output) const;

private:
    const QCommandLineParser& options_;
    StudyArguments arguments_;
    std::optional<double> timeLimit_;
    bool toleratesFaultyRules_ = false;
    Control control_;
    Results results_;
    std::chrono::duration<double> spent_{};
};

/// One line on standard error.
void tellUser(std::string_view message);

}  // namespace waypost::cli
