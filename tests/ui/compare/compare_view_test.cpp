#include "ui/compare/compare_view.h"

#include "tests/support/generators.h"
#include "tests/ui/workbench.h"
#include "ui/compare/comparer.h"
#include "ui/document/edits.h"
#include "ui/map/map_view.h"
#include "ui/sheet/notice.h"
#include "ui/sheet/result_table.h"

#include <QCheckBox>
#include <QClipboard>
#include <QDialog>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTabBar>
#include <QToolButton>

namespace waypost::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::StartsWith;

class CompareViewTest : public Workbench<ui::CompareView> {
protected:
    std::string sentence() {
        return find<QLabel>("sentence").text().replace(QChar(0xA0), u' ').toStdString();
    }
    [[nodiscard]] int size() const { return static_cast<int>(leftMap.content().network.size()); }

    ui::ResultTable& showTable(int tab) {
        auto& tabs = find<QTabWidget>("compareTables");
        QTest::mouseClick(tabs.tabBar(), Qt::LeftButton, {}, tabs.tabBar()->tabRect(tab).center());
        return *qobject_cast<ui::ResultTable*>(tabs.currentWidget());
    }

    QDialog& typeSites(const QString& text, const QString& button = "OK") {
        QTest::mouseClick(&find<QToolButton>("Type sites", &left), Qt::LeftButton);
        QDialog& dialog = *view.findChildren<QDialog*>().back();
        QTest::keyClicks(dialog.findChild<QPlainTextEdit*>(), text);
        QTest::mouseClick(&find<QPushButton>(button, &dialog), Qt::LeftButton);
        return dialog;
    }

    /// The sizes that Play shows on the left.
    std::vector<int> play() {
        auto& button = find<QToolButton>("Play");
        std::vector<int> played;
        const QObject listener;
        QObject::connect(view.findChild<ui::Comparer*>(), &ui::Comparer::moved, &listener,
                         [&] { played.push_back(size()); });
        QTest::mouseClick(&button, Qt::LeftButton);
        EXPECT_EQ(button.text(), "Pause");
        EXPECT_TRUE(QTest::qWaitFor([&] { return button.text() == "Play"; }, patience));
        return played;
    }

    void pick(int site) {
        QTest::mouseDClick(&leftMap, Qt::LeftButton, {}, leftMap.sitePosition(site)->toPoint());
        settle();
    }

    QWidget& left = find<QWidget>("leftSide");
    ui::MapView& leftMap = *left.findChild<ui::MapView*>();
    ui::MapView& rightMap = *find<QWidget>("rightSide").findChild<ui::MapView*>();
};

TEST_F(CompareViewTest, ShowsTheOrderBesideTheOptimumAndJumpsToTheLargestDifference) {
    open(fourSiteStudy());
    choose("Left side", "Maximum increment");
    EXPECT_THAT(sentence(), HasSubstr("gives up nothing at 2 sites"));
    QTest::mouseClick(&find<QPushButton>("jump"), Qt::LeftButton);

    EXPECT_THAT(sentence(),
                StartsWith("Building in this order gives up 13.3% at 3 sites. It has Denver where"));
    EXPECT_THAT(rightMap.content().network, ElementsAre(0, 1, 2));
    EXPECT_EQ(rightMap.content().comparison->otherNetwork, leftMap.content().network);
    EXPECT_EQ(view.state()->left.network.sites, leftMap.content().network);
    EXPECT_EQ(view.state()->sentence, find<QLabel>("sentence").text());

    ui::ResultTable& differences = showTable(0);
    ASSERT_EQ(differences.model()->rowCount(), 2);
    EXPECT_EQ(cell(differences, 0, 2), "8");
    click(differences, 0, 0);
    EXPECT_EQ(document.currentSite(), 3);
    EXPECT_EQ(rightMap.selectedSite(), 3);
}

