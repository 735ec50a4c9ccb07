#include "ui/plan/plan_view.h"

#include "planning/plan_parts.h"
#include "planning/questions.h"
#include "ui/charts/benefit_chart.h"
#include "ui/charts/breakpoint_chart.h"
#include "ui/charts/cost_chart.h"
#include "ui/common/words.h"
#include "ui/map/map_view.h"
#include "ui/map/shared_selection.h"
#include "ui/plan/question_scale.h"
#include "ui/plan/rule_actions.h"
#include "ui/plan/scene_feed.h"
#include "ui/plan/status_actions.h"
#include "ui/planner/planner.h"

#include <QGuiApplication>
#include <QMenu>
#include <QSplitter>
#include <QStackedWidget>
#include <QVBoxLayout>

namespace waypost::ui {

PlanView::PlanView(Planner& planner, QWidget* parent)
    : QWidget(parent),
      planner_(planner),
      scenes_(SceneFeed::of(planner)),
      map_(new MapView),
      breakpoints_(new BreakpointChart),
      benefits_(new BenefitChart),
      costs_(new CostChart),
      benefitCharts_(new QStackedWidget),
      demand_(planner) {
    benefitCharts_->addWidget(benefits_);
    benefitCharts_->addWidget(costs_);
    auto* charts = new QSplitter;
    charts->setObjectName("planCharts");
    charts->addWidget(breakpoints_);
    charts->addWidget(benefitCharts_);
    charts->setSizes({1000, 1000});

    auto* rows = new QSplitter(Qt::Vertical);
    rows->setObjectName("planRows");
    rows->addWidget(map_);
    rows->addWidget(charts);
    rows->setCollapsible(0, false);
    rows->setSizes({6200, 3800});
    map_->setObjectName("planMap");

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(rows);

    for (const auto signal : {&Planner::regimesChanged, &Planner::frontierChanged, &Planner::partsChanged,
                              &Planner::answerChanged}) {
        connect(&planner, signal, this, &PlanView::catchUp);
    }
    connect(&scenes_, &SceneFeed::changed, this, &PlanView::catchUp);
    connect(&planner, &Planner::stateChanged, this, &PlanView::updateState);
    shareSelection(*map_, planner.document());
    connect(map_, &MapView::siteActivated, this, &PlanView::siteActivated);
    connect(map_, &MapView::contextMenuOpening, this, &PlanView::fillContextMenu);
    connect(breakpoints_, &BreakpointChart::valuePicked, this, &PlanView::pickRegimeValue);
    connect(benefits_, &BenefitChart::sizePicked, this, &PlanView::pickSize);
    connect(costs_, &CostChart::budgetPicked, this, &PlanView::pickBudget);
    for (const Chart* chart : std::initializer_list<Chart*>{breakpoints_, benefits_, costs_}) {
        connect(chart, &Chart::dragBegan, &planner, &Planner::beginDrag);
        connect(chart, &Chart::dragEnded, &planner, &Planner::endDrag);
    }
}

void PlanView::showEvent(QShowEvent* event) {
    catchUp();
    QWidget::showEvent(event);
}

void PlanView::hideEvent(QHideEvent* event) {
    demand_.set({});
    QWidget::hideEvent(event);
}

bool PlanView::isCurrent() const {
    return scenes_.isCurrent();
}

void PlanView::catchUp() {
    const Results& results = planner_.results();
    if (!isVisible() && !results.isEmpty()) return;
    scenes_.request();
    map_->setScene(scenes_.scene());
    if (isCurrent()) map_->setNetwork(results.answer ? results.answer->network.sites : std::vector<int>());
    updateCharts();
    updateState();
}

void PlanView::updateCharts() {
    const Results& results = planner_.results();
    const Question& question = results.question;
    const auto units = [&] {
        return UnitNames(results.study ? *results.study : planner_.document().study());
    };

    const bool byMargin = needsCosts(question.kind) && results.marginRegimes;
    const auto& staircase = byMargin ? results.marginRegimes : results.regimes;
    if (std::exchange(staircase_, staircase) != staircase) {
        breakpoints_->setRegimes(staircase ? *staircase : Regimes(), units());
    }
    if (std::exchange(regimePoints_, results.regimes) != results.regimes) {
        benefits_->setRegimes(results.regimes ? *results.regimes : Regimes(), units());
        frontierLine_.reset();
    }
    if (std::exchange(frontierLine_, results.frontier) != results.frontier && results.frontier) {
        benefits_->setFrontier(*results.frontier);
    }

    const Network none;
    const Network& network = results.answer ? results.answer->network : none;
    const bool onAxis = question.kind == (byMargin ? Question::Kind::Margin : Question::Kind::Penalty);
    breakpoints_->setCurrent(network.size(), onAxis ? std::optional(question.value) : std::nullopt);
    benefits_->setCurrent(network.size(), network.benefit);
    benefitCharts_->setCurrentWidget(byMargin ? static_cast<Chart*>(costs_) : benefits_);
    if (byMargin) updateCostChart(units());
    demand_.set(byMargin ? Parts{sampledBudgetsPart()} : Parts());
}

void PlanView::updateCostChart(const UnitNames& units) {
    const Results& results = planner_.results();
    const decltype(costSources_) sources{results.marginRegimes, results.frontier,
                                         ladderPart(RegimeAxis::Margin).in(results),
                                         sampledBudgetsPart().in(results)};
    if (std::exchange(costSources_, sources) != sources) costs_->setCurve(costCurveOf(results), units);
    const bool isBudget = results.question.kind == Question::Kind::Budget;
    costs_->setCurrent(
        results.answer ? std::optional(costPointOf(*results.problem, results.answer->network)) : std::nullopt,
        isBudget ? std::optional(results.question.value) : std::nullopt);
}

void PlanView::updateState() {
    const bool stale = planner_.isStale();
    map_->setStale(stale || !isCurrent());
    breakpoints_->setStale(stale);
    benefits_->setStale(stale);
    costs_->setStale(stale);

    const bool waiting = (stale && planner_.isSearching()) || !isCurrent();
    QString emptyText =
        tr("There are no sites yet. Add them in the Sites tab, or choose File ▸ Import Tables.");
    if (waiting) emptyText = tr("Solving…");
    if (!planner_.error().isEmpty()) emptyText = tr("There is no network to show.");
    if (!scenes_.error().isEmpty()) emptyText = scenes_.error();
    map_->setEmptyText(emptyText);

    const bool solved = !planner_.results().isEmpty();
    const QString chartText = solved ? tr("Nothing to chart until a network earns something.") : QString();
    breakpoints_->setEmptyText(chartText);
    benefits_->setEmptyText(chartText);
    costs_->setEmptyText(chartText);
}

void PlanView::fillContextMenu(QMenu* menu, int mapSite) {
    if (mapSite >= 0 || map_->selectedSites().size() > 1) {
        menu->addActions((new StatusActions(planner_.document(), menu))->all());
        menu->addActions((new RuleActions(planner_.document(), menu))->all());
    }
}

void PlanView::pickRegimeValue(double value) {
    const Results& results = planner_.results();
    if (!staircase_ || results.isEmpty()) return;
    const Question::Kind axis =
        staircase_->axis == RegimeAxis::Margin ? Question::Kind::Margin : Question::Kind::Penalty;
    const int index = staircase_->indexAt(value);
    if (results.question.kind == axis) {
        const Regime& regime = staircase_->list[index];
        planner_.ask({axis, roundedBetween(value, 3, regime.from, regime.to)});
    } else {
        planner_.ask(questionFor(staircase_->network(index), results.question.kind, results));
    }
}

void PlanView::pickBudget(double budget) {
    const Results& results = planner_.results();
    if (results.question.kind == Question::Kind::Budget)
        return planner_.ask({Question::Kind::Budget, budget});
    if (results.question.kind != Question::Kind::Margin || !results.marginRegimes) return;

    // An arrow key asks for the next network, which mostly rounds back to the regime on screen.
    if (!QGuiApplication::mouseButtons() && results.answer) {
        const int way = budget > results.problem->costValue(results.answer->network.cost) ? 1 : -1;
        return planner_.ask(
            {Question::Kind::Margin,
             QuestionScale(results, Question::Kind::Margin).stepped(results.question.value, way)});
    }
    const Regime& nearest = *std::ranges::min_element(
        results.marginRegimes->list, {},
        [&](const Regime& regime) { return std::abs(results.problem->costValue(regime.cost) - budget); });
    planner_.ask({Question::Kind::Margin, valueInside(nearest)});
}

void PlanView::pickSize(int k) {
    const Results& results = planner_.results();
    if (results.isEmpty()) return;
    if (results.question.kind == Question::Kind::Size || !results.frontier || !results.frontier->has(k)) {
        return planner_.ask({Question::Kind::Size, static_cast<double>(k)});
    }
    const Question question = questionFor(results.frontier->network(k), results.question.kind, results);

    // An arrow key asks for the next size, which mostly rounds back to the regime on screen.
    const bool isStep = results.answer && std::abs(k - results.answer->network.size()) == 1;
    if (isStep && question.kind != Question::Kind::Budget && !QGuiApplication::mouseButtons()) {
        const int larger = k - results.answer->network.size();
        const QuestionScale scale(results, question.kind);
        return planner_.ask(
            {question.kind, scale.stepped(results.question.value,
                                          question.kind == Question::Kind::Penalty ? -larger : larger)});
    }
    planner_.ask(question);
}

}  // namespace waypost::ui
