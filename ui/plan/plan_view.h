#pragma once

#include "planning/unit_names.h"
#include "ui/planner/demand.h"

#include <QWidget>

#include <waypost/problem.h>
#include <waypost/regimes.h>

#include <array>

class QMenu;
class QStackedWidget;

namespace waypost::ui {

class BenefitChart;
class BreakpointChart;
class CostChart;
class MapView;
class SceneFeed;

/// The network on the site map, over the breakpoint chart and a chart of benefit: by size, or by cost when
/// costs decide. Does no work while hidden.
class PlanView : public QWidget {
    Q_OBJECT

public:
    explicit PlanView(Planner& planner, QWidget* parent = nullptr);

    [[nodiscard]] MapView& map() const { return *map_; }
    [[nodiscard]] BreakpointChart& breakpointChart() const { return *breakpoints_; }
    [[nodiscard]] BenefitChart& benefitChart() const { return *benefits_; }
    [[nodiscard]] CostChart& costChart() const { return *costs_; }

    /// Whether the map has caught up with the planner's results.
    [[nodiscard]] bool isCurrent() const;

signals:
    /// The planner has asked for the details of the selected site.
    void siteActivated();

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    /// Brings every part up to date that is behind the planner.
    void catchUp();
    void updateCharts();
    void updateCostChart(const UnitNames& units);
    void updateState();

    void fillContextMenu(QMenu* menu, int mapSite);
    void pickRegimeValue(double value);
    void pickSize(int k);
    void pickBudget(double budget);

    Planner& planner_;
    SceneFeed& scenes_;
    MapView* map_;
    BreakpointChart* breakpoints_;
    BenefitChart* benefits_;
    CostChart* costs_;
    QStackedWidget* benefitCharts_;
    Demand demand_;

    // What each part was last given. Holding the pointers keeps their addresses from being used again.
    std::shared_ptr<const Regimes> staircase_;
    std::shared_ptr<const Regimes> regimePoints_;
    std::shared_ptr<const void> frontierLine_;
    std::array<std::shared_ptr<const void>, 4> costSources_;
};

}  // namespace waypost::ui
