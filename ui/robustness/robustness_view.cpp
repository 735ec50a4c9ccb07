#include "ui/robustness/robustness_view.h"

#include "ui/charts/demand_chart.h"
#include "ui/common/icons.h"
#include "ui/common/numbers.h"
#include "ui/common/plain_text.h"
#include "ui/common/words.h"
#include "ui/map/map_view.h"
#include "ui/plan/scene_feed.h"
#include "ui/planner/planner.h"
#include "ui/robustness/robustness_settings_bar.h"
#include "ui/sheet/notice.h"
#include "ui/sheet/result_table.h"

#include <QBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QSplitter>
#include <QTabWidget>

#include <algorithm>
#include <numeric>

namespace waypost::ui {
namespace {

/// The most often chosen first; on a tie, the plan's sites first.
std::vector<int> sitesByShare(const RobustnessResult& result) {
    std::vector<int> sites(result.robustness.timesChosen.size());
    std::iota(sites.begin(), sites.end(), 0);
    std::ranges::stable_sort(sites, std::greater(), [&](int site) {
        return std::pair(result.robustness.timesChosen[site],
                         std::ranges::binary_search(result.plan.sites, site));
    });
    return sites;
}

QString standingName(Standing standing) {
    if (standing == Standing::Core) return RobustnessView::tr("Core");
    return standing == Standing::Marginal ? RobustnessView::tr("Marginal") : RobustnessView::tr("Never");
}

}  // namespace

RobustnessView::RobustnessView(Planner& planner, QWidget* parent)
    : QWidget(parent),
      planner_(planner),
      settings_(new RobustnessSettingsBar),
      run_(new QPushButton),
      progress_(new QProgressBar),
      notice_(new Notice),
      summary_(makePlainLabel()),
      map_(new MapView),
      tabs_(new QTabWidget),
      table_(makeTable()),
      chart_(new DemandChart),
      job_(planner.runner()) {
    run_->setObjectName("run");
    progress_->setAccessibleName(tr("Progress of the test"));
    progress_->setFormat(tr("%v of %m"));
    notice_->setObjectName("notice");
    summary_->setObjectName("summary");
    summary_->setWordWrap(true);
    summary_->setTextInteractionFlags(Qt::TextSelectableByMouse);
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
    layout->addLayout(controls);
    layout->addWidget(summary_);
    layout->addWidget(columns, 1);
    layout->addWidget(notice_);

    connect(run_, &QPushButton::clicked, this, [this] { job_.isRunning() ? job_.stop() : run(); });
    connect(settings_, &RobustnessSettingsBar::changed, this, &RobustnessView::showState);
    connect(map_, &MapView::siteSelected, this, &RobustnessView::selectSite);
    connect(&planner, &Planner::stateChanged, this, &RobustnessView::showState);
    connect(&planner, &Planner::answerChanged, this, &RobustnessView::showState);
    connect(&SceneFeed::of(planner), &SceneFeed::changed, this, &RobustnessView::showState);
    connect(&planner.document(), &Document::selectionChanged, this, &RobustnessView::showSelection);
    connect(&planner.document(), &Document::changed, this,
            [this](Document::Changes changes) { followDocument(changes.testFlag(Document::WholeStudy)); });
    takeTest({});
}

ResultTable* RobustnessView::makeTable() {
    const auto inPlan = [this](int row) {
        return std::ranges::binary_search(test_->result.plan.sites, test_->rows[row]) ? tr("yes") : QString();
    };
    auto* table = new ResultTable({
        {tr("Site"), {}, [this](int row) { return siteLabel(test_->study->sites[test_->rows[row]]); }},
        {tr("Chosen"), tr("The share of the draws whose best network has the site"),
         [this](int row) { return test_->result.robustness.shareChosen(test_->rows[row]); }, formatPercent,
         7},
        {tr("Standing"),
         tr("Core sites are chosen in at least %1 of the draws").arg(formatPercent(Robustness::coreShare)),
         [this](int row) { return standingName(test_->result.robustness.standing(test_->rows[row])); },
         {},
         9},
        {tr("In plan"), {}, inPlan, {}, 4},
    });
    table->setAccessibleName(tr("How often each site is chosen"));
    table->setEmptyText(tr("Choose Run to see how often each site is chosen."));
    connect(table, &ResultTable::rowPicked, this, [this](int row) { selectSite(test_->rows[row]); });
    return table;
}

bool RobustnessView::isCurrent() const {
    return test_ && whyStale().isEmpty();
}

QString RobustnessView::whyStale() const {
    const Results& results = planner_.results();
    if (test_->revision != planner_.document().revision()) {
        return tr("The study has changed since this test.");
    }
    if (test_->result.question != results.question) {
        return tr("This test was for %1.").arg(questionText(test_->result.question));
    }
    if (!results.answer || results.answer->network != test_->result.plan) {
        return tr("Another plan has been found since this test.");
    }
    return {};
}

std::optional<RobustnessResult> RobustnessView::result() const {
    return isCurrent() ? std::optional(test_->result) : std::nullopt;
}

void RobustnessView::run() {
    const Results& results = planner_.results();
    if (planner_.isStale() || !results.answer) return;
    failure_.clear();
    runningRevision_ = planner_.document().revision();
    progress_->setRange(0, settings_->settings().draws);
    progress_->setValue(0);

    auto work = [results, settings = settings_->settings(), revision = runningRevision_,
                 earlier = SceneFeed::of(planner_).scene()](const JobContext<Test>& job) {
        const Study& study = *results.study;
        MapScene scene =
            makeMapScene(study, study.scenario().assumptions, *results.problem, earlier, job.stop());
        Control control = job.control;
        control.progress = [&](int done, int total) {
            job.progress(done, total);
            job.publish({.done = done, .total = total});
        };
        Test test{testPlan(results, settings, control), results.study, revision, std::move(scene)};
        test.rows = sitesByShare(test.result);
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
    table_->refresh(test_ ? static_cast<int>(test_->rows.size()) : 0);
    const bool hasGrid = test_ && test_->result.demandGrid;
    chart_->setGrid(hasGrid ? *test_->result.demandGrid : DemandGrid());
    chart_->setEmptyText(
        tr("Run the test under the profit measure, with a penalty or with site costs, to see the "
           "network's size over demand and margin."));
    if (test_) {
        const Assumptions& assumptions = test_->study->scenario().assumptions;
        summary_->setText(robustnessSummary(test_->result, assumptions));
        map_->setScene(test_->scene);
        map_->setContent({test_->result.plan.sites, {}, siteShares(test_->result.robustness)});
        if (hasGrid) {
            chart_->setCurrent(assumptions.profit.demand,
                               assumptions.profit.rate - assumptions.profit.unitCost);
        }
    } else {
        summary_->setText(
            tr("Volumes and costs are estimates. The test varies them at random, asks the question again "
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
    if (test_ && test_->result.robustness.settings != settings_->settings() && !running) {
        return notice_->say(tr("The settings have changed since this test. Choose Run to use them."),
                            Notice::Tone::Warning);
    }
    notice_->say(test_ ? tr("%1 draws for %2.")
                             .arg(formatCount(test_->result.robustness.draws), questionText(results.question))
                       : tr("The plan to test is the network for %1.").arg(questionText(results.question)));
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
    const Study* shown = (test_ ? test_->study : planner_.results().study).get();
    const std::optional<int> current = document.currentSite();
    const int site =
        shown && current ? shown->findSite(document.study().sites[*current].id).value_or(-1) : -1;
    map_->setSelectedSite(site);
    if (site >= 0) map_->revealSite(site);
    if (test_) {
        table_->showRow(
            site < 0 ? -1 : static_cast<int>(std::ranges::find(test_->rows, site) - test_->rows.begin()));
    }
}

void RobustnessView::selectSite(int site) {
    Document& document = planner_.document();
    document.selectSite(test_ && site >= 0 ? document.study().findSite(test_->study->sites[site].id)
                                           : SceneFeed::of(planner_).documentSite(site));
}

}  // namespace waypost::ui
