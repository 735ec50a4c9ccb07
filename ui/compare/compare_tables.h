#pragma once

#include "ui/compare/comparer.h"

#include <QTabWidget>
#include <QTimer>

namespace waypost::ui {

class PlanTableView;

/// The tables beside the chart: the sides' differences, the plan's build order and an order of all sites,
/// which can be played, the methods and the scenarios.
class CompareTables : public QTabWidget {
    Q_OBJECT

public:
    explicit CompareTables(Comparer& comparer, QWidget* parent = nullptr);

    /// After anything but a move of the slider, and before showComparison.
    void showMethods(std::vector<MethodSummary> summaries);

    /// `comparison` has the left side as its plan, and is empty while a side is missing.
    void showComparison(const std::optional<Comparison>& comparison);

protected:
    void hideEvent(QHideEvent* event) override;

private:
    void connectTables();
    void showMethodTable(const std::optional<ComparisonTerms>& terms);
    void selectSiteOf(const PlanTableView& view, int row);

    /// Puts the order of this table on a map, unless it is on one.
    void showOnMap(const PlanTableView& steps);
    void setPlaying(bool playing);
    void playNextStep();

    Comparer& comparer_;
    Shared<std::vector<MethodSummary>> summaries_ = std::make_shared<std::vector<MethodSummary>>();
    int size_ = 0;

    PlanTableView* differences_;
    PlanTableView* planSteps_;
    PlanTableView* allSteps_;
    PlanTableView* methods_;
    PlanTableView* scenarios_;

    QAction* play_;
    QTimer playTimer_;
    PlanTableView* playedSteps_ = nullptr;
    int playedSize_ = -1;
};

}  // namespace waypost::ui
