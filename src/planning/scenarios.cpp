#include "planning/scenarios.h"

#include "io/exports/csv.h"
#include "io/exports/keys.h"
#include "planning/deadline.h"

#include <algorithm>

namespace waypost {
namespace {

using ScenarioOutcomes = std::vector<ScenarioOutcome>;

PartTerms scenarioTerms(const std::string& what, const std::string& name) {
    return {
        .key = what + " of scenario " + name,
        .activity = Planning::tr("Solving scenario “%1”").arg(QString::fromStdString(name)),
        .applies = [name](const Results& results) { return findScenario(*results.study, name) != nullptr; },
        .sameInputs =
            [name](const Results& then, const Results& now) {
                const Scenario* before = findScenario(*then.study, name);
                const Scenario* after = findScenario(*now.study, name);
                return before && after && (before == after || before->assumptions == after->assumptions);
            }};
}

/// The current scenario's question is that of the results, whatever the study says.
bool haveSameScenarios(const Results& then, const Results& now) {
    if (then.study == now.study) return true;
    std::vector<Scenario> before = then.study->scenarios;
    before[then.study->currentScenario].question = now.study->scenario().question;
    return before == now.study->scenarios;
}

ScenarioOutcomes questionsToAsk(const Results& results) {
    ScenarioOutcomes outcomes;
    for (const Scenario& scenario : results.study->scenarios) {
        const auto ask = [&](const Question& question, bool onEqualTerms) {
            outcomes.push_back({scenario.name, scenario.assumptions.measure, question, onEqualTerms});
        };
        if (&scenario == &results.study->scenario()) {
            ask(results.question, true);
            continue;
        }
        const Question equal = equalTerms(results, scenario);
        const Question own = scenario.question.value_or(equal);
        const bool asksOther = own != equal && own != results.question;
        if (!asksOther || scenario.assumptions != results.assumptions()) ask(equal, true);
        if (asksOther) ask(own, false);
    }
    return outcomes;
}

void takeAnswer(ScenarioOutcome& outcome, const Answer& answer, const Problem& own, const Problem& current) {
    outcome.status = statusOf(answer.found, answer.proven);
    if (!answer.found) return;
    outcome.gap = answer.gap();
    outcome.ownBenefit = own.benefitValue(answer.network.benefit);
    outcome.network = current.evaluate(answer.network.sites);
}

ScenarioOutcomes solveScenarios(const Results& results, const Control& control,
                                const Improved<ScenarioOutcomes>& /*improved*/) {
    ScenarioOutcomes outcomes = questionsToAsk(results);
    const std::string& current = results.study->scenario().name;
    Parts answers;
    for (const ScenarioOutcome& outcome : outcomes) {
        if (outcome.name != current) answers.push_back(scenarioAnswerPart(outcome.name, outcome.question));
    }
    Results solved = results;
    complete(solved, answers, control);

    for (ScenarioOutcome& outcome : outcomes) {
        const PartOf<Answer> part = scenarioAnswerPart(outcome.name, outcome.question);
        if (outcome.name == current) {
            takeAnswer(outcome, results.answer.value(), *results.problem, *results.problem);
        } else if (const Failure* failure = part.failureIn(solved)) {
            outcome.status = failure->stopped ? PlanStatus::Unknown : PlanStatus::NoAnswer;
            outcome.refusal = failure->message;
        } else {
            takeAnswer(outcome, *part.in(solved), *scenarioProblemPart(outcome.name).in(solved),
                       *results.problem);
        }
    }
    return outcomes;
}

}  // namespace

const Scenario* findScenario(const Study& study, const std::string& name) {
    const auto found = std::ranges::find(study.scenarios, name, &Scenario::name);
    return found == study.scenarios.end() ? nullptr : &*found;
}

bool valuesAlike(Assumptions first, const Assumptions& second) {
    first.statuses = second.statuses;
    first.rules = second.rules;
    return first == second;
}

Question equalTerms(const Results& results, const Scenario& scenario) {
    const Question& asked = results.question;
    const bool carriesOver = asked.kind == Question::Kind::Margin
                                 ? scenario.assumptions.measure == results.assumptions().measure
                                 : asked.kind != Question::Kind::Penalty;
    if (carriesOver || !results.answer) return asked;
    const Network& plan = results.answer->network;
    if (asked.kind == Question::Kind::Margin)
        return {Question::Kind::Budget, results.problem->costValue(plan.cost)};
    return {Question::Kind::Size, static_cast<double>(plan.size())};
}

PartOf<Problem> scenarioProblemPart(const std::string& name) {
    return {scenarioTerms("problem", name),
            {.solve = [name](const Results& results, const Control& control, const auto&) {
                return makeProblem(*results.study, findScenario(*results.study, name)->assumptions,
                                   DeadlineStop(control).token());
            }}};
}

PartOf<Frontier> scenarioFrontierPart(const std::string& name, const std::function<int()>& focus) {
    PartTerms terms = scenarioTerms("frontier", name);
    terms.seconds = 30;
    terms.needs = {scenarioProblemPart(name)};
    return {std::move(terms),
            {.solve =
                 [name, focus](const Results& results, const Control& control,
                               const Improved<Frontier>& improved) {
                     return findFrontier(*scenarioProblemPart(name).in(results), control, {focus, improved});
                 },
             .isSettled = [](const Frontier& frontier) { return isSettled(frontier); }}};
}

PartOf<Answer> scenarioAnswerPart(const std::string& name, const Question& question) {
    std::string asked = io::keyOf(question.kind) + ' ';
    io::appendNumber(asked, question.value);
    PartTerms terms = scenarioTerms(asked, name);
    terms.basis = Basis::Plan;
    terms.seconds = 10;
    terms.needs = {scenarioProblemPart(name)};
    return {std::move(terms),
            {.solve =
                 [name, question](const Results& results, const Control& control,
                                  const Improved<Answer>& improved) {
                     return solve(*scenarioProblemPart(name).in(results), question, control, improved);
                 },
             .isSettled = [](const Answer& answer) { return isSettled(answer); }}};
}

PartOf<ScenarioOutcomes> scenariosPart() {
    const auto isDecided = [](const ScenarioOutcome& outcome) {
        return outcome.status == PlanStatus::Optimal || outcome.status == PlanStatus::NoAnswer;
    };
    return {{.key = "scenarios",
             .activity = Planning::tr("Solving the scenarios"),
             .basis = Basis::Plan,
             .seconds = 15,
             .applies = [](const Results& results) { return results.study->scenarios.size() > 1; },
             .sameInputs =
                 [](const Results& then, const Results& now) {
                     return then.status() == now.status() && haveSameScenarios(then, now);
                 }},
            {.solve = solveScenarios, .isSettled = [isDecided](const ScenarioOutcomes& outcomes) {
                 return std::ranges::all_of(outcomes, isDecided);
             }}};
}

}  // namespace waypost
