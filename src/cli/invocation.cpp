#include "cli/invocation.h"

#include "cli/text_table.h"

#include <cstdio>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

namespace waypost::cli {

using namespace std::chrono_literals;
using Clock = std::chrono::steady_clock;

ProgressLine::ProgressLine(std::string label)
    : label_(std::move(label)),
      nextShown_(isatty(fileno(stderr)) != 0 ? Clock::now() + 300ms : Clock::time_point::max()) {}

ProgressLine::~ProgressLine() {
    if (shownWidth_ > 0) {
        std::fprintf(stderr, "\r%*s\r", static_cast<int>(shownWidth_ + 2), "");  // With an echoed ^C.
    }
}

void ProgressLine::show(const std::string& state) {
    if (Clock::now() < nextShown_) return;
    nextShown_ = Clock::now() + 100ms;
    const std::string line = label_ + ": " + state;
    shownWidth_ = std::max(shownWidth_, line.size());
    std::fprintf(stderr, "\r%-*s", static_cast<int>(shownWidth_), line.c_str());
}

void ProgressLine::showShare(double share) {
    show(std::to_string(static_cast<int>(100 * share)) + '%');
}

Invocation::Invocation(const QCommandLineParser& options, std::stop_token stop)
    : options_(options),
      arguments_(options),
      timeLimit_(nonNegativeOption(options, "time-limit")),
      control_{.stop = std::move(stop), .threads = wholeOption(options, "threads").value_or(0)} {}

io::Results& Invocation::load(std::optional<double> usualTimeLimit) {
    Study& study = results_.study;
    {
        ProgressLine line("Reading");
        study = arguments_.load(control_.stop, [&](double share) { line.showShare(share); });
    }
    if (const std::optional<double> limit = timeLimit_ ? timeLimit_ : usualTimeLimit) {
        control_ = control_.limitedTo(*limit);
    }
    results_.problem = solving("Valuing", [&](const Control& control) {
        return makeProblem(study, study.scenario().assumptions, control.stop);
    });
    if (arguments_.hasTables()) {
        for (const std::string& warning : study.warnings) tellUser("Warning: " + warning);
    }
    return results_;
}

Question Invocation::question() const {
    const std::optional<Question>& question = results_.study.scenario().question;
    if (!question) refuse("Ask a question: give one of --k K, --penalty C, --margin T and --budget B.");
    return *question;
}

const Answer& Invocation::answerQuestion(double share) {
    ProgressLine line("Solving");
    const auto improved = [&](const Answer& answer) {
        line.show("within " + percentText(answer.gap()) + " (Ctrl-C prints the best so far)");
    };
    return results_.answer.emplace(solving(
        "Solving",
        [&](Control control) {
            control.progress = {};
            return solve(results_.problem, question(), control, improved);
        },
        share));
}

void Invocation::complete(Output& output) const {
    const Assumptions& assumptions = results_.study.scenario().assumptions;
    if (assumptions.estimate != Estimate::None) {
        output.cautions.push_back("Flows: " + io::titleOf(assumptions.estimate) + '.');
    }
    output.figures.insert(output.figures.end(), {{{"measure"}, io::keyOf(assumptions.measure)},
                                                 {{"estimate"}, io::keyOf(assumptions.estimate)},
                                                 {{"seconds"}, spent_.count()}});
}

Control Invocation::controlFor(ProgressLine& line, double share) const {
    Control control = control_;
    if (control.deadline && share < 1) {
        control = control.limitedTo(share *
                                    std::chrono::duration<double>(*control.deadline - Clock::now()).count());
    }
    control.progress = [&line](int done, int total) {
        line.show(std::to_string(done) + " of " + std::to_string(total) + " (Ctrl-C prints the best so far)");
    };
    return control;
}

void tellUser(std::string_view message) {
    std::string text;
    for (const QString& line : QString::fromUtf8(message).split('\n')) {
        text += printable(line.toStdString()) + '\n';
    }
    std::fputs(text.c_str(), stderr);
}

}  // namespace waypost::cli
