#pragma once

#include "ui/jobs/job.h"

#include <QTimer>
#include <QWidget>

#include <waypost/problem.h>

class QLabel;
class QTextBrowser;

namespace waypost::ui {

class Planner;

/// Says why the selected site is in the network or out of it, and lets the planner overrule that.
class SiteInspector : public QWidget {
    Q_OBJECT

public:
    explicit SiteInspector(Planner& planner, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    /// What a forcing was, or is being, solved for.
    struct Subject {
        std::shared_ptr<const Problem> problem;
        int site = -1;
        std::vector<int> network;
        std::optional<Question> priceQuestion;  ///< A budget or a margin; otherwise only the size matters.

        bool operator==(const Subject&) const = default;
    };

    void followPlanner();
    void solveForcing();
    void showSubject();

    Planner& planner_;
    QLabel* name_;
    QWidget* buttons_;
    QTextBrowser* story_;

    Subject subject_;
    QString forcingText_;
    QTimer restTimer_;
    Job forcingJob_;
};

}  // namespace waypost::ui
