#pragma once

#include "ui/jobs/job.h"
#include "ui/map/map_scene.h"
#include "ui/robustness/robustness_result.h"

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
class ResultTable;
class RobustnessSettingsBar;

/// Asks the question on screen again over many draws of the estimates, and shows what stays.
class RobustnessView : public QWidget {
    Q_OBJECT

public:
    explicit RobustnessView(Planner& planner, QWidget* parent = nullptr);

    /// The last test, if it belongs to the data, the question and the plan on screen.
    [[nodiscard]] std::optional<RobustnessResult> result() const;

public slots:
    void run();

protected:
    void showEvent(QShowEvent* event) override;

private:
    /// A test with all that is needed to go on showing it after the study has changed. On the way, it holds
    /// only the progress.
    struct Test {
        RobustnessResult result;
        std::shared_ptr<const Study> study;
        int revision = 0;
        MapScene scene;
        std::vector<int> rows;  ///< The sites, the most often chosen first.
        int done = 0;
        int total = 0;
    };

    [[nodiscard]] ResultTable* makeTable();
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
    QLabel* summary_;
    MapView* map_;
    QTabWidget* tabs_;
    ResultTable* table_;
    DemandChart* chart_;

    std::optional<Test> test_;
    QString failure_;
    int runningRevision_ = 0;
    Job job_;
};

}  // namespace waypost::ui
