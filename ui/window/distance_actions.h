#pragma once

#include "ui/jobs/job.h"

#include <QAction>

namespace waypost::io {
struct ImportAttempt;
struct TableRequest;
}  // namespace waypost::io

namespace waypost::ui {

class Planner;

/// Gives the study a table of road distances or travel times, or takes it away. Each is one undo step.
class DistanceActions : public QObject {
    Q_OBJECT

public:
    DistanceActions(Planner& planner, QWidget* window);

    [[nodiscard]] QAction* importAction() const { return import_; }
    [[nodiscard]] QAction* removeAction() const { return remove_; }

signals:
    /// For the status bar.
    void reported(const QString& message);

private:
    void read(const io::TableRequest& request);
    void take(const io::TableRequest& request, const io::ImportAttempt& attempt);
    void askToSettle(const io::TableRequest& request, const io::ImportAttempt& attempt);
    void removeTable();

    Planner& planner_;
    QWidget* window_;
    QAction* import_;
    QAction* remove_;
    Job job_;
};

}  // namespace waypost::ui
