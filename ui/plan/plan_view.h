#pragma once

#include <QWidget>

#include <waypost/problem.h>
#include <waypost/regimes.h>

class QMenu;

namespace waypost::ui {

class BenefitChart;
class BreakpointChart;
class MapView;
class Planner;
class SceneFeed;

/// The network on the site map, over the breakpoint chart and the benefit chart. Does no work while hidden.
class PlanView : public QWidget {
    Q_OBJECT

public:
    explicit PlanView(Planner& planner, QWidget* parent = nullptr);

    [[nodiscard]] MapView& map() const { return *map_; }
    [[nodiscard]] BreakpointChart& breakpointChart() const { return *breakpoints_; }
    [[nodiscard]] BenefitChart& benefitChart() const { return *benefits_; }

    /// Whether the map has caught up with the planner's results.
    [[nodiscard]] bool isCurrent() const;

signals:
    /// The planner has asked for the details of the selected site.
    void siteActivated();

protected:
    void showEvent(QShowEvent* event) override;

private:
    /// Brings every part up to date that is behind the planner.
    void catchUp();
    void updateCharts();
    void updateState();

    void fillContextMenu(QMenu* menu, int mapSite);
    void pickRegimeValue(double value);
    void pickSize(int k);

    Planner& planner_;
    SceneFeed& scenes_;
    MapView* map_;
    BreakpointChart* breakpoints_;
    BenefitChart* benefits_;

    // What each part was last given. Holding the pointers keeps their addresses from being used again.
    std::shared_ptr<const Regimes> staircase_;
    std::shared_ptr<const Regimes> regimePoints_;
    std::shared_ptr<const void> frontierLine_;
};

}  // namespace waypost::ui
