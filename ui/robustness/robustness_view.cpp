#include "ui/robustness/robustness_view.h"

#include "planning/robustness_parts.h"
#include "planning/tables/tables.h"
#include "ui/charts/demand_chart.h"
#include "ui/common/icons.h"
#include "ui/common/numbers.h"
#include "ui/common/plain_text.h"
#include "ui/common/words.h"
#include "ui/map/map_view.h"
#include "ui/plan/plan_table_view.h"
#include "ui/plan/scene_feed.h"
#include "ui/planner/planner.h"
#include "ui/robustness/robustness_settings_bar.h"
#include "ui/robustness/robustness_summary.h"
#include "ui/sheet/notice.h"

#include <QBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QSplitter>
#include <QTabWidget>

#include <waypost/error.h>

#include <algorithm>

namespace waypost::ui {

RobustnessView::RobustnessView(Planner& planner, QWidget* parent)
    : QWidget(parent),
      planner_(planner),
      settings_(new RobustnessSettingsBar(planner.document())),
      run_(new QPushButton),
      progress_(new QProgressBar),
      notice_(new Notice),
      verdict_(makePlainLabel()),
      summary_(makePlainLabel()),
      map_(new MapView),
      tabs_(new QTabWidget),
      table_(new PlanTableView({{"name", 0, tr("Site")},
                                {"likelihood", 12},
                                {"share", 6, tr("Draws")},
                                {"in_plan", 4, tr("In plan")}})),
      chart_(new DemandChart),
      job_(planner.runner()) {
    run_->setObjectName("run");
    progress_->setAccessibleName(tr("Progress of the test"));
    progress_->setFormat(tr("%v of %m"));
    notice_->setObjectName("notice");
    summary_->setObjectName("summary");
    verdict_->setObjectName("verdict");
    QFont bold = verdict_->font();
    bold.setWeight(QFont::DemiBold);
    verdict_->setFont(bold);
    for (QLabel* label : {verdict_, summary_}) {
        label->setWordWrap(true);
        label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    }
    table_->setAccessibleName(tr("How often each site is chosen"));
    table_->setEmptyText(tr("Choose Run to see how often each site is chosen."));
    tabs_->setDocumentMode(true);
    tabs_->addTab(table_, tr("How often chosen"));
    tabs_->addTab(chart_, tr("Demand and margin"));

    auto* controls = new QHBoxLayout;
    controls->addWidget(settings_);
    controls->addWidget(run_);
    controls->addWidget(progress_, 1);
    controls->addStretch();
    auto* columns = new QSplitter;
    columns->setObjectName("robustnessColumns");
    columns->addWidget(map_);
    columns->addWidget(tabs_);
    columns->setSizes({5800, 4200});
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 6, 6, 4);
    layout->addWidget(verdict_);
    layout->addWidget(summary_);
    layout->addLayout(controls);
    layout->addWidget(columns, 1);
    layout->addWidget(notice_);

    connect(run_, &QPushButton::clicked, this, [this] { job_.isRunning() ? job_.stop() : run(); });
    connect(table_, &ResultTable::rowPicked, this,
            [this](int row) { selectSite(table_->table().sites[row]); });
    connect(map_, &MapView::siteSelected, this, &RobustnessView::selectSite);
    connect(&planner, &Planner::stateChanged, this, &RobustnessView::showState);
    connect(&planner, &Planner::answerChanged, this, &RobustnessView::showState);
    connect(&SceneFeed::of(planner), &SceneFeed::changed, this, &RobustnessView::showState);
    connect(&planner.document(), &Document::selectionChanged, this, &RobustnessView::showSelection);
    connect(&planner.document(), &Document::changed, this,
            [this](Document::Changes changes) { followDocument(changes.testFlag(Document::WholeStudy)); });
    takeTest({});
}

bool RobustnessView::isCurrent() const {
    return test_ && whyStale().isEmpty();
}

QString RobustnessView::whyStale() const {
    const Results& results = planner_.results();
    const Results& tested = test_->results;
    if (planner_.isStale() || tested.problem != results.problem)
        return tr("The study has changed since this test.");
    if (tested.question != results.question)
        return tr("This test was for another question (%1).")
            .arg(questionText(tested.question, UnitNames(*tested.study)));
    return robustnessPart().holds(tested, results) ? QString()
                                                   : tr("Another plan has been found since this test.");
}

void RobustnessView::addTestTo(Results& results) const {
    if (!test_ || planner_.isStale() || !robustnessPart().holds(test_->results, results)) return;
    robustnessPart().copy(test_->results, results);
    if (breakEvenPart().isIn(test_->results)) breakEvenPart().copy(test_->results, results);
}

void RobustnessView::run() {
    const Results& results = planner_.results();
    if (planner_.isStale() || !results.answer) return;
    failure_.clear();
    runningRevision_ = planner_.document().revision();
    progress_->setRange(0, results.study->robustness.draws);
    progress_->setValue(0);

    constexpr double secondsForBreakEven = 30;
    auto work = [results, earlier = SceneFeed::of(planner_).scene()](const JobContext<Test>& job) {
        const Study& study = *results.study;
        MapScene scene =
            makeMapScene(study, study.scenario().assumptions, *results.problem, earlier, job.stop());
        Control control = job.control;
        control.progress = [&](int done, int total) {
            job.progress(done, total);
            job.publish({.done = done, .total = total});
        };
        Test test{results, std::move(scene)};
        complete(test.results, {robustnessPart()}, control);
        throwFailure(test.results, {robustnessPart()});
        if (!robustnessFindings(test.results)) throw Stopped();
        complete(test.results, {breakEvenPart()}, control.limitedTo(secondsForBreakEven));
        return test;
    };
    const auto fail = [this](const QString& message) {
        failure_ = message;
        showState();
    };
    job_.start<Test>({
        .title = tr("Testing robustness"),
        .work = std::move(work),
        .done = [this](Test test) { takeTest(std::move(test)); },
        .failed = fail,
        .stopped = [fail] { fail(tr("Stopped before the first draw was finished.")); },
        .improved =
            [this](const Test& test) {
                progress_->setMaximum(test.total);
                progress_->setValue(test.done);
            },
        .priority = JobPriority::Background,
        .counted = true,
    });
    showState();
}

