#include "ui/window/workspace.h"

#include "ui/compare/compare_view.h"
#include "ui/editors/benefits_view.h"
#include "ui/editors/sites_view.h"
#include "ui/map/map_view.h"
#include "ui/map/own/layer_feed.h"
#include "ui/map/whole_window.h"
#include "ui/plan/assumptions_panel.h"
#include "ui/plan/headline.h"
#include "ui/plan/network_list.h"
#include "ui/plan/plan_view.h"
#include "ui/plan/question_bar.h"
#include "ui/plan/rule_actions.h"
#include "ui/plan/site_inspector.h"
#include "ui/planner/planner.h"
#include "ui/robustness/robustness_view.h"
#include "ui/rollout/rollout_view.h"
#include "ui/rules/alternatives_panel.h"
#include "ui/rules/group_panel.h"
#include "ui/rules/rules_panel.h"
#include "ui/sheet/notice.h"
#include "ui/sheet/sheet_view.h"

#include <QAction>
#include <QComboBox>
#include <QLineEdit>
#include <QMenu>
#include <QSplitter>
#include <QStackedWidget>
#include <QTabBar>
#include <QTabWidget>
#include <QVBoxLayout>

namespace waypost::ui {
namespace {

/// What to do next with a study that has nothing to plan yet.
QString adviceFor(const Results& results) {
    if (results.isEmpty() || results.regimes->list.size() > 1 || results.problem->linkCount() > 0) return {};
    if (results.problem->siteCount() == 0) {
        return Workspace::tr(
            "This study has no sites yet. Type or paste them in the Sites tab, or choose File ▸ Add or "
            "Replace Tables.");
    }
    if (results.problem->siteCount() == 1) {
        return Workspace::tr(
            "A network needs two sites and mail between them. Add another site in the Sites tab.");
    }
    if (results.study->flows.count() > 0) {
        return Workspace::tr(
            "No link between two sites earns anything. Check the flows in the Benefits tab, and the measure "
            "under Assumptions.");
    }
    return Workspace::tr(
        "There are no flows yet. Type or paste them in the Benefits tab, choose File ▸ Add or Replace "
        "Tables, "
        "or give the sites volumes and estimate the flows under Assumptions.");
}

template <class Widget>
Widget* firstVisible(const QWidget& parent) {
    const QList<Widget*> widgets = parent.findChildren<Widget*>();
    const auto found = std::ranges::find_if(widgets, &QWidget::isVisible);
    return found == widgets.end() ? nullptr : *found;
}

QTabWidget* makeTabs(const char* name, const QString& accessibleName) {
    auto* tabs = new QTabWidget;
    tabs->setObjectName(name);
    tabs->setDocumentMode(true);
    tabs->tabBar()->setAccessibleName(accessibleName);
    return tabs;
}

}  // namespace

Workspace::Workspace(Planner& planner, QWidget* parent)
    : QWidget(parent),
      planner_(planner),
      questionBar_(new QuestionBar(planner)),
      headlineOrNotice_(new QStackedWidget),
      notice_(new Notice),
      views_(makeTabs("views", tr("Views"))),
      plan_(new PlanView(planner)),
      compare_(new CompareView(planner)),
      robustness_(new RobustnessView(planner)),
      rules_(new RulesPanel(planner)),
      alternatives_(new AlternativesPanel(planner)),

