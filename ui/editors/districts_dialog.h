#pragma once

#include "ui/jobs/job.h"

#include <QDialog>

#include <waypost/study.h>

#include <memory>

class QComboBox;
class QLabel;
class QPushButton;

namespace waypost::ui {

class Document;

/// Asks where each town's mail goes, and merges the tables into fixed districts as one undo step.
class DistrictsDialog : public QDialog {
    Q_OBJECT

public:
    DistrictsDialog(Document& document, JobRunner& runner, QWidget* parent);

    void accept() override;

private:
    /// Merges a copy on a worker, and says what comes of it.
    void tryChoice();

    Document& document_;
    QComboBox* target_;
    QLabel* outcome_;
    QPushButton* ok_;
    std::shared_ptr<const Study> merged_;
    Job job_;
};

}  // namespace waypost::ui
