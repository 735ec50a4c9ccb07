#pragma once

#include "ui/jobs/job.h"
#include "ui/report/pages.h"
#include "ui/report/sections/sections.h"

#include <QTimer>

namespace waypost::ui {

/// Keeps a report's pages in step with its options, without ever holding up the interface thread.
///
/// It solves what is missing on a worker, records the charts here one at a time, and lays the pages out on a
/// worker again. Each step is repeated only when the options call for it.
class ReportBuilder : public QObject {
    Q_OBJECT

public:
    ReportBuilder(JobRunner& runner, ReportRequest request, QObject* parent = nullptr);

    void setOptions(const ReportOptions& options);

    /// For the present options; null while they are being made, and after a failure.
    [[nodiscard]] const std::shared_ptr<const Pages>& pages() const { return pages_; }

    [[nodiscard]] bool isSolving() const { return solveJob_.isRunning(); }

    /// Goes on with the best found so far.
    void stopSolving() { solveJob_.stop(); }

    /// Ends all work, until the options are set again.
    void cancel();

signals:
    /// pages() or isSolving() may have changed.
    void changed();
    void failed(const QString& message);

private:
    void takeNextStep();

    ReportOptions options_;
    std::shared_ptr<const ReportRequest> data_;
    ReportCharts charts_;
    std::shared_ptr<const Pages> pages_;
    QTimer nextStep_;
    Job solveJob_;
    Job composeJob_;
};

}  // namespace waypost::ui
