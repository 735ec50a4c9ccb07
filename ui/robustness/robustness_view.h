#pragma once

#include "planning/results.h"
#include "ui/jobs/job.h"
#include "ui/map/map_scene.h"

#include <QWidget>

#include <optional>

class QLabel;
class QProgressBar;
class QPushButton;
class QTabWidget;

namespace waypost::ui {

class DemandChart;
class MapView;
class Notice;
class Planner;
class PlanTableView;
class RobustnessSettingsBar;

/// Asks the question on screen again over many draws of the estimates, and shows what stays.
class RobustnessView : public QWidget {
    Q_OBJECT

public:
    explicit RobustnessView(Planner& planner, QWidget* parent = nullptr);

    /// Adds the last test to `results`, if it belongs to their data, question and plan.
    void addTestTo(Results& results) const;

public slots:
    void run();

protected:
    void showEvent(QShowEvent* event) override;

private:
    /// A test with all that is needed to go on showing it after the study has changed. On the way, it holds
    /// only the progress.
    struct Test {
        Results results;
        MapScene scene;
        int done = 0;
        int total = 0;
    };

    [[nodiscard]] bool isCurrent() const;
    [[nodiscard]] QString whyStale() const;

    void followDocument(bool isAnotherStudy);
    void takeTest(std::optional<Test> test);
    void showState();
    void showPlan();
    void showSelection();
    void selectSite(int site);

    Planner& planner_;
    RobustnessSettingsBar* settings_;
    QPushButton* run_;
    QProgressBar* progress_;
    Notice* notice_;
    QLabel* verdict_;
    QLabel* summary_;
    MapView* map_;
    QTabWidget* tabs_;
    PlanTableView* table_;
    DemandChart* chart_;

    std::optional<Test> test_;
    QString failure_;
    int runningRevision_ = 0;
    Job job_;
};

}  // namespace waypost::ui
