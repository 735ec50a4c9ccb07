#include "ui/report/report_builder.h"

namespace waypost::ui {

ReportBuilder::ReportBuilder(JobRunner& runner, ReportRequest request, QObject* parent)
    : QObject(parent),
      data_(std::make_shared<ReportRequest>(std::move(request))),
      solveJob_(runner),
      composeJob_(runner) {
    nextStep_.setSingleShot(true);
    connect(&nextStep_, &QTimer::timeout, this, &ReportBuilder::takeNextStep);
}

void ReportBuilder::setOptions(const ReportOptions& options) {
    if (options.paper != options_.paper) charts_.clear();
    // Leaving a section out is how a planner says that she will not wait for it.
    if (options.sections != options_.sections) solveJob_.cancel();
    options_ = options;
    pages_.reset();
    composeJob_.cancel();
    nextStep_.start();
    emit changed();
}

void ReportBuilder::cancel() {
    nextStep_.stop();
    solveJob_.cancel();
    composeJob_.cancel();
}

void ReportBuilder::takeNextStep() {
    if (solveJob_.isRunning()) return;
    const auto fail = [this](const QString& message) { emit failed(message); };
    if (!data_->covers(options_.sections)) {
        solveJob_.start<ReportRequest>({
            .title = tr("Solving for the report"),
            .work = [data = data_, sections = options_.sections](
                        const auto& job) { return completeReport(*data, sections, job.control); },
            .done =
                [this](ReportRequest data) {
                    data_ = std::make_shared<ReportRequest>(std::move(data));
                    charts_.clear();
                    nextStep_.start();
                    emit changed();
                },
            .failed = fail,
            .stopped = [fail] { fail(tr("Stopped before there was anything to report.")); },
        });
        emit changed();
        return;
    }
    if (recordNextChart(charts_, data_->results, options_)) return nextStep_.start();
    composeJob_.start<Pages>({
        .work = [data = data_, charts = charts_, options = options_](
                    const auto& job) { return composeReport(*data, charts, options, job.stop()); },
        .done =
            [this](Pages pages) {
                pages_ = std::make_shared<Pages>(std::move(pages));
                emit changed();
            },
        .failed = fail,
    });
}

}  // namespace waypost::ui
