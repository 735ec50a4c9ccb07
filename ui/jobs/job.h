#pragma once

#include <QPointer>
#include <QString>

#include <waypost/control.h>

#include <functional>
#include <memory>
#include <utility>

namespace waypost::ui {

class JobRunner;
struct JobOrder;

/// Work that may take long gives way to the interface and to the other jobs.
enum class JobPriority { Normal, Background };

/// What the work sees on its own thread.
template <class Result>
struct JobContext {
    /// Holds the stop token and reports progress; solvers take it as it is.
    Control control;

    /// Hands a result on the way to JobRequest::improved. Only the newest one is delivered.
    std::function<void(Result)> publish;

    [[nodiscard]] const std::stop_token& stop() const { return control.stop; }

    /// Any unit will do, and a total of zero means that it is not known.
    void progress(int done, int total) const { control.progress(done, total); }

    /// For work that reports the share that is done, from 0 to 1.
    [[nodiscard]] std::function<void(double)> shareProgress() const {
        return [report = control.progress](double share) { report(static_cast<int>(share * 1000), 1000); };
    }
};

/// `work` runs on a worker thread, so it captures values and never its owner. The other functions are
/// optional. They run on the interface thread, and only while this is its job's newest request.
template <class Result>
struct JobRequest {
    QString title;  ///< For the status bar, such as "Proving sizes". Without one the job is not listed.
    std::function<Result(const JobContext<Result>&)> work;
    std::function<void(Result)> done;
    std::function<void(const QString& message)> failed;  ///< The work threw. The message is plain text.
    std::function<void()> stopped;                       ///< The work threw waypost::Stopped.
    std::function<void(Result)> improved;
    JobPriority priority = JobPriority::Normal;
    bool counted =
        false;  ///< Its progress counts things that the planner knows: "Proving sizes: 180 of 200".
};

/// One kind of work that its owner asks for again and again, of which the newest request wins.
///
///     job_.start<Frontier>({
///         .title = tr("Proving sizes"),
///         .work = [problem](const auto& job) { return findFrontier(problem, job.control); },
///         .done = [this](const Frontier& frontier) { show(frontier); },
///     });
///
/// A job's requests never overlap: a new one stops the one before, and begins when that has returned.
/// Destroying a job cancels it without waiting, and is safe even after its runner has gone.
class Job {
public:
    explicit Job(JobRunner& runner);
    ~Job();
    Job(const Job&) = delete;
    Job& operator=(const Job&) = delete;

    template <class Result>
    void start(JobRequest<Result> request);

    /// Asks the work to end. What it returns, its best so far, is still delivered.
    void stop();

    /// Asks the work to end, and delivers nothing more.
    void cancel();

    /// From start until just before `done`, `failed` or `stopped` is called.
    [[nodiscard]] bool isRunning() const;

private:
    void submit(JobOrder order);

    QPointer<QObject> runner_;
};

/// A request without its result's type. A delivery is a result bound to the function that takes it.
struct JobOrder {
    using Delivery = std::function<void()>;
    using Work = std::function<Delivery(const Control&, const std::function<void(Delivery)>& publish)>;

    QString title;
    Work work;
    std::function<void(const QString&)> failed;
    std::function<void()> stopped;
    JobPriority priority = JobPriority::Normal;
    bool counted = false;
};

template <class Result>
void Job::start(JobRequest<Result> request) {
    using Receiver = std::shared_ptr<const std::function<void(Result)>>;
    const auto bind = [](const Receiver& receiver, Result result) -> JobOrder::Delivery {
        return [receiver, held = std::make_shared<Result>(std::move(result))] {
            if (*receiver) (*receiver)(std::move(*held));
        };
    };
    const Receiver done = std::make_shared<std::function<void(Result)>>(std::move(request.done));
    const Receiver improved = std::make_shared<std::function<void(Result)>>(std::move(request.improved));

    auto work = [bind, done, improved, run = std::move(request.work)](const Control& control,
                                                                      const auto& publish) {
        const auto publishResult = [&](Result result) { publish(bind(improved, std::move(result))); };
        return bind(done, run(JobContext<Result>{control, publishResult}));
    };
    submit({std::move(request.title), std::move(work), std::move(request.failed), std::move(request.stopped),
            request.priority, request.counted});
}

}  // namespace waypost::ui
