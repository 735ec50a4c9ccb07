#pragma once

#include "ui/jobs/job.h"
#include "ui/map/map_scene.h"

#include <QObject>

#include <waypost/frontier.h>
#include <waypost/solve.h>

#include <atomic>

namespace waypost::ui {

class Planner;

/// Another scenario, solved over the same tables as the planner's results.
struct ScenarioResult {
    std::shared_ptr<const Problem> problem;  ///< Null until the first results.
    MapScene scene;
    std::shared_ptr<const Frontier> frontier;  ///< When it is compared size by size.
    std::optional<Answer> answer;              ///< When it is asked its own question.
    QString error;
};

/// Solves the scenario on one side of a comparison.
class ScenarioSolver : public QObject {
    Q_OBJECT

public:
    explicit ScenarioSolver(Planner& planner);

    /// Answers the scenario's question or, when it has none, finds its frontier, `k` first. Asking for the
    /// same again costs nothing. `scene` lends its places.
    void request(const Scenario& scenario, int k, const MapScene& scene);

    /// Stops, and starts again at the next request.
    void pause();
    void forget();

    [[nodiscard]] const ScenarioResult& result() const { return result_; }

signals:
    void changed();

private:
    Planner& planner_;
    std::optional<Scenario> scenario_;
    ScenarioResult result_;
    bool finished_ = false;
    std::shared_ptr<std::atomic<int>> focus_ = std::make_shared<std::atomic<int>>(0);
    Job job_;
};

}  // namespace waypost::ui
