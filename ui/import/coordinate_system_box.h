#pragma once

#include "ui/jobs/job_runner.h"

#include <QLineEdit>

class QStandardItemModel;

namespace waypost::ui {

/// Takes a coordinate system's code, or searches for one by its name or its country as the planner types.
class CoordinateSystemBox : public QLineEdit {
    Q_OBJECT

public:
    explicit CoordinateSystemBox(QWidget* parent);

    /// `given` is what the planner chose, and `otherwise` what holds if she clears it.
    void showSystem(const QString& given, const QString& otherwise);

signals:
    /// Empty to go by the file again.
    void chosen(const QString& code);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void search();
    void choose(const QString& code);

    QStandardItemModel* found_;
    QCompleter* completer_;
    JobRunner runner_;
    Job searching_{runner_};
};

}  // namespace waypost::ui
