#pragma once

#include "cli/arguments/study_arguments.h"
#include "cli/output.h"
#include "io/exports/results.h"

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

/// One run of a command: its options, its study, and the clock and limits of its solving.
class Invocation {
public:
    Invocation(const QCommandLineParser& options, std::stop_token stop);

    [[nodiscard]] const QCommandLineParser& options() const { return options_; }
    [[nodiscard]] const StudyArguments& arguments() const { return arguments_; }
    [[nodiscard]] std::stop_token stop() const { return control_.stop; }

    /// Reads the study and makes its problem; the time limit runs from between the two. Commands check their
    /// own options first, so that a slip does not cost a long read. `usualTimeLimit` holds when none was
    /// given.
    io::Results& load(std::optional<double> usualTimeLimit = std::nullopt);

    /// Throws InputError when neither the options nor the study ask one.
    [[nodiscard]] Question question() const;

    /// Runs `step` with a Control, and adds its time to `seconds`. It may use `share` of the time that is
    /// left.
    template <class Step>
    auto solving(const std::string& label, Step step, double share = 1) {
        ProgressLine line(label);
        const Control control = controlFor(line, share);
        const auto start = std::chrono::steady_clock::now();
        auto result = step(control);
        spent_ += std::chrono::steady_clock::now() - start;
        return result;
    }

    /// Solves the question into the results.
    const Answer& answerQuestion(double share = 1);

    /// Adds what every answer has: the assumptions that it rests on, and `seconds`.
    void complete(Output& output) const;

private:
    [[nodiscard]] Control controlFor(ProgressLine& line, double share) const;

    const QCommandLineParser& options_;
    StudyArguments arguments_;
    std::optional<double> timeLimit_;
    Control control_;
    io::Results results_;
    std::chrono::duration<double> spent_{};
};

/// One line on standard error.
void tellUser(std::string_view message);

}  // namespace waypost::cli
