#include "solve/constrained/answers.h"

#include "solve/constrained/conflict.h"
#include "solve/questions/goals.h"

#include <algorithm>
#include <cmath>

namespace waypost::constrained {

Program programOf(const Problem& problem, const Question& question) {
    Program program(problem);
    switch (question.kind) {
        case Question::Kind::Size:
            program.stages = {{Stage::Limit::Size, static_cast<Amount>(question.value)}};
            break;
        case Question::Kind::Budget:
            program.stages = {{Stage::Limit::Budget, budgetAmount(question.value, problem)}};
            break;
        case Question::Kind::Penalty:
            program.objective = {penaltyRate(question.value, problem.scale()), false, true};
            break;
        case Question::Kind::Margin:
            program.objective = {marginRate(question.value, problem.scale()), true, true};
            break;
    }
    return program;
}

Answer answerWithoutRules(const Problem& problem, const Question& question, const Control& control) {
    // The search reports after each of its rounds, so counting those ends it at the same point every time.
    constexpr int mostReports = 5;
    std::stop_source source;
    const std::stop_callback forward(control.stop, [&] { source.request_stop(); });
    int reports = 0;
    return solve(problem.withoutRules(), question, {source.get_token(), control.deadline, control.threads},
                 [&](const Answer&) {
                     if (++reports == mostReports) source.request_stop();
                 });
}

double boundAsValue(const Problem& problem, const Question& question, const Answer& answer) {
    const double unit = unitOfObjective(problem, question);
    const Network& network = answer.network;
    const double lastDigit = std::abs(answer.objective) * 0x1p-51;
    const double lead = answer.proven ? 0 : (answer.bound - answer.objective + lastDigit) / unit + 1;
    if (question.kind == Question::Kind::Size || question.kind == Question::Kind::Budget) {
        return static_cast<double>(network.benefit) + lead;
    }
    if (question.kind == Question::Kind::Margin && question.value == 0)
        return -static_cast<double>(network.cost);
    const double paid =
        question.kind == Question::Kind::Penalty
            ? penaltyRate(question.value, problem.scale()).value() * network.size()
            : marginRate(question.value, problem.scale()).value() * static_cast<double>(network.cost);
    return static_cast<double>(network.benefit) - paid * (1 - 1e-14) + lead + 1;
}

Answer answerOf(const Program& program, const Question& question, const TreeSearch& search) {
    const double unit = unitOfObjective(program.problem, question);
    const std::optional<Solution>& best = search.best();
    if (!best) return {.bound = search.bound() * unit, .found = false};

    Network network{program.sitesOf(best->openings, 0), best->benefits.front(), best->cost};
    const double objective = objectiveOf(program.problem, question, network);
    if (search.proven()) return {std::move(network), objective, objective, true};
    const bool priced = program.stages.front().limit == Stage::Limit::None;
    const double bound = priced ? search.bound() + 1 : std::floor(search.bound());
    return {std::move(network), objective, objective + std::max(0.0, bound - best->value) * unit};
}

Answer findAnswer(std::optional<OpenTree>& open, const Problem& problem, const Question& question,
                  const Control& control, const std::function<void(const Answer&)>& improved) {
    bool isWorthKeeping = true;
    if (!open) {
        std::optional<Answer> unruled;
        if (!problem.hasReach()) {
            unruled = answerWithoutRules(problem, question, control);
            if (unruled->proven && problem.allows(unruled->network.sites)) return *unruled;
        }
        isWorthKeeping = !control.shouldStop();
        const auto program = std::make_shared<const Program>(programOf(problem, question));
        open.emplace(OpenTree{program, TreeSearch(*program)});
        if (unruled) {
            open->search.limitTo(boundAsValue(problem, question, *unruled));
            open->search.suggest(program->openingsOf(unruled->network.sites));
        }
    }

    const Program& program = *open->program;
    TreeSearch& search = open->search;
    search.run(control, TreeSearch::unlimited, [&] {
        if (improved && search.best()) improved(answerOf(program, question, search));
    });
    if (search.proven() && !search.best()) throw conflictOf(program, control);
    Answer answer = answerOf(program, question, search);
    if (search.finished() || !isWorthKeeping) open.reset();
    return answer;
}

}  // namespace waypost::constrained