TEST_F(CompareViewTest, EveryMethodIsChartedAndCanTakeEitherSide) {
    Study national = denseNationalStudy(20);
    national.scenario().question = Question{Question::Kind::Size, 7};
    open(national);
    EXPECT_EQ(view.state()->series.size(), 3U);
    QTest::keyClick(&find<QCheckBox>("Every method"), Qt::Key_Space);
    ASSERT_EQ(view.state()->series.size(), 10U);
    ui::ResultTable& methods = showTable(3);
    const Problem& problem = *planner.results().problem;
    for (int row = 1; row < 9; ++row) {
        click(methods, row, 0);
        const BuildOrder order = findBuildOrder(problem, ui::allMethods()[row].method);
        EXPECT_EQ(leftMap.content().network,
                  problem.evaluate({order.sites.begin(), order.sites.begin() + 7}).sites);
        EXPECT_EQ(cell(methods, row, 4).starts_with("Fit "), order.fitQuality.has_value());
        EXPECT_TRUE(view.state()->series[row].emphasised);
    }
    choose("Right side", "Maximum increment with shifts");
    EXPECT_EQ(view.state()->right.choice.kind, ui::SideChoice::Kind::Shift);
    EXPECT_EQ(rightMap.content().network.size(), 7U);
}

TEST_F(CompareViewTest, ProductFormBenefitsEarnJohnsonsCertificate) {
    Study product = fourSiteStudy();
    for (Site& site : product.sites) site.volume = site.cost;
    product.scenario().assumptions.estimate = Estimate::Proportional;
    open(product);
    choose("Left side", "Potentials");
    EXPECT_THAT(find<QLabel>("caption", &left).accessibleName().toStdString(),
                HasSubstr("by Johnson's condition"));
    EXPECT_THAT(sentence(), HasSubstr("the same at every size"));
    EXPECT_FALSE(find<QPushButton>("jump").isVisible());
}

TEST_F(CompareViewTest, TheBuildOrderIsATableThatPlaysOnTheMap) {
    open(fourSiteStudy());
    choose("Left side", "Maximum increment");
    ui::ResultTable& steps = showTable(2);
    EXPECT_THAT((std::vector{cell(steps, 1, 2), cell(steps, 1, 3), cell(steps, 1, 4), cell(steps, 2, 5)}),
                ElementsAre("7", "29.2%", "70", "13.3%"));
    click(steps, 3, 1);
    EXPECT_EQ(size(), 4);
    QTest::keyClick(&steps, Qt::Key_C, Qt::ControlModifier);
    EXPECT_EQ(QApplication::clipboard()->text().count('\n'), 5);

    EXPECT_THAT(play(), ElementsAre(1, 2, 3, 4));
}

TEST_F(CompareViewTest, LookingAroundLeavesTheBudgetAsItIs) {
    Study budgeted = fourSiteStudy();
    budgeted.scenario().question = Question{Question::Kind::Budget, 60};
    open(budgeted);
    EXPECT_EQ(showTable(1).model()->rowCount(), 3);
    EXPECT_THAT(play(), ElementsAre(1, 2, 3));
    EXPECT_THAT(leftMap.content().network, ElementsAre(0, 1, 2));

    auto& chart = *view.findChild<ui::NestingChart*>();
    QTest::mouseClick(&chart, Qt::LeftButton, {}, chart.positionOf(2, 0).toPoint());
    EXPECT_THAT(rightMap.content().network, ElementsAre(1, 3));
    EXPECT_THAT(sentence(), HasSubstr(" against 70."));
    QTest::mouseClick(&find<QPushButton>("back"), Qt::LeftButton);
    EXPECT_THAT(rightMap.content().network, ElementsAre(0, 1, 2));
    EXPECT_EQ(study(), budgeted);
    EXPECT_EQ(document.undoStack()->count(), 0);
}

TEST_F(CompareViewTest, UnderABudgetOrdersAndScenariosKeepToIt) {
    Study two = fourSiteStudy();
    two.scenario().question = Question{Question::Kind::Budget, 70};
    two.scenarios.push_back(
        {"No Albany", {.statuses = {{"a", Status::Excluded}}}, Question{Question::Kind::Budget, 100}});
    open(two);
    choose("Left side", "Maximum increment");
    EXPECT_THAT(leftMap.content().network, ElementsAre(1, 3));
    EXPECT_THAT(sentence(),
                testing::AllOf(HasSubstr("earns 53.3% less"), HasSubstr("It costs 70 against 60.")));

    ui::ResultTable& scenarios = showTable(4);
    ASSERT_EQ(scenarios.model()->rowCount(), 3);
    click(scenarios, 1, 0);
    settle();
    EXPECT_THAT(leftMap.content().network, ElementsAre(1, 3));
    click(scenarios, 2, 0);
    settle();
    EXPECT_THAT(sentence(), HasSubstr("It costs 90 against 60, which is over the budget."));
}

