#pragma once

#include "solve/analysis/explain.h"
#include "ui/planner/demand.h"

#include <QWidget>

class QLabel;
class QTextBrowser;

namespace waypost::ui {

/// Says why the selected site is in the network or out of it, and lets the planner overrule that.
class SiteInspector : public QWidget {
    Q_OBJECT

public:
    explicit SiteInspector(Planner& planner, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    /// What the story on screen was told from.
    struct Subject {
        int site = -1;
        std::vector<int> network;
        Question::Kind kind = Question::Kind::Penalty;
        Shared<Problem> problem;
        Shared<Regimes> regimes;
        Shared<std::optional<Forcing>> forcing;
        QString failure;

        bool operator==(const Subject&) const = default;
    };

    void followPlanner();
    void showSubject();

    Planner& planner_;
    QLabel* name_;
    QWidget* buttons_;
    QTextBrowser* story_;

    Subject subject_;
    Demand demand_;
    QColor hintColour_;  ///< Invalid unless the hint is shown in place of a site.
};

}  // namespace waypost::ui
