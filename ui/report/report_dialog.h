#pragma once

#include "ui/report/report_request.h"

#include <QDialog>

namespace waypost::ui {

class JobRunner;

/// Previews the report while the planner chooses its sections, title, author and paper, then saves or prints
/// it. It shows its own progress and errors, remembers the choices, and closes once the report is saved or
/// printed.
class ReportDialog : public QDialog {
    Q_OBJECT

public:
    ReportDialog(JobRunner& runner, ReportRequest request, QWidget* parent = nullptr);

signals:
    void saved(const QString& path);
};

}  // namespace waypost::ui
