#include "ui/compare/compare_tables.h"

#include "planning/scenarios.h"
#include "planning/tables/tables.h"
#include "ui/common/icons.h"
#include "ui/common/plain_text.h"
#include "ui/plan/plan_table_view.h"
#include "ui/planner/planner.h"
#include "ui/sheet/controls.h"

#include <QAction>
#include <QTabBar>
#include <QToolButton>

#include <algorithm>
#include <chrono>

namespace waypost::ui {
namespace {

PlanTableView* makeStepTable() {
    return new PlanTableView({{"step", 5},
                              {"name", 0, CompareTables::tr("Site")},
                              {"adds", 6},
                              {"share_of_all", 6, CompareTables::tr("Share")},
                              {"cost", 6, CompareTables::tr("Cost")},
                              {"loss_share", 6, CompareTables::tr("Loss")}});
}

}  // namespace

CompareTables::CompareTables(Comparer& comparer, QWidget* parent)
    : QTabWidget(parent),
      comparer_(comparer),
      differences_(new PlanTableView(
          {{"name", 0, tr("Site")}, {"only_in", 8, tr("Only on")}, {"adds", 8}, {"cost", 8}})),
      planSteps_(makeStepTable()),
      allSteps_(makeStepTable()),
      methods_(new PlanTableView({{"method", 25},
                                  {"loss_share", 5},
                                  {"worst_loss_share", 5, tr("Worst")},
                                  {"worst_k", 5, tr("at", "heads the size at which the loss is worst")},
                                  {"notes"}})),
      scenarios_(new PlanTableView(
          {{"scenario"}, {"terms", 6}, {"value", 6}, {"k", 4}, {"benefit", 6}, {"cost", 6}, {"status", 9}})),
      play_(new QAction(this)) {
    setObjectName("compareTables");
    setDocumentMode(true);
    tabBar()->setAccessibleName(tr("Tables of the comparison"));
    for (const auto& [table, title] : {std::pair(differences_, tr("Differences")),
                                       {planSteps_, tr("Build order")},
                                       {allSteps_, tr("All sites")},
                                       {methods_, tr("Methods")},
                                       {scenarios_, tr("Scenarios")}}) {
        table->setAccessibleName(title);
        addTab(table, title);
    }
    setTabToolTip(indexOf(planSteps_), tr("The plan's own sites, in the order to equip them"));
    connectTables();

    play_->setToolTip(tr("Play the build order on the map, site by site. The plan stays as it is."));
    connect(play_, &QAction::triggered, this, [this] { setPlaying(!playTimer_.isActive()); });
    setPlaying(false);
    QToolButton* button = makeActionButton(play_);
    button->setAutoRaise(true);
    setCornerWidget(button);
    playTimer_.setInterval(std::chrono::milliseconds(450));
    connect(&playTimer_, &QTimer::timeout, this, &CompareTables::playNextStep);
}

void CompareTables::connectTables() {
    connect(differences_, &ResultTable::rowPicked, this,
            [this](int row) { selectSiteOf(*differences_, row); });
    for (PlanTableView* steps : {planSteps_, allSteps_}) {
        connect(steps, &ResultTable::rowPicked, this, [this, steps](int row) {
            selectSiteOf(*steps, row);
            showOnMap(*steps);
            const bool isPlan = steps == planSteps_ && row + 1 == steps->table().rowCount;
            comparer_.lookAt(isPlan ? std::nullopt : std::optional(row + 1));
        });
    }
    connect(methods_, &ResultTable::rowPicked, this,
            [this](int row) { comparer_.choose(MapSide::Left, choiceOf((*summaries_)[row].method)); });
    connect(scenarios_, &ResultTable::rowPicked, this, [this](int row) {
        const Shared<std::vector<ScenarioOutcome>> outcomes =
            scenariosPart().in(comparer_.planner().results());
        if (!outcomes) return;
        const ScenarioOutcome& picked = (*outcomes)[row];
        comparer_.lookAt({});
        comparer_.choose(MapSide::Left, {.kind = SideChoice::Kind::Scenario,
                                         .scenario = QString::fromStdString(picked.name)});
        comparer_.setAsksOwnQuestion(MapSide::Left, !picked.onEqualTerms);
    });
}

void CompareTables::selectSiteOf(const PlanTableView& view, int row) {
    Document& document = comparer_.planner().document();
    document.selectSite(document.study().findSite(view.table().study->sites[view.table().sites[row]].id));
}

void CompareTables::showMethods(std::vector<MethodSummary> summaries) {
    const Results& results = comparer_.planner().results();
    summaries_ = std::make_shared<std::vector<MethodSummary>>(std::move(summaries));
    const bool hasRules = !results.isEmpty() && results.problem->hasRules();
    allSteps_->setTable(hasRules
                            ? std::nullopt
                            : orderTable(results, comparer_.tableOrderChoice().asMethod(), Scope::AllSites));
    setTabToolTip(indexOf(allSteps_),
                  plainToolTip(tr("An order of all sites"), choiceName(comparer_.tableOrderChoice())));
    setTabVisible(indexOf(scenarios_), comparer_.planner().document().study().scenarios.size() > 1);

    const QString waiting =
        comparer_.planner().isSearching() ? tr("Working it out…") : tr("There is nothing to show yet.");
    const QString ruled = tr("Under rules, a build order is of the plan's own sites.");
    for (PlanTableView* table : {planSteps_, scenarios_}) table->setEmptyText(waiting);
    for (PlanTableView* table : {allSteps_, methods_}) table->setEmptyText(hasRules ? ruled : waiting);
}

void CompareTables::showMethodTable(const std::optional<ComparisonTerms>& terms) {
    const Results& results = comparer_.planner().results();
    if (results.isEmpty()) return methods_->setTable({});
    PlanTable table = terms ? methodTable(results, summaries_, terms->question, terms->best)
                            : methodTable(results, summaries_);
    table.columns.front().words = [all = summaries_](int row) {
        return choiceName(choiceOf((*all)[row].method));
    };
    table.columns.push_back(
        {"notes", tr("Notes"), PlanTable::Kind::Text,
         [all = summaries_](int row) {
             return Comparer::remarkOn((*all)[row].method, *(*all)[row].sequence).toStdString();
         },
         tr("A fit is the share of the links' variation that the potentials explain. Johnson's "
            "condition, when the table meets it, proves an order optimal at every size.")});
    methods_->setTable(std::move(table));
    const auto left = std::ranges::find(*summaries_, comparer_.choice(MapSide::Left),
                                        [](const MethodSummary& each) { return choiceOf(each.method); });
    methods_->showRow(left == summaries_->end() ? -1 : static_cast<int>(left - summaries_->begin()));
}

void CompareTables::showComparison(const std::optional<Comparison>& comparison) {
    const Results& results = comparer_.planner().results();
    const std::array sides{tr("▼ left").toStdString(), tr("▲ right").toStdString()};
    differences_->setEmptyText(comparison ? tr("Both sides have the same sites.")
                                          : tr("There are not two networks to compare yet."));
    differences_->setTable(comparison ? std::optional(differenceTable(results, *comparison, sides))
                                      : std::nullopt);
    planSteps_->setTable(orderTable(results, results.method, Scope::Plan));
    scenarios_->setTable(scenarioTable(results));
    play_->setEnabled(planSteps_->table().rowCount > 0 || allSteps_->table().rowCount > 0);

    const std::optional<ComparisonTerms> terms = comparer_.terms();
    showMethodTable(terms);
    size_ = terms ? terms->size : 0;
    planSteps_->showRow(size_ - 1);
    const Shared<Sequence> all =
        sequencePart(comparer_.tableOrderChoice().asMethod(), Scope::AllSites).in(results);
    const bool followsCost = all && terms && needsCosts(terms->question.kind);
    allSteps_->showRow((followsCost ? stepsFor(*results.problem, *all, terms->question, {}) : size_) - 1);
}

void CompareTables::showOnMap(const PlanTableView& steps) {
    const SideChoice order =
        &steps == planSteps_ ? SideChoice{SideChoice::Kind::PlanOrder} : comparer_.tableOrderChoice();
    if (order != comparer_.choice(MapSide::Left) && order != comparer_.choice(MapSide::Right))
        comparer_.choose(MapSide::Left, order);
}

void CompareTables::setPlaying(bool playing) {
    play_->setText(playing ? tr("Pause") : tr("Play"));
    play_->setIcon(icon(playing ? Icon::Pause : Icon::Play));
    if (!playing) return playTimer_.stop();

    PlanTableView* steps =
        currentWidget() == allSteps_ || planSteps_->table().rowCount == 0 ? allSteps_ : planSteps_;
    const bool goesOn = std::exchange(playedSteps_, steps) == steps && playedSize_ == size_ &&
                        size_ < steps->table().rowCount;
    showOnMap(*steps);
    setCurrentWidget(steps);
    comparer_.lookAt(goesOn ? size_ + 1 : 1);
    playedSize_ = size_;
    playTimer_.start();
}

void CompareTables::playNextStep() {
    const int last = playedSteps_->table().rowCount;
    if (playedSize_ != size_ || size_ >= last) return setPlaying(false);
    // Single sites at first, where each one matters; then ever more, so that thousands end within a minute.
    const int next = std::min(last, size_ + std::max(1, size_ / 15));
    const bool reachesPlan = playedSteps_ == planSteps_ && next == last;
    comparer_.lookAt(reachesPlan ? std::nullopt : std::optional(next));
    playedSize_ = size_;
}

void CompareTables::hideEvent(QHideEvent*) {
    setPlaying(false);
}

}  // namespace waypost::ui
