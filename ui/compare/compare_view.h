#pragma once

#include "ui/compare/comparison_state.h"

#include <QWidget>

#include <optional>

class QCheckBox;
class QLabel;
class QPushButton;

namespace waypost::ui {

class CompareTables;
class Comparer;
class Planner;
class SidePanel;

/// Two networks side by side under the one slider, and the price of nesting. Looking around in it never
/// changes the question.
class CompareView : public QWidget {
    Q_OBJECT

public:
    explicit CompareView(Planner& planner, QWidget* parent = nullptr);

    /// The comparison for the planner's present results. Empty when a side has not been worked out for them,
    /// as happens while the view is hidden.
    [[nodiscard]] std::optional<ComparisonState> state() const;

    /// Sets these sites of the results beside the plan, until the question or the problem changes.
    void showBesidePlan(const QString& name, const std::vector<int>& sites);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void showEverything();
    void showNetworks();
    void showSelection();

    Planner& planner_;
    Comparer* comparer_;
    SidePanel* left_;
    SidePanel* right_;
    QLabel* sentence_;
    QPushButton* jump_;
    QPushButton* back_;
    NestingChart* chart_;
    QCheckBox* everyMethod_;
    CompareTables* tables_;
    std::optional<int> sizeOfLargestDifference_;
};

}  // namespace waypost::ui
