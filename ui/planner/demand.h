#pragma once

#include "planning/part.h"
#include "ui/jobs/job.h"

#include <QPointer>

#include <map>

namespace waypost::ui {

class Planner;

/// A view's standing wish for some parts of the results. They are solved one after another on a worker, and
/// again whenever an edit or another plan outdates them; Planner::partsChanged tells of each. Those about the
/// plan wait until the slider rests. Stop and Continue work on them with no more ado.
class Demand {
public:
    explicit Demand(Planner& planner, JobPriority priority = JobPriority::Background);
    ~Demand();
    Demand(const Demand&) = delete;
    Demand& operator=(const Demand&) = delete;

    /// The most urgent first. Asking for the same again costs next to nothing. A hidden view asks for none.
    void set(const Parts& parts);

    [[nodiscard]] bool isRunning() const { return job_.isRunning(); }

private:
    friend class Planner;

    /// How long a search may take: a while at first, and without end once the planner has asked for more.
    enum class Patience { Limited, Unlimited };

    struct Run {
        Part part;
        Results before;
    };

    /// Drops work that is no longer wanted, and starts on what is.
    void update();
    void start(const Part& part);
    [[nodiscard]] bool isReady(const Part& part) const;
    [[nodiscard]] bool isSolving(const Part& part) const;

    [[nodiscard]] bool canImprove() const;

    /// Searches again for those that are not settled.
    void improve(Patience patience);

    QPointer<Planner> planner_;
    JobPriority priority_;
    Parts parts_;  ///< With all that they need, in the order of solving.
    std::optional<Run> run_;
    std::optional<Results> stoppedAt_;
    std::map<std::string, Patience> toImprove_;
    Job job_;
};

}  // namespace waypost::ui
