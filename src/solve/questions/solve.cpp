#include "solve/constrained/answers.h"
#include "solve/core/rounding_verdict.h"
#include "solve/questions/find_regimes.h"
#include "solve/search/search.h"

#include <waypost/regimes.h>
#include <waypost/solve.h>

#include <algorithm>
#include <cassert>
#include <cmath>

namespace waypost {
namespace {

Goal goalOf(const Question& question, const Problem& problem, const Network& required) {
    switch (question.kind) {
        case Question::Kind::Size:
            return {Goal::Kind::Exactly, static_cast<Amount>(question.value) - required.size()};
        case Question::Kind::Budget:
            return {Goal::Kind::AtMost, budgetAmount(question.value, problem) - required.cost};
        case Question::Kind::Penalty:
            return {Goal::Kind::Priced, 0, penaltyRate(question.value, problem.scale())};
        case Question::Kind::Margin:
            return {Goal::Kind::Priced, 0, marginRate(question.value, problem.scale())};
    }
    return {};
}

Answer provenAnswer(const Problem& problem, const Question& question, Network network) {
    const double objective = objectiveOf(problem, question, network);
    return {std::move(network), objective, objective, true};
}

Answer answerOf(const Problem& problem, const Question& question, const Network& required, const Goal& goal,
                const Search& search) {
    Choice choice = search.best();
    Network network{std::move(choice.sites), choice.benefit, required.cost};
    for (const int site : network.sites) network.cost += problem.site(site).cost.value_or(0);
    network.sites.insert(network.sites.end(), required.sites.begin(), required.sites.end());
    std::ranges::sort(network.sites);

    Answer answer = provenAnswer(problem, question, std::move(network));
    if (search.proven()) return answer;
    const double bound = goal.kind == Goal::Kind::Priced ? search.bound() : std::floor(search.bound());
    const double lead = std::max(0.0, bound - goal.objective(choice.benefit, choice.weight));
    answer.bound +=
        lead * problem.benefitValue(1) * (question.kind == Question::Kind::Margin ? question.value : 1);
    answer.proven = false;
    return answer;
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
Answer solveAsScaled(const Problem& problem, const Question& question, const Control& control,
                     const std::function<void(const Answer&)>& improved) {
    if (constrained::isConstrained(problem))
        return constrained::findAnswer(problem, question, control, improved);
    const Network required = problem.evaluate(problem.sitesWith(Status::Required));
    const Goal goal = goalOf(question, problem, required);
    const bool byCost = question.kind == Question::Kind::Budget || question.kind == Question::Kind::Margin;
    if (question.kind == Question::Kind::Margin && question.value == 0) {
        return provenAnswer(problem, question, required);
    }
    if (goal.kind == Goal::Kind::Priced && !problem.hasNegativeLinks()) {
        const Regimes regimes =
            regimesAsScaled(problem, byCost ? RegimeAxis::Margin : RegimeAxis::Penalty, control);
        if (regimes.proven) {
            return provenAnswer(problem, question, regimes.network(regimes.indexAt(question.value)));
        }
    }

    Landscape landscape(problem, byCost ? Weighing::ByCost : Weighing::BySite, control);
    Search search(landscape, goal);
    const auto report = [&] {
        if (improved) improved(answerOf(problem, question, required, goal, search));
    };
    report();
    search.open({}, control);
    if (goal.kind == Goal::Kind::Exactly && !search.proven() && !search.branched()) {
        report();
        approachFromBelow(search, static_cast<int>(goal.capacity), landscape, control);
    }
    report();
    search.run(control, report);
    return answerOf(problem, question, required, goal, search);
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
    checkQuestion(problem, question);
    std::function<void(const Answer&)> report;
    if (improved)
        report = [&](const Answer& answer) { improved(allowForRounding(problem, question, answer)); };
    Answer answer = solveAsScaled(problem, question, control, report);
    assert(!answer.found || problem.allows(answer.network.sites));
    assert(!answer.found || answer.network == problem.evaluate(answer.network.sites));
    assert(!answer.found || answer.bound >= answer.objective);
    return allowForRounding(problem, question, std::move(answer));
}

}  // namespace waypost
