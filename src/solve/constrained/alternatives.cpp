#include "solve/constrained/answers.h"
#include "solve/core/rounding_verdict.h"

#include <waypost/error.h>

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

std::vector<Answer> findAlternatives(const Problem& problem, const Question& question, int count, int differ,
                                     const Control& control) {
    if (count < 1) throw InputError("Ask for at least one alternative.");
    if (differ < 1) throw InputError("Alternatives must differ in at least one site.");
    Answer last = solve(problem, question, shareOfTime(control, std::min(count, 2)));
    if (!last.found) return {};

    std::vector<Answer> answers{last};
    constrained::Program program = constrained::programOf(problem, question);
    while (std::ssize(answers) < count && !control.shouldStop()) {
        if (control.progress) control.progress(static_cast<int>(answers.size()), count);
        program.demandDifference(last.network.sites, differ);
        constrained::TreeSearch search(program);
        search.limitTo(constrained::boundAsValue(problem, question, last));
        search.suggest(program.openingsOf(answers.front().network.sites));
        search.run(shareOfTime(control, count - static_cast<int>(answers.size())));
        if (!search.best()) break;
        last = answerOf(program, question, search);
        answers.push_back(allowForRounding(problem, question, last));
    }
    return answers;
}

}  // namespace waypost
