#include "solve/constrained/alternatives.h"

#include "model/message.h"
#include "solve/constrained/answers.h"
#include "solve/core/rounding_verdict.h"

#include <waypost/error.h>

#include <cmath>

namespace waypost {
namespace {

/// An equal share of the time that is left, so that a hard proof does not starve the later networks.
Control shareOfTime(const Control& control, int shares) {
    Control share{control.stop, control.deadline, control.threads};
    if (control.deadline) {
        *share.deadline -= (*control.deadline - std::chrono::steady_clock::now()) / shares * (shares - 1);
    }
    return share;
}

}  // namespace

Alternatives findAlternativesTo(const Problem& problem, const Question& question, const Answer& plan,
                                int count, int differ, const Control& control,
                                const std::function<void(const Alternatives&)>& improved) {
    Alternatives found{{plan}, count > 1};
    if (!found.cutShort || control.shouldStop()) return found;

    Answer last = plan;
    constrained::Program program = constrained::programOf(problem, question);
    while (found.cutShort && !control.shouldStop()) {
        const auto known = static_cast<int>(found.answers.size());
        if (control.progress) control.progress(known, count);
        program.demandDifference(last.network.sites, differ);
        constrained::TreeSearch search(program);
        if (std::isfinite(last.bound)) search.limitTo(constrained::boundAsValue(problem, question, last));
        search.suggest(program.openingsOf(plan.network.sites));
        search.run(shareOfTime(control, count - known));
        if (!search.best()) {
            found.cutShort = !search.proven();
            break;
        }
        last = answerOf(program, question, search);
        found.answers.push_back(allowForRounding(problem, question, last));
        found.cutShort = known + 1 < count;
        if (improved) improved(found);
    }
    return found;
}

std::vector<Answer> findAlternatives(const Problem& problem, const Question& question, int count, int differ,
                                     const Control& control) {
    if (count < 1) throw InputError(Message::tr("Ask for at least one alternative."));
    if (differ < 1) throw InputError(Message::tr("Alternatives must differ in at least one site."));
    const Answer best = solve(problem, question, shareOfTime(control, std::min(count, 2)));
    if (!best.found) return {};
    return findAlternativesTo(problem, question, best, count, differ, control).answers;
}

}  // namespace waypost
