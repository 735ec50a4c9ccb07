#include "ui/rollout/rollout_view.h"

#include "planning/tables/rollout.h"
#include "ui/common/numbers.h"
#include "ui/common/plain_text.h"
#include "ui/common/words.h"
#include "ui/map/map_view.h"
#include "ui/map/shared_selection.h"
#include "ui/plan/plan_table_view.h"
#include "ui/plan/scene_feed.h"
#include "ui/planner/planner.h"
#include "ui/rollout/period_editor.h"
#include "ui/rollout/pin_menu.h"
#include "ui/rollout/rollout_chart.h"
#include "ui/rollout/rollout_story.h"
#include "ui/rollout/terms_bar.h"
#include "ui/rollout/timeline.h"
#include "ui/sheet/notice.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QSplitter>
#include <QTabBar>
#include <QTabWidget>
#include <QToolButton>

namespace waypost::ui {
namespace {

/// Beside the map there is room for the pins or for the sites' figures, but not for both.
PlanTable narrowTimetable(const Shared<RolloutFindings>& findings) {
    PlanTable table = timetable(findings);
    std::erase_if(table.columns, [&](const PlanTable::Column& column) {
        return !findings->pins.empty() && (column.key == "adds" || column.key == "cost");
    });
    return table;
}

}  // namespace

RolloutView::RolloutView(Planner& planner, QWidget* parent)
    : QWidget(parent),
      planner_(planner),
      edits_(planner),
      scenes_(SceneFeed::of(planner)),
      rolloutDemand_(planner, JobPriority::Normal),
      rivalsDemand_(planner),
      terms_(new TermsBar(edits_)),
      headline_(makePlainLabel()),
      split_(new QPushButton(tr("Split the Plan"))),
      keep_(new QPushButton),
      notice_(new Notice),
      periods_(new PeriodEditor(edits_)),
      timetable_(new PlanTableView({{"opens", 7},
                                    {"closes", 7},
                                    {"name", 0, tr("Site")},
                                    {"adds", 6},
                                    {"cost", 6},
                                    {"pin", 14},
                                    {"pin_price", 6, tr("Price")}})),
      rivals_(new PlanTableView(
          {{"name"}, {"value", 6}, {"difference", 7}, {"difference_share", 7, tr("Share")}})),
      pins_(new PinMenu(edits_, planner.document(), this)),
      map_(new MapView),
      timeline_(new Timeline),
      chart_(new RolloutChart) {
    notice_->setObjectName("rolloutNotice");
    notice_->setMinimumHeight(2 * fontMetrics().lineSpacing());
    auto* top = new QVBoxLayout;
    top->setContentsMargins(8, 6, 8, 4);
    top->setSpacing(3);
    top->addWidget(terms_);
    top->addLayout(makeHeadline());
    top->addWidget(notice_);

    auto* columns = new QSplitter;
    columns->setObjectName("rolloutColumns");
    columns->setChildrenCollapsible(false);
    columns->addWidget(makeTables());
    columns->addWidget(makeFigures());
    columns->setStretchFactor(1, 1);
    columns->setSizes({periods_->sizeHint().width(), 1});

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->addLayout(top);
    layout->addWidget(columns, 1);

    for (const auto signal : {&Planner::partsChanged, &Planner::answerChanged, &Planner::stateChanged}) {
        connect(&planner, signal, this, &RolloutView::catchUp);
    }
    connect(&scenes_, &SceneFeed::changed, this, &RolloutView::catchUp);
    connect(&planner.document(), &Document::changed, this, [this](Document::Changes changes) {
        refusal_.clear();
        if (changes.testFlag(Document::WholeStudy)) takeFindings(nullptr);
        catchUp();
    });
    connect(periods_, &PeriodEditor::refused, this, [this](const QString& reason) {
        refusal_ = reason;
        showNotice();
    });
    connect(timeline_, &Timeline::valueChanged, this, &RolloutView::showPeriod);
    connect(periods_, &PeriodEditor::periodPicked, timeline_, &Timeline::setValue);
    connect(chart_, &RolloutChart::periodPicked, timeline_, &Timeline::setValue);
    connectSelection();
}

QLayout* RolloutView::makeHeadline() {
    headline_->setObjectName("rolloutHeadline");
    headline_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    QFont bold = headline_->font();
    bold.setBold(true);
    headline_->setFont(bold);
    split_->setToolTip(
        plainToolTip(tr("Fill the periods again, in even steps that lead to the present plan")));
    keep_->setObjectName("keepRollout");
    connect(split_, &QPushButton::clicked, this, [this] {
        if (const std::optional<Schedule> schedule = edits_.schedule())
            edits_.splitPlan(phasingOf(*schedule));
    });
    connect(keep_, &QPushButton::clicked, this,
            [this] { edits_.isProposal() ? edits_.keep() : edits_.remove(); });

    auto* row = new QHBoxLayout;
    row->setSpacing(6);
    row->addWidget(headline_, 1);
    row->addWidget(split_);
    row->addWidget(keep_);
    return row;
}

QWidget* RolloutView::makeTables() {
    timetable_->setObjectName("timetable");
    timetable_->setAccessibleName(tr("What opens or closes when"));
    timetable_->insertActions(timetable_->actions().value(0), pins_->actions());
    rivals_->setAccessibleName(tr("The roll-out beside other ways"));

    auto* pin = new QPushButton(tr("Pin"));
    pin->setToolTip(plainToolTip(tr("Tie the selected sites to a period")));
    pin->setMenu(pins_);

    auto* tabs = new QTabWidget;
    tabs->setDocumentMode(true);
    tabs->tabBar()->setAccessibleName(tr("Tables of the roll-out"));
    tabs->addTab(timetable_, tr("Timetable"));
    tabs->addTab(rivals_, tr("Compared"));
    tabs->setCornerWidget(pin);

    auto* rows = new QSplitter(Qt::Vertical);
    rows->setObjectName("rolloutTables");
    rows->setChildrenCollapsible(false);
    rows->addWidget(periods_);
    rows->addWidget(tabs);
    rows->setStretchFactor(1, 1);
    rows->setSizes({periods_->sizeHint().height(), 1});
    return rows;
}

QWidget* RolloutView::makeFigures() {
    map_->setObjectName("rolloutMap");
    auto* play = new QToolButton;
    play->setObjectName("play");
    play->setDefaultAction(timeline_->playAction());
    auto* controls = new QHBoxLayout;
    controls->setContentsMargins(6, 2, 6, 0);
    controls->addWidget(play);
    controls->addWidget(timeline_);

    auto* upper = new QWidget;
    auto* column = new QVBoxLayout(upper);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addWidget(map_, 1);
    column->addLayout(controls);

    auto* rows = new QSplitter(Qt::Vertical);
    rows->setObjectName("rolloutFigures");
    rows->addWidget(upper);
    rows->addWidget(chart_);
    rows->setCollapsible(0, false);
    rows->setSizes({7200, 2800});
    return rows;
}

void RolloutView::connectSelection() {
    shareSelection(*map_, planner_.document());
    connect(&planner_.document(), &Document::selectionChanged, this, &RolloutView::showSelection);
    connect(timetable_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &RolloutView::selectRows);
    connect(map_, &MapView::contextMenuOpening, this, [this](QMenu* menu, int site) {
        if (site >= 0) menu->addActions(pins_->actions());
    });
}

void RolloutView::showEvent(QShowEvent* event) {
    catchUp();
    showSelection();
    QWidget::showEvent(event);
}

void RolloutView::hideEvent(QHideEvent* event) {
    // A minimised window goes on working.
    if (!event->spontaneous()) {
        rolloutDemand_.set({});
        rivalsDemand_.set({});
    }
    QWidget::hideEvent(event);
}

bool RolloutView::isCurrent() const {
    return found_ && !outdated_ && scenes_.isCurrent();
}

void RolloutView::catchUp() {
    if (!isVisible()) return;
    const Results& results = planner_.results();
    const RolloutParts& parts = rolloutParts(results);
    rolloutDemand_.set({parts.rollout});
    rivalsDemand_.set({parts.yardsticks, parts.freerRollouts});
    scenes_.request();
    if (map_->scene() != scenes_.scene()) map_->setScene(scenes_.scene());

    const Sources sources{
        {parts.rollout.in(results), parts.yardsticks.in(results), parts.freerRollouts.in(results)},
        edits_.schedule(),
        results.answer ? std::optional(results.answer->network) : std::nullopt};
    if (planner_.isStale()) {
        outdated_ = true;
        sources_ = {};
    } else if (std::exchange(sources_, sources) != sources) {
        const Shared<RolloutFindings> findings = rolloutFindings(results, parts);
        outdated_ = !findings;
        if (findings || !sources.schedule) takeFindings(findings);
    }
    showPeriod();
    showState();
}

void RolloutView::takeFindings(Shared<RolloutFindings> findings) {
    found_ = std::move(findings);
    chart_->setFindings(found_);
    timetable_->setTable(found_ ? std::optional(narrowTimetable(found_)) : std::nullopt);
    rivals_->setTable(found_ ? std::optional(rivalTable(found_)) : std::nullopt);
    timeline_->setLabels(found_ ? RolloutStory(*found_).labels() : QStringList());
    if (!found_) map_->setContent({});
    showSelection();
}

void RolloutView::showPeriod() {
    const int period = timeline_->value();
    periods_->markPeriod(period);
    chart_->markPeriod(period);
    if (!isCurrent()) return;
    MapContent content = RolloutStory(*found_).mapOf(period);
    if (content != map_->content()) map_->setContent(std::move(content));
}

void RolloutView::showState() {
    const std::optional<Schedule> schedule = edits_.schedule();
    const bool hasRollout = found_ && !outdated_;
    terms_->refresh();
    pins_->refresh();
    periods_->refresh(hasRollout ? periodTable(found_) : PlanTable{});
    map_->setStale(found_ && !isCurrent());
    map_->setEmptyText(scenes_.error());
    chart_->setStale(outdated_);
    timetable_->setEnabled(hasRollout || timetable_->hasFocus());  // Pinning must not cost it the keyboard.
    rivals_->setEnabled(hasRollout);

    split_->setEnabled(schedule && !edits_.isProposal() && edits_.canSplit(phasingOf(*schedule)));
    keep_->setEnabled(schedule.has_value());
    keep_->setText(edits_.isProposal() ? tr("&Keep") : tr("&Remove"));
    keep_->setToolTip(
        plainToolTip(edits_.isProposal()
                         ? tr("Save this roll-out in the scenario, so that reports and exports have it")
                         : tr("Take the roll-out out of the scenario, and so out of reports and exports")));
    QStringList figures;
    if (edits_.isProposal()) figures << tr("Proposal");
    if (hasRollout) {
        figures << tr("Value %1").arg(amountText(found_->rollout.value, UnitNames(*found_->study).total))
                << RolloutStory(*found_).proof();
    }
    headline_->setText(figures.join(QStringLiteral("  ·  ")));
    showNotice();
}

void RolloutView::showNotice() {
    // Once it has taken a third line it keeps it, so that the map does not jump with every edit.
    const int line = fontMetrics().lineSpacing();
    if (notice_->heightForWidth(notice_->width()) > 2 * line + line / 2) notice_->setMinimumHeight(3 * line);
    if (!refusal_.isEmpty()) return notice_->say(refusal_, Notice::Tone::Error);
    if (!found_ || outdated_) {
        const QString why = whyNone();
        return why.isEmpty() ? notice_->say(tr("Planning the roll-out…"))
                             : notice_->say(why, Notice::Tone::Warning);
    }
    const RolloutStory story(*found_);
    QStringList sentences{
        edits_.isProposal() ? tr("This follows the plan, and reports leave it out until you keep or edit it.")
                            : story.ending(2),
        story.money()};
    sentences << story.comparisons();
    sentences.removeAll(QString());
    notice_->say(sentences.join(u' '),
                 found_->plan && !found_->endsInPlan() ? Notice::Tone::Warning : Notice::Tone::Plain);
}

/// Empty while one may yet be found unasked.
QString RolloutView::whyNone() const {
    if (planner_.isStale() && planner_.isSearching()) return {};
    const Results& results = planner_.results();
    const std::optional<Schedule> schedule = edits_.schedule();
    const PartOf<RolloutSearch>& part = rolloutParts(results).rollout;
    if (const Failure* failure = part.failureIn(results); failure && !failure->stopped) {
        const bool missesPlan = schedule && schedule->endsInPlan && !admitsPlan(*schedule, results);
        return missesPlan ? tr("%1 “Split the Plan” fits the periods to it.").arg(failure->message)
                          : failure->message;
    }
    if (planner_.isSearching() && (rolloutDemand_.isRunning() || !part.isIn(results))) return {};
    if (results.isEmpty() || !part.appliesTo(results)) {
        return tr("There is no plan to roll out. Ask a question that has an answer first.");
    }
    return tr("No roll-out had been found when the search was stopped. Choose Continue to take it up again.");
}

void RolloutView::showSelection() {
    const Document& document = planner_.document();
    if (!found_ || !isVisible() || document.selectedSites().size() > 1) return;
    const std::optional<int> current = document.currentSite();
    const int site = current ? found_->study->findSite(document.study().sites[*current].id).value_or(-1) : -1;
    const std::vector<int>& rows = timetable_->table().sites;
    const auto row = std::ranges::find(rows, site);
    const QScopedValueRollback following(followsSelection_, true);
    timetable_->showRow(row == rows.end() ? -1 : static_cast<int>(row - rows.begin()));
}

void RolloutView::selectRows() {
    if (followsSelection_ || !found_) return;
    std::vector<int> sites;
    for (const QModelIndex& row : timetable_->selectionModel()->selectedRows()) {
        const std::string& id = found_->study->sites[timetable_->table().sites[row.row()]].id;
        if (const std::optional<int> site = planner_.document().study().findSite(id)) sites.push_back(*site);
    }
    if (!sites.empty()) planner_.document().selectSites(std::move(sites));
}

}  // namespace waypost::ui