void RobustnessView::followDocument(bool isAnotherStudy) {
    if (job_.isRunning() && runningRevision_ != planner_.document().revision()) {
        job_.cancel();
        failure_ = tr("The study changed during the test. Choose Run to start again.");
    }
    if (isAnotherStudy) {
        failure_.clear();
        takeTest({});
    }
    showState();
}

void RobustnessView::takeTest(std::optional<Test> test) {
    test_ = std::move(test);
    table_->setTable(test_ ? robustnessTable(test_->results) : std::nullopt);
    const Shared<BreakEven> breakEven = test_ ? breakEvenPart().in(test_->results) : nullptr;
    const bool hasGrid = breakEven && breakEven->grid;
    chart_->setGrid(breakEven ? breakEven->grid.value_or(DemandGrid()) : DemandGrid(),
                    UnitNames(planner_.document().study()).money);
    chart_->setEmptyText(
        tr("Run the test under the profit measure, with a penalty or with site costs, to see the "
           "network's size over demand and margin."));
    if (test_) {
        const Assumptions& assumptions = test_->results.assumptions();
        verdict_->setText(robustnessVerdict(test_->results));
        summary_->setText(
            (robustnessDetails(test_->results) + u' ' + breakEvenText(test_->results)).trimmed());
        map_->setScene(test_->scene);
        map_->setContent({test_->results.answer.value().network.sites,
                          {},
                          siteShares(*robustnessFindings(test_->results))});
        if (hasGrid) {
            chart_->setCurrent(assumptions.profit.demand,
                               assumptions.profit.rate - assumptions.profit.unitCost);
        }
    } else {
        verdict_->setText(tr("Would the plan still be good if the volumes and costs turned out otherwise?"));
        summary_->setText(
            tr("The test varies them at random, asks the question again "
               "each time, and shows which sites stay and what the plan could lose."));
    }
    showState();
    showSelection();
}

void RobustnessView::showEvent(QShowEvent*) {
    showState();
    showSelection();
}

void RobustnessView::showState() {
    if (!isVisible()) return;
    const bool running = job_.isRunning();
    const Results& results = planner_.results();
    run_->setText(running ? tr("Stop") : tr("Run"));
    run_->setIcon(icon(running ? Icon::Stop : Icon::Play));
    run_->setEnabled(running || (results.answer && !planner_.isStale()));
    progress_->setVisible(running);
    settings_->setEnabled(!running);
    settings_->setCostsMatter(needsCosts(results.question.kind));

    const bool stale = test_ && !isCurrent();
    verdict_->setEnabled(!stale);
    summary_->setEnabled(!stale);
    table_->setEnabled(!stale);
    map_->setStale(stale);
    chart_->setStale(stale);
    if (!test_) showPlan();

    if (!failure_.isEmpty()) return notice_->say(failure_, Notice::Tone::Warning);
    if (stale) {
        return notice_->say(whyStale() + u' ' + tr("Choose Run to test the plan on screen."),
                            Notice::Tone::Warning);
    }
    if (!results.answer) return notice_->say(tr("There is no plan to test yet."));
    if (test_ && robustnessFindings(test_->results)->settings != planner_.document().study().robustness &&
        !running) {
        return notice_->say(tr("The settings have changed since this test. Choose Run to use them."),
                            Notice::Tone::Warning);
    }
    notice_->say({});
}

/// Before the first test, the map shows what would be tested.
void RobustnessView::showPlan() {
    SceneFeed& scenes = SceneFeed::of(planner_);
    scenes.request();
    if (scenes.scene() != map_->scene()) map_->setScene(scenes.scene());
    map_->setStale(planner_.isStale() || !scenes.isCurrent());
    map_->setEmptyText(planner_.isSearching() || !scenes.isCurrent() ? tr("Solving…")
                                                                     : tr("There is no plan to test yet."));
    const std::optional<Answer>& answer = planner_.results().answer;
    if (scenes.isCurrent()) map_->setNetwork(answer ? answer->network.sites : std::vector<int>());
}

void RobustnessView::showSelection() {
    if (!isVisible()) return;
    const Document& document = planner_.document();
    const Study* shown = (test_ ? test_->results.study : planner_.results().study).get();
    const std::optional<int> current = document.currentSite();
    const int site =
        shown && current ? shown->findSite(document.study().sites[*current].id).value_or(-1) : -1;
    map_->setSelectedSite(site);
    if (site >= 0) map_->revealSite(site);
    if (test_) {
        const std::vector<int>& rows = table_->table().sites;
        table_->showRow(site < 0 ? -1 : static_cast<int>(std::ranges::find(rows, site) - rows.begin()));
    }
}

void RobustnessView::selectSite(int site) {
    Document& document = planner_.document();
    document.selectSite(test_ && site >= 0 ? document.study().findSite(test_->results.study->sites[site].id)
                                           : SceneFeed::of(planner_).documentSite(site));
}

}  // namespace waypost::ui
