#include "cli/invocation.h"

#include "cli/text_table.h"
#include "planning/plan_parts.h"

#include <QScopeGuard>

#include <waypost/error.h>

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

Results& Invocation::load(std::optional<double> usualTimeLimit, const std::function<void(Study&)>& amend) {
    const auto study = std::make_shared<Study>();
    {
        ProgressLine line("Reading");
        *study = arguments_.load(control_.stop, [&](double share) { line.showShare(share); });
    }
    if (amend) amend(*study);
    if (arguments_.hasTables()) {
        for (const std::string& warning : study->warnings) tellUser("Warning: " + warning);
    }
    if (const std::optional<double> limit = timeLimit_ ? timeLimit_ : usualTimeLimit) {
        control_ = control_.limitedTo(*limit);
    }
    results_ = resultsOf(study);
    if (const std::vector<std::string> faults = faultsOfRules(*study); !faults.empty()) {
        if (!toleratesFaultyRules_) throw InputError(faults.front());
        for (const std::string& fault : faults) tellUser("Warning: " + fault);
        Assumptions unruled = results_.assumptions();
        unruled.rules.clear();
        results_.problem = std::make_shared<Problem>(makeProblem(*study, unruled, control_.stop));
    }
    try {
        solve({});
    } catch (const Stopped&) {
        if (control_.stop.stop_requested()) throw;
        throw OutOfTime();
    }
    return results_;
}

void Invocation::limitUnlessGiven(double seconds) {
    if (!timeLimit_) control_ = control_.limitedTo(seconds);
}

Question Invocation::question() const {
    if (!results_.hasQuestion())
        refuse("Ask a question: give one of --k K, --penalty C, --margin T and --budget B.");
    return results_.question;
}

void Invocation::solve(const Parts& parts) {
    std::optional<ProgressLine> line;
    const auto show = [&line](const std::string& state) {
        if (line) line->show(state + " (Ctrl-C prints the best so far)");
    };
    const auto follow = [&](const Part& part, Control& control) -> Part::Publish {
        line.emplace(part.terms().activity.isEmpty() ? "Solving" : part.terms().activity.toStdString());
        if (part.key() == answerPart().key()) {
            return [show](const Results& soFar) {
                if (soFar.answer) show("within " + percentText(soFar.answer->gap()));
            };
        }
        control.progress = [show](int done, int total) {
            show(std::to_string(done) + " of " + std::to_string(total));
        };
        return {};
    };
    const auto start = Clock::now();
    const auto count = qScopeGuard([&] { spent_ += Clock::now() - start; });
    waypost::complete(results_, parts, control_, follow);

    for (const Part& part : inSolvingOrder(parts)) {
        const Failure* failure = part.failureIn(results_);
        if (failure && !failure->stopped) std::rethrow_exception(failure->error);
    }
    if (const Failure* refusal = results_.refusal()) std::rethrow_exception(refusal->error);
}

void Invocation::solveWithPlan(Parts parts) {
    checkQuestion(*results_.problem, question());
    parts.insert(parts.begin(), answerPart());
    solve(parts);
}

void Invocation::complete(Output& output) const {
    const Assumptions assumptions = results_.study ? results_.assumptions() : Assumptions{};
    if (assumptions.estimate != Estimate::None) {
        output.cautions.push_back("Flows: " + io::titleOf(assumptions.estimate) + '.');
    }
    output.figures.insert(output.figures.end(), {{{"measure"}, io::keyOf(assumptions.measure)},
                                                 {{"estimate"}, io::keyOf(assumptions.estimate)},
                                                 {{"seconds"}, spent_.count()}});
    if (output.status) {
        // In explain, "status" was released as the site's.
        const bool isTaken = std::ranges::any_of(
            output.figures, [](const Figure& figure) { return figure.column.key == "status"; });
        output.figures.push_back({{isTaken ? "answer_status" : "status"}, statusKey(*output.status)});
    }
    output.figures.insert(output.figures.end(), output.laterFigures.begin(), output.laterFigures.end());
    const UnitNames units = results_.study ? UnitNames(*results_.study) : UnitNames();
    for (const auto& [column, unit] : {std::pair{io::Column{"volume_unit", "Volumes are in"}, units.volume},
                                       {{"benefit_unit", "Benefits are in"}, units.benefit},
                                       {{"cost_unit", "Costs are in"}, units.cost}}) {
        if (!unit.isEmpty()) output.figures.push_back({column, unit.toStdString()});
    }
}

void tellUser(std::string_view message) {
    std::string text;
    for (const QString& line : QString::fromUtf8(message).split('\n')) {
        text += printable(line.toStdString()) + '\n';
    }
    std::fputs(text.c_str(), stderr);
}

}  // namespace waypost::cli
