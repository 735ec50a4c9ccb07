#pragma once

#include "ui/jobs/job.h"

#include <QObject>

#include <memory>
#include <mutex>
#include <vector>

namespace waypost::ui {

struct JobStatus {
    QString title;
    int done = 0;
    int total = 0;  ///< Zero when it is not known.
    bool counted = false;
    bool stopping = false;
};

/// Runs the work of all the jobs of a window, each on a thread of its own, so that a long proof never holds
/// up a save or a quick solve. Everything here is called on the interface thread; see Job for how to use it.
class JobRunner : public QObject {
    Q_OBJECT

public:
    explicit JobRunner(QObject* parent = nullptr);

    /// Stops all work and waits for it. Nothing more is delivered.
    ~JobRunner() override;

    /// The running jobs that have a title, the oldest first.
    [[nodiscard]] std::vector<JobStatus> statuses() const;

    /// Whether no job is waiting for a result.
    [[nodiscard]] bool isIdle() const;

    /// The Stop button: Job::stop for every job that has a title.
    void stopAll();

signals:
    /// A job has begun, advanced or ended. Follows from the event loop, once for a burst of changes.
    void statusesChanged();

protected:
    void customEvent(QEvent* event) override;

private:
    friend class Job;
    struct Run;

    void submit(const Job* job, JobOrder order);
    void stop(const Job* job);
    void cancel(const Job* job);
    [[nodiscard]] bool isRunning(const Job* job) const;

    void launchWaitingRuns();
    void execute(Run& run);
    void deliver(const std::shared_ptr<Run>& run);

    /// Makes `change` under the lock, from any thread, and wakes the interface thread to look at the runs.
    void announce(const std::function<void()>& change = {});

    std::vector<std::shared_ptr<Run>> runs_;
    mutable std::mutex mutex_;
    bool wakePosted_ = false;
};

}  // namespace waypost::ui