      panels_(makeTabs("panels", tr("Side panel"))),
      sidePanelAction_(new QAction(tr("Side &Panel"), this)) {
    notice_->setObjectName("plannerNotice");
    headlineOrNotice_->addWidget(new Headline(planner));
    headlineOrNotice_->addWidget(notice_);
    headlineOrNotice_->setFixedHeight(headlineOrNotice_->widget(0)->minimumSizeHint().height() + 2);

    views_->addTab(plan_, tr("Plan"));
    views_->addTab(compare_, tr("Compare"));
    views_->addTab(new BenefitsView(planner), tr("Benefits"));
    views_->addTab(new SitesView(planner), tr("Sites"));
    views_->addTab(robustness_, tr("Robustness"));
    views_->addTab(new RolloutView(planner), tr("Roll-out"));

    auto* columns = new QSplitter;
    columns->setObjectName("workspaceColumns");
    columns->setChildrenCollapsible(false);
    columns->addWidget(views_);
    columns->addWidget(makeSidePanel());
    columns->setStretchFactor(0, 1);
    columns->setSizes({1, fontMetrics().horizontalAdvance(u'0') * 48});

    auto* top = new QVBoxLayout;
    top->setContentsMargins(12, 8, 12, 8);
    top->setSpacing(4);
    top->addWidget(questionBar_);
    WholeWindow::alwaysKeep(*questionBar_);
    top->addWidget(headlineOrNotice_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->addLayout(top);
    layout->addWidget(columns, 1);

    layerFeed_ = new LayerFeed(planner.document(), planner.runner(), this);
    for (MapView* map : findChildren<MapView*>()) layerFeed_->serve(*map);

    sidePanelAction_->setCheckable(true);
    sidePanelAction_->setChecked(true);
    connect(sidePanelAction_, &QAction::toggled, panels_, &QWidget::setVisible);
    connect(plan_, &PlanView::siteActivated, this, [this] { showPanel(Panel::Network); });
    connect(&planner, &Planner::stateChanged, this, &Workspace::showNotice);
    connectRules();
}

QWidget* Workspace::makeSidePanel() {
    auto* network = new QSplitter(Qt::Vertical);
    network->setObjectName("networkRows");
    network->setChildrenCollapsible(false);
    network->addWidget(new NetworkList(planner_));
    network->addWidget(new SiteInspector(planner_));
    network->setSizes({5300, 4700});
    panels_->addTab(network, tr("Network"));
    panels_->addTab(new AssumptionsPanel(planner_), tr("Assumptions"));
    panels_->addTab(rules_, tr("Rules"));
    panels_->addTab(alternatives_, tr("Alternatives"));
    return panels_;
}

void Workspace::connectRules() {
    rules_->groups().setMap(plan_->map());

    if (auto* sites = views_->findChild<SitesView*>()->findChild<SheetView*>()) {
        auto* separator = new QAction(sites);
        separator->setSeparator(true);
        sites->addAction(separator);
        sites->addActions((new RuleActions(planner_.document(), sites))->all());
    }
    const auto compare = [this](const QString& name, const std::vector<int>& sites) {
        showView(View::Compare);
        compare_->showBesidePlan(name, sites);
    };
    connect(rules_, &RulesPanel::compareAsked, this, compare);
    connect(alternatives_, &AlternativesPanel::compareAsked, this, compare);
    connect(rules_, &RulesPanel::attentionWanted, this, [this] {
        sidePanelAction_->setChecked(true);
        panels_->setCurrentWidget(rules_);
    });
    connect(&planner_, &Planner::stateChanged, this, &Workspace::showRulesTab);
}

/// Rules shape every figure, so the tab tells of them from behind the others.
void Workspace::showRulesTab() {
    const auto count = std::ranges::count(planner_.document().assumptions().rules, true, &Rule::enabled);
    const int tab = static_cast<int>(Panel::Rules);
    QString text = count == 0 ? tr("Rules") : tr("Rules (%L1)").arg(count);
    if (rules_->hasTrouble()) text = tr("Rules (!)");
    if (text != panels_->tabText(tab)) panels_->setTabText(tab, text);
}

void Workspace::showView(View view) {
    views_->setCurrentIndex(static_cast<int>(view));
}

void Workspace::showPanel(Panel panel) {
    sidePanelAction_->setChecked(true);
    panels_->setCurrentIndex(static_cast<int>(panel));
    if (panel == Panel::Rules || panel == Panel::Alternatives) return panels_->tabBar()->setFocus();
    if (auto* measure = firstVisible<QComboBox>(*panels_->currentWidget())) measure->setFocus();
}

void Workspace::focusView() {
    QWidget* target = firstVisible<SheetView>(*views_->currentWidget());
    if (!target) target = firstVisible<MapView>(*views_->currentWidget());
    (target ? target : views_->tabBar())->setFocus(Qt::ShortcutFocusReason);
}

void Workspace::findSite() {
    if (!firstVisible<MapView>(*views_->currentWidget())) {
        if (auto* filter = firstVisible<QLineEdit>(*views_->currentWidget())) {
            return filter->setFocus(Qt::ShortcutFocusReason);
        }
    }
    mapInView().startSearch();
}

MapView& Workspace::mapInView() {
    if (auto* map = firstVisible<MapView>(*views_->currentWidget())) return *map;
    showView(View::Plan);
    return plan_->map();
}

void Workspace::showNotice() {
    const QString error = planner_.error();
    const QString text = error.isEmpty() ? adviceFor(planner_.results()) : error;
    if (text != notice_->text()) {
        notice_->say(text, error.isEmpty() ? Notice::Tone::Plain : Notice::Tone::Warning);
    }
    headlineOrNotice_->setCurrentIndex(text.isEmpty() ? 0 : 1);
}

}  // namespace waypost::ui
