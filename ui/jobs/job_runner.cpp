#include "ui/jobs/job_runner.h"

#include <QCoreApplication>

#include <waypost/error.h>

#include <algorithm>
#include <thread>

#ifdef Q_OS_LINUX
#include <sys/resource.h>
#endif

namespace waypost::ui {

struct JobRunner::Run {
    const Job* job = nullptr;  ///< Only compared: the job may be gone.
    JobOrder order;
    std::stop_source stop;
    std::thread thread;
    bool wanted = true;

    // Written by the worker, under the runner's lock.
    int done = 0;
    int total = 0;
    JobOrder::Delivery improvement;
    JobOrder::Delivery outcome;
};

namespace {

/// On Linux each thread has its own niceness, which the threads that it starts inherit.
void giveWayToOtherThreads([[maybe_unused]] int niceness) {
#ifdef Q_OS_LINUX
    setpriority(PRIO_PROCESS, 0, getpriority(PRIO_PROCESS, 0) + niceness);
#endif
}

JobOrder::Delivery failureOf(const JobOrder& order, const std::string& message) {
    return [&order, message] {
        if (order.failed) order.failed(QString::fromStdString(message));
    };
}

}  // namespace

JobRunner::JobRunner(QObject* parent) : QObject(parent) {}

JobRunner::~JobRunner() {
    // What the work has captured may own jobs, which then find nothing to cancel.
    const auto runs = std::exchange(runs_, {});
    for (const auto& run : runs) run->stop.request_stop();
    for (const auto& run : runs) {
        if (run->thread.joinable()) run->thread.join();
    }
}

std::vector<JobStatus> JobRunner::statuses() const {
    const std::scoped_lock lock(mutex_);
    std::vector<JobStatus> listed;
    for (const auto& run : runs_) {
        if (!run->wanted || run->order.title.isEmpty()) continue;
        listed.push_back(
            {run->order.title, run->done, run->total, run->order.counted, run->stop.stop_requested()});
    }
    return listed;
}

bool JobRunner::isIdle() const {
    return std::ranges::none_of(runs_, [](const auto& run) { return run->wanted; });
}

void JobRunner::stopAll() {
    for (const auto& run : runs_) {
        if (!run->order.title.isEmpty()) run->stop.request_stop();
    }
    announce();
}

void JobRunner::submit(const Job* job, JobOrder order) {
    cancel(job);
    auto run = std::make_shared<Run>();
    run->job = job;
    run->order = std::move(order);
    runs_.push_back(std::move(run));
    launchWaitingRuns();
    announce();
}

void JobRunner::stop(const Job* job) {
    for (const auto& run : runs_) {
        if (run->job == job) run->stop.request_stop();
    }
    announce();
}

void JobRunner::cancel(const Job* job) {
    if (!isRunning(job)) return;
    for (const auto& run : runs_) {
        if (run->job != job) continue;
        run->wanted = false;
        run->stop.request_stop();
    }
    const auto before = runs_;  // Keeps the work's captures alive until the list is whole again.
    std::erase_if(runs_, [](const auto& run) { return !run->wanted && !run->thread.joinable(); });
    announce();
}

bool JobRunner::isRunning(const Job* job) const {
    return std::ranges::any_of(runs_, [job](const auto& run) { return run->job == job && run->wanted; });
}

void JobRunner::launchWaitingRuns() {
    for (const auto& run : runs_) {
        const auto occupiesJob = [&](const auto& other) {
            return other->job == run->job && other->thread.joinable();
        };
        if (std::ranges::any_of(runs_, occupiesJob)) continue;
        run->thread = std::thread([this, started = run.get()] { execute(*started); });
    }
}

void JobRunner::execute(Run& run) {
    const JobOrder& order = run.order;
    // Searches fill every core, and a frame must not have to share its own with them.
    giveWayToOtherThreads(order.priority == JobPriority::Background ? 18 : 9);

    Control control;
    control.stop = run.stop.get_token();
    control.progress = [&](int done, int total) {
        announce([&] {
            run.done = done;
            run.total = total;
        });
    };
    const auto publish = [&](JobOrder::Delivery improvement) {
        announce([&] { run.improvement.swap(improvement); });
    };

    JobOrder::Delivery outcome;
    try {
        outcome = order.work(control, publish);
    } catch (const Stopped&) {
        outcome = [&order] {
            if (order.stopped) order.stopped();
        };
    } catch (const std::bad_alloc&) {
        outcome = failureOf(
            order,
            tr("There is not enough memory. Close other programs, or use smaller tables.").toStdString());
    } catch (const std::exception& error) {
        outcome = failureOf(order, error.what());
    }
    announce([&] { run.outcome = std::move(outcome); });
}

void JobRunner::announce(const std::function<void()>& change) {
    const std::scoped_lock lock(mutex_);
    if (change) change();
    if (!std::exchange(wakePosted_, true)) QCoreApplication::postEvent(this, new QEvent(QEvent::User));
}

void JobRunner::customEvent(QEvent* /*event*/) {
    {
        const std::scoped_lock lock(mutex_);
        wakePosted_ = false;
    }
    // A receiver may start and cancel jobs, open a dialog with its own event loop, or close the window.
    const QPointer<JobRunner> alive(this);
    for (const auto& run : std::vector(runs_)) {
        deliver(run);
        if (!alive) return;
    }
    emit statusesChanged();
}

void JobRunner::deliver(const std::shared_ptr<Run>& run) {
    std::unique_lock lock(mutex_);
    const JobOrder::Delivery improvement = std::exchange(run->improvement, {});
    const JobOrder::Delivery outcome = std::exchange(run->outcome, {});
    lock.unlock();

    if (!outcome) {
        if (improvement && run->wanted) improvement();
        return;
    }
    run->thread.join();
    std::erase(runs_, run);
    launchWaitingRuns();
    announce();  // Lets the other runs be delivered even if this receiver blocks in a dialog.
    if (run->wanted) outcome();
}

}  // namespace waypost::ui
