#pragma once

#include "ui/planner/demand.h"

#include <QWidget>

class QLabel;
class QMenu;
class QPushButton;

namespace waypost::ui {

class CardList;
class GroupPanel;
class RuleCard;

/// The current scenario's rules, each with a switch and its price, over the table of groups. Prices are
/// worked out only while it is shown.
class RulesPanel : public QWidget {
    Q_OBJECT

public:
    explicit RulesPanel(Planner& planner, QWidget* parent = nullptr);

    [[nodiscard]] GroupPanel& groups() const { return *groups_; }

    /// Has an item for each kind of rule.
    [[nodiscard]] QMenu* addMenu() const { return addMenu_; }

    /// Whether a rule that is switched on has a fault, or leaves the question without an answer.
    [[nodiscard]] bool hasTrouble() const;

signals:
    /// A rule has been added, or has just become unusable, so the planner should see this panel.
    void attentionWanted();

    /// The sites are numbered as in the planner's results.
    void compareAsked(const QString& name, const std::vector<int>& sites);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void fillAddMenu();
    [[nodiscard]] RuleCard* makeCard(int index);

    /// Changes the rule at `index`, or without one adds a rule.
    void openDialog(const Rule& start, std::optional<int> index = {});

    void followDocument(bool isSameScenario);
    [[nodiscard]] int faultCount() const;
    void showRules();
    void showPrices();
    void showPrice(int rule);

    Planner& planner_;
    QMenu* addMenu_;
    QLabel* introduction_;
    QPushButton* suggestion_;
    QPushButton* wayOut_;
    CardList* cards_;
    QLabel* total_;
    QLabel* distances_;
    GroupPanel* groups_;

    std::vector<QString> faults_;  ///< One for each rule, and mostly empty.
    int lastFaultCount_ = 0;
    Demand demand_;
};

}  // namespace waypost::ui
