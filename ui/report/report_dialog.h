#pragma once

#include "ui/jobs/job.h"
#include "ui/report/pages.h"
#include "ui/report/report_request.h"

#include <QDialog>

class QLabel;
class QProgressBar;

namespace waypost::ui {

class ReportBuilder;
class ReportForm;
class ReportPreview;

/// Previews the report while the planner chooses its sections, title, author and paper, then saves or prints
/// it. It shows its own progress and errors, remembers the choices, and closes once the report is saved or
/// printed.
class ReportDialog : public QDialog {
    Q_OBJECT

public:
    ReportDialog(JobRunner& runner, ReportRequest request, QWidget* parent = nullptr);

    /// As after choosing a file in the dialog that "Save PDF" opens.
    void save(const QString& path);

    void done(int result) override;

signals:
    void saved(const QString& path);

private:
    using Output = std::function<void(const Pages&, const Control&)>;

    void askToSave();
    void askToPrint();

    /// Runs `output` on a worker thread as soon as the pages are up to date. `path` is empty for a printer.
    void send(Output output, const QString& path);
    void sendIfReady();
    void showProgress();
    void showError(const QString& message);

    ReportForm* form_;
    ReportPreview* preview_;
    ReportBuilder* builder_;
    QLabel* status_;
    QProgressBar* progress_;
    QPushButton* stop_;
    Job outputJob_;
    Output waitingOutput_;
    QString outputPath_;
    QString error_;
};

}  // namespace waypost::ui
