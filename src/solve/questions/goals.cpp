#include "solve/questions/goals.h"

#include <algorithm>
#include <cmath>

namespace waypost {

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

Weighing weighingOf(const Question& question) {
    const bool byCost = question.kind == Question::Kind::Budget || question.kind == Question::Kind::Margin;
    return byCost ? Weighing::ByCost : Weighing::BySite;
}

double unitOfObjective(const Problem& problem, const Question& question) {
    if (question.kind != Question::Kind::Margin) return problem.benefitValue(1);
    return question.value > 0 ? question.value * problem.benefitValue(1) : problem.costValue(1);
}

Answer answerOfChoice(const Problem& problem, const Question& question, const Network& required,
                      const Goal& goal, Choice choice, std::optional<double> bound) {
    Network network{std::move(choice.sites), choice.benefit, required.cost};
    for (const int site : network.sites) network.cost += problem.site(site).cost.value_or(0);
    network.sites.insert(network.sites.end(), required.sites.begin(), required.sites.end());
    std::ranges::sort(network.sites);

    Answer answer = provenAnswer(problem, question, std::move(network));
    if (!bound) return answer;
    const double most = goal.kind == Goal::Kind::Priced ? *bound : std::floor(*bound);
    const double lead = std::max(0.0, most - goal.objective(choice.benefit, choice.weight));
    answer.bound += lead * unitOfObjective(problem, question);
    answer.proven = false;
    return answer;
}

}  // namespace waypost
