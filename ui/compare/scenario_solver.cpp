#include "ui/compare/scenario_solver.h"

#include "ui/planner/planner.h"

namespace waypost::ui {
namespace {

ScenarioResult solveScenario(const Study& study, const Scenario& scenario, const MapScene& earlier,
                             const std::atomic<int>& focus, const JobContext<ScenarioResult>& job) {
    constexpr double secondsForScenario = 30;
    ScenarioResult result;
    result.problem = std::make_shared<Problem>(makeProblem(study, scenario.assumptions, job.stop()));
    result.scene = makeMapScene(study, scenario.assumptions, *result.problem, earlier, job.stop());
    const Control control = job.control.limitedTo(secondsForScenario);
    if (scenario.question) {
        const auto publish = [&](const Answer& answer) {
            job.publish({result.problem, result.scene, nullptr, answer});
        };
        result.answer = solve(*result.problem, *scenario.question, control, publish);
    } else {
        const auto publish = [&](const Frontier& frontier) {
            job.publish({result.problem, result.scene, std::make_shared<Frontier>(frontier)});
        };
        result.frontier = std::make_shared<Frontier>(
            findFrontier(*result.problem, control, {[&] { return focus.load(); }, publish}));
    }
    return result;
}

}  // namespace

ScenarioSolver::ScenarioSolver(Planner& planner) : planner_(planner), job_(planner.runner()) {}

void ScenarioSolver::request(const Scenario& scenario, int k, const MapScene& scene) {
    focus_->store(k);
    if (scenario_ != scenario) forget();
    if (finished_ || job_.isRunning()) return;
    scenario_ = scenario;

    const auto take = [this](const ScenarioResult& result) {
        result_ = result;
        finished_ = !job_.isRunning();
        emit changed();
    };
    job_.start<ScenarioResult>({
        .title = tr("Solving scenario “%1”").arg(QString::fromStdString(scenario.name)),
        .work = [study = planner_.results().study, scenario, scene, focus = focus_](
                    const auto& job) { return solveScenario(*study, scenario, scene, *focus, job); },
        .done = take,
        .failed = [take](const QString& message) { take({.error = message}); },
        .stopped =
            [take] { take({.error = tr("Solving was stopped. Choose the scenario again to go on.")}); },
        .improved = take,
        .priority = JobPriority::Background,
    });
}

void ScenarioSolver::pause() {
    job_.cancel();
}

void ScenarioSolver::forget() {
    job_.cancel();
    scenario_.reset();
    result_ = {};
    finished_ = false;
}

}  // namespace waypost::ui
