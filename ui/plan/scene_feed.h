#pragma once

#include "ui/jobs/job.h"
#include "ui/map/map_scene.h"

#include <QObject>

namespace waypost::ui {

class Planner;

/// The map scene of the planner's results. All the views share it, so it is made once, and a layout of sites
/// without positions is the same in each.
class SceneFeed : public QObject {
    Q_OBJECT

public:
    [[nodiscard]] static SceneFeed& of(Planner& planner);

    /// Has the scene of the present results made, once. A view calls this while it is shown.
    void request();

    [[nodiscard]] const MapScene& scene() const { return scene_; }

    /// Whether the scene belongs to the planner's results.
    [[nodiscard]] bool isCurrent() const;

    /// Why the scene is empty, if making it failed.
    [[nodiscard]] const QString& error() const { return error_; }

    /// A site of the scene as the document numbers it.
    [[nodiscard]] std::optional<int> documentSite(int sceneSite) const;

signals:
    void changed();

private:
    explicit SceneFeed(Planner& planner);

    Planner& planner_;
    MapScene scene_;
    std::shared_ptr<const Study> study_;
    std::shared_ptr<const Problem> problem_;
    std::shared_ptr<const Problem> awaitedProblem_;
    QString error_;
    Job job_;
};

}  // namespace waypost::ui
