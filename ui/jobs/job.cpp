#include "ui/jobs/job.h"

#include "ui/jobs/job_runner.h"

namespace waypost::ui {

Job::Job(JobRunner& runner) : runner_(&runner) {}

Job::~Job() {
    cancel();
}

void Job::stop() {
    if (auto* runner = qobject_cast<JobRunner*>(runner_)) runner->stop(this);
}

void Job::cancel() {
    if (auto* runner = qobject_cast<JobRunner*>(runner_)) runner->cancel(this);
}

bool Job::isRunning() const {
    const auto* runner = qobject_cast<const JobRunner*>(runner_);
    return runner && runner->isRunning(this);
}

void Job::submit(JobOrder order) {
    if (auto* runner = qobject_cast<JobRunner*>(runner_)) runner->submit(this, std::move(order));
}

}  // namespace waypost::ui
