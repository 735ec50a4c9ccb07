#include "ui/plan/scene_feed.h"

#include "ui/planner/planner.h"

namespace waypost::ui {

SceneFeed& SceneFeed::of(Planner& planner) {
    auto* feed = planner.findChild<SceneFeed*>(QString(), Qt::FindDirectChildrenOnly);
    return feed ? *feed : *new SceneFeed(planner);
}

SceneFeed::SceneFeed(Planner& planner) : QObject(&planner), planner_(planner), job_(planner.runner()) {
    // Another study must never be drawn on this one's map, however briefly.
    connect(&planner, &Planner::resultsChanged, this, [this] {
        if (planner_.results().isEmpty()) request();
    });
}

void SceneFeed::request() {
    const Results& results = planner_.results();
    if (std::exchange(awaitedProblem_, results.problem) == results.problem) return;

    const auto take = [this, study = results.study, problem = results.problem](const MapScene& scene,
                                                                               const QString& error) {
        scene_ = scene;
        error_ = error;
        study_ = study;
        problem_ = problem;
        emit changed();
    };
    if (results.isEmpty()) {
        job_.cancel();
        return take(MapScene(), {});
    }
    job_.start<MapScene>({
        .work =
            [study = results.study, problem = results.problem, earlier = scene_](const auto& job) {
                return makeMapScene(*study, study->scenario().assumptions, *problem, earlier, job.stop());
            },
        .done = [take](const MapScene& scene) { take(scene, {}); },
        .failed = [take](const QString& message) { take(MapScene(), message); },
    });
}

bool SceneFeed::isCurrent() const {
    return problem_ == planner_.results().problem;
}

std::optional<int> SceneFeed::documentSite(int sceneSite) const {
    if (sceneSite < 0 || !study_) return {};
    return planner_.document().study().findSite(study_->sites.at(sceneSite).id);
}

}  // namespace waypost::ui
