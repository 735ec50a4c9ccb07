#pragma once

#include <QStatusBar>
#include <QTimer>

class QLabel;
class QProgressBar;
class QToolButton;

namespace waypost::ui {

class Planner;

/// What is running, with Stop; what is left unproven, with Continue; and the size and warnings of the study.
class StatusBar : public QStatusBar {
    Q_OBJECT

public:
    explicit StatusBar(Planner& planner, QWidget* parent = nullptr);

    [[nodiscard]] QAction* stopAction() const { return stop_; }
    [[nodiscard]] QAction* continueAction() const { return continue_; }

    /// Shows a line of plain text for a few seconds, beside the running jobs.
    void report(const QString& message);

signals:
    void warningsClicked();

private:
    [[nodiscard]] QToolButton* addButton(QAction* action);
    void followJobs();
    void showJobs();
    void showStudy();
    [[nodiscard]] QString unfinishedText() const;

    Planner& planner_;
    QAction* stop_;
    QAction* continue_;
    QLabel* activity_;
    QProgressBar* progress_;
    QToolButton* stopButton_;
    QToolButton* continueButton_;
    QLabel* message_;
    QLabel* studySize_;
    QToolButton* warnings_;
    QTimer refreshTimer_;
    QTimer messageTimer_;
};

}  // namespace waypost::ui