TEST_F(CompareViewTest, ATypedNetworkMeetsTheOptimumOfItsOwnSize) {
    open(fourSiteStudy());
    choose("Left side", "Your own network");
    QDialog& refused = typeSites("Albany, Reno");
    EXPECT_THAT(refused.findChild<ui::Notice*>()->text().toStdString(), HasSubstr("“Reno”"));
    refused.close();
    typeSites("albany, c, Denver", "&Keep as Scenario");
    settle();
    EXPECT_EQ(sentence(),
              "Your own network gives up 53.3% at 3 sites. It has Denver where the optimum has Boston.");

    ui::switchScenario(document, 1);
    settle();
    EXPECT_THAT(planner.results().answer->network.sites, ElementsAre(0, 2, 3));
    ui::removeSites(document, {0});
    settle();
    planner.ask({Question::Kind::Size, 2});
    EXPECT_THAT(leftMap.content().network, ElementsAre(1, 2));
}

TEST_F(CompareViewTest, AnOrderCanBePickedOnTheMap) {
    open(fourSiteStudy());
    choose("Left side", "Your own order");
    EXPECT_THAT(sentence(), HasSubstr("Double-click"));
    for (const int site : {3, 1, 1, 2, 0}) pick(site);
    EXPECT_THAT(view.state()->order->sites, ElementsAre(3, 2, 0, 1));
    EXPECT_EQ(size(), 3);
    EXPECT_THAT(sentence(), HasSubstr("gives up 53.3%"));
    EXPECT_THAT(study().ownOrder, ElementsAre("d", "c", "a"));
    document.undoStack()->undo();
    EXPECT_THAT(study().ownOrder, ElementsAre("d", "c"));
}

TEST_F(CompareViewTest, AnotherScenarioFollowsTheSliderOrAnswersItsOwnQuestion) {
    Study two = fourSiteStudy();
    two.scenarios.push_back(
        {"No <Boston>", {.statuses = {{"b", Status::Excluded}}}, Question{Question::Kind::Size, 3}});
    open(two);
    choose("Left side", "Scenario “No <Boston>”");
    EXPECT_THAT(leftMap.content().network, ElementsAre(0, 2));
    EXPECT_THAT(sentence(), StartsWith("Scenario “No <Boston>” gives up 28.6% at 2 sites"));
    planner.ask({Question::Kind::Size, 4});
    EXPECT_THAT(sentence(), HasSubstr("allows from 0 to 3 sites"));
    QTest::keyClick(&find<QCheckBox>("Own question", &left), Qt::Key_Space);
    settle();
    EXPECT_THAT(leftMap.content().network, ElementsAre(0, 2, 3));
    ui::removeScenario(document, 1);
    EXPECT_EQ(view.state()->left.choice.kind, ui::SideChoice::Kind::Order);
}

TEST_F(CompareViewTest, TheMapsZoomTogether) {
    open(fourSiteStudy());
    const QPointF before = *rightMap.sitePosition(3);
    QTest::keyClick(&leftMap, Qt::Key_Plus);
    EXPECT_NE(*rightMap.sitePosition(3), before);
    EXPECT_LT((*rightMap.sitePosition(3) - *leftMap.sitePosition(3)).manhattanLength(), 3);
}

TEST_F(CompareViewTest, SolvesNothingWhileHiddenAndNeverReportsOlderData) {
    open(fourSiteStudy());
    view.hide();
    ui::setFlows(document, {{0, 2, 500}}, "Edit");
    settle();
    EXPECT_FALSE(planner.bestOrder());
    EXPECT_FALSE(view.state());
    view.show();
    settle();
    EXPECT_THAT(leftMap.content().network, ElementsAre(0, 2));
}

TEST_F(CompareViewTest, ABurstOfEditsEndsOnTheNewestData) {
    open(denseNationalStudy(40));
    choose("Left side", "Ranking");
    for (int edit = 0; edit < 30; ++edit) {
        ui::removeSites(document, {0});
        EXPECT_FALSE(find<QLabel>("sentence").isEnabled());
        view.grab();
    }
    settle();
    EXPECT_EQ(view.state()->order->sites.size(), 10U);
    for (const Study& small : {Study(), Study{.sites = {{"only"}}, .flows = Flows(1)}}) {
        open(small);
        EXPECT_EQ(leftMap.scene().siteCount(), std::ssize(small.sites));
    }
}

}  // namespace
}  // namespace waypost::test
