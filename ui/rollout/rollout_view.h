#pragma once

#include "planning/rollout/findings.h"
#include "ui/planner/demand.h"
#include "ui/rollout/schedule_edits.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace waypost::ui {

class MapView;
class Notice;
class PeriodEditor;
class PinMenu;
class PlanTableView;
class RolloutChart;
class SceneFeed;
class TermsBar;
class Timeline;

/// Which sites open or close in which period. Until the scenario has a roll-out it proposes one, which
/// follows the plan. It solves only while it is shown.
class RolloutView : public QWidget {
    Q_OBJECT

public:
    explicit RolloutView(Planner& planner, QWidget* parent = nullptr);

    /// Whether the roll-out on screen, with its map, is of the present data and schedule.
    [[nodiscard]] bool isCurrent() const;

    /// May be outdated, or null.
    [[nodiscard]] const Shared<RolloutFindings>& findings() const { return found_; }

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    /// All that the findings are made of.
    struct Sources {
        std::array<Shared<void>, 3> parts;
        std::optional<Schedule> schedule;
        std::optional<Network> plan;

        bool operator==(const Sources&) const = default;
    };

    [[nodiscard]] QLayout* makeHeadline();
    [[nodiscard]] QWidget* makeTables();
    [[nodiscard]] QWidget* makeFigures();
    void connectSelection();

    void catchUp();
    void takeFindings(Shared<RolloutFindings> findings);
    void showPeriod();
    void showState();
    void showNotice();
    [[nodiscard]] QString whyNone() const;
    void showSelection();
    void selectRows();

    Planner& planner_;
    ScheduleEdits edits_;
    SceneFeed& scenes_;
    Demand rolloutDemand_;
    Demand rivalsDemand_;

    TermsBar* terms_;
    QLabel* headline_;
    QPushButton* split_;
    QPushButton* keep_;
    Notice* notice_;
    PeriodEditor* periods_;
    PlanTableView* timetable_;
    PlanTableView* rivals_;
    PinMenu* pins_;
    MapView* map_;
    Timeline* timeline_;
    RolloutChart* chart_;

    Sources sources_;
    Shared<RolloutFindings> found_;
    bool outdated_ = true;
    bool followsSelection_ = false;  ///< The timetable is being told of the selection, not making it.
    QString refusal_;                ///< Of what was typed last, until the next edit.
};

}  // namespace waypost::ui
