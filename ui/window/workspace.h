#pragma once

#include <QWidget>

class QStackedWidget;
class QTabWidget;

namespace waypost::ui {

class AlternativesPanel;
class CompareView;
class LayerFeed;
class MapView;
class Notice;
class Planner;
class PlanView;
class QuestionBar;
class RobustnessView;
class RulesPanel;

/// What the window shows of an open study: the question and its figures over the views and the side panel.
class Workspace : public QWidget {
    Q_OBJECT

public:
    /// In the order of the tabs.
    enum class View { Plan, Compare, Benefits, Sites, Robustness, Rollout };
    enum class Panel { Network, Assumptions, Rules, Alternatives };

    explicit Workspace(Planner& planner, QWidget* parent = nullptr);

    [[nodiscard]] QuestionBar& questionBar() const { return *questionBar_; }
    [[nodiscard]] PlanView& planView() const { return *plan_; }
    [[nodiscard]] CompareView& compareView() const { return *compare_; }
    [[nodiscard]] RobustnessView& robustnessView() const { return *robustness_; }
    [[nodiscard]] RulesPanel& rulesPanel() const { return *rules_; }
    [[nodiscard]] AlternativesPanel& alternativesPanel() const { return *alternatives_; }
    [[nodiscard]] QTabWidget& views() const { return *views_; }

    /// Serves every map that the workspace is made with.
    [[nodiscard]] LayerFeed& layerFeed() const { return *layerFeed_; }

    /// Ticked while the side panel is shown.
    [[nodiscard]] QAction* sidePanelAction() const { return sidePanelAction_; }

    void showView(View view);
    void showPanel(Panel panel);

    /// Gives the keyboard to the table or the map of the view in front.
    void focusView();

    /// Starts a search in the view in front, or else on the plan's map.
    void findSite();

    /// The map in front. The Plan view comes forward if there is none.
    [[nodiscard]] MapView& mapInView();

private:
    [[nodiscard]] QWidget* makeSidePanel();
    void connectRules();
    void showRulesTab();
    void showNotice();

    Planner& planner_;
    QuestionBar* questionBar_;
    QStackedWidget* headlineOrNotice_;
    Notice* notice_;
    QTabWidget* views_;
    PlanView* plan_;
    CompareView* compare_;
    RobustnessView* robustness_;
    RulesPanel* rules_;
    AlternativesPanel* alternatives_;
    QTabWidget* panels_;
    QAction* sidePanelAction_;
    LayerFeed* layerFeed_ = nullptr;
};

}  // namespace waypost::ui
