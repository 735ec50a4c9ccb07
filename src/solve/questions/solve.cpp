#include "solve/constrained/answers.h"
#include "solve/core/rounding_verdict.h"
#include "solve/core/same_problem.h"
#include "solve/formula/excerpt.h"
#include "solve/formula/formula_search.h"
#include "solve/questions/find_regimes.h"
#include "solve/questions/goals.h"
#include "solve/questions/open_solve.h"
#include "solve/search/search.h"

#include <waypost/regimes.h>
#include <waypost/solve.h>

#include <algorithm>
#include <cassert>
#include <cmath>

namespace waypost {

struct OpenSolve {
    struct OpenSearch {
        std::shared_ptr<const Landscape> landscape;  ///< Which the search refers to.
        Search search;
    };

    Problem problem;
    Question question;
    std::optional<OpenSearch> plain{};
    std::optional<constrained::OpenTree> constrained{};
};

namespace {

Answer answerOf(const Problem& problem, const Question& question, const Network& required, const Goal& goal,
                const Search& search) {
    return answerOfChoice(problem, question, required, goal, search.best(),
                          search.proven() ? std::nullopt : std::optional(search.bound()));
}

/// Narrows a core that is too large to branch on, by solving the smaller sizes since the last regime.
void approachFromBelow(Search& search, int size, Landscape& landscape, const Control& control) {
    constexpr int mostSizesToClimb = 200;
    const auto searchOf = [&](int smaller) { return Search(landscape, {Goal::Kind::Exactly, smaller}); };
    int first = size - 1;
    while (first >= size - mostSizesToClimb && !searchOf(first).proven()) --first;
    if (first < size - mostSizesToClimb) return;

    landscape.findGainLimits(control);
    Search smaller = searchOf(first);
    for (int next = first + 1; next < size && !control.shouldStop(); ++next) {
        Search larger = searchOf(next);
        larger.follow(smaller);
        larger.open({}, control);
        smaller = std::move(larger);
    }
    if (!control.shouldStop()) search.follow(smaller);
}

/// The answer for the problem's whole numbers.
Answer solveAsScaled(OpenSolve& open, const Control& control,
                     const std::function<void(const Answer&)>& improved) {
    const Problem& problem = open.problem;
    const Question& question = open.question;
    if (constrained::isConstrained(problem)) {
        return constrained::findAnswer(open.constrained, withAllLinks(problem, control.stop), question,
                                       control, improved);
    }
    const Network required = problem.evaluate(problem.sitesWith(Status::Required));
    const Goal goal = goalOf(question, problem, required);
    const bool byCost = weighingOf(question) == Weighing::ByCost;
    if (question.kind == Question::Kind::Margin && question.value == 0) {
        return provenAnswer(problem, question, required);
    }
    if (problem.lacksLinks()) return solveByFormula(problem, question, control, improved);
    if (goal.kind == Goal::Kind::Priced && !problem.hasNegativeLinks()) {
        const Regimes regimes =
            regimesAsScaled(problem, byCost ? RegimeAxis::Margin : RegimeAxis::Penalty, control);
        if (regimes.proven) {
            return provenAnswer(problem, question, regimes.network(regimes.indexAt(question.value)));
        }
    }

    const auto report = [&] {
        if (improved) improved(answerOf(problem, question, required, goal, open.plain.value().search));
    };
    bool isWorthKeeping = true;
    if (!open.plain) {
        const auto landscape = std::make_shared<Landscape>(problem, weighingOf(question), control);
        isWorthKeeping = !control.shouldStop();
        Search& search =
            open.plain.emplace(OpenSolve::OpenSearch{landscape, Search(*landscape, goal)}).search;
        report();
        search.open({}, control);
        if (goal.kind == Goal::Kind::Exactly && !search.proven() && !search.branched()) {
            report();
            approachFromBelow(search, static_cast<int>(goal.capacity), *landscape, control);
        }
    }
    report();
    Search& search = open.plain->search;
    search.renewPatience();
    search.run(control, report);
    Answer answer = answerOf(problem, question, required, goal, search);
    if (search.proven() || !isWorthKeeping) open.plain.reset();
    return answer;
}

}  // namespace

double Answer::gap() const {
    if (proven || bound <= objective) return 0;
    return (bound - objective) / std::max(std::abs(bound), std::abs(objective));
}

double objectiveOf(const Problem& problem, const Question& question, const Network& network) {
    const double benefit = problem.benefitValue(network.benefit);
    if (question.kind == Question::Kind::Penalty) return benefit - question.value * network.size();
    if (question.kind == Question::Kind::Margin) {
        return question.value * benefit - problem.costValue(network.cost);
    }
    return benefit;
}

Answer solve(const Problem& problem, const Question& question, const Control& control,
             const std::function<void(const Answer&)>& improved) {
    std::shared_ptr<const OpenSolve> open;
    return solveFrom(open, problem, question, control, improved);
}

Answer solveFrom(std::shared_ptr<const OpenSolve>& open, const Problem& problem, const Question& question,
                 const Control& control, const std::function<void(const Answer&)>& improved) {
    checkQuestion(problem, question);
    std::function<void(const Answer&)> report;
    if (improved)
        report = [&](const Answer& answer) { improved(allowForRounding(problem, question, answer)); };
    const bool goesOn = open && open->question == question && areSameProblem(open->problem, problem);
    const auto state = std::make_shared<OpenSolve>(goesOn ? *open : OpenSolve{problem, question});
    open = nullptr;
    Answer answer = solveAsScaled(*state, control, report);
    if (state->plain || state->constrained) open = state;
    assert(!answer.found || problem.allows(answer.network.sites));
    assert(!answer.found || (problem.lacksLinks() && problem.hasRules()) ||
           answer.network == problem.evaluate(answer.network.sites));
    assert(!answer.found || answer.bound >= answer.objective);
    return allowForRounding(problem, question, std::move(answer));
}

}  // namespace waypost
