#include "ui/plan/plan_view.h"

#include "tests/ui/planner/planner_fixture.h"
#include "ui/charts/benefit_chart.h"
#include "ui/charts/breakpoint_chart.h"
#include "ui/charts/cost_chart.h"
#include "ui/map/map_view.h"
#include "ui/plan/assumptions_panel.h"
#include "ui/plan/network_list.h"
#include "ui/plan/network_model.h"
#include "ui/plan/site_inspector.h"

#include <QAbstractItemModelTester>
#include <QtWidgets>

namespace waypost::ui {
namespace {

using testing::ElementsAre;

class PlanViewTest : public PlannerFixture {
protected:
    void SetUp() override {
        auto* row = new QHBoxLayout(&page);
        for (QWidget* part : std::initializer_list<QWidget*>{view, list, inspector, assumptions}) {
            row->addWidget(part, part == view ? 3 : 1);
        }
        page.resize(1900, 800);
        page.show();
        ASSERT_TRUE(QTest::qWaitForWindowActive(&page));
        open(fiveTowns());
    }

    /// Through the window, so that whichever child is there gets it.
    void click(const QWidget& widget, QPointF point) {
        QTest::mouseClick(page.windowHandle(), Qt::LeftButton, {}, widget.mapTo(&page, point.toPoint()));
    }

    QStringList column(int index) const {
        QStringList cells;
        for (int row = 0; row < list->model()->rowCount(); ++row) {
            cells += list->model()->index(row, index).data().toString();
        }
        return cells;
    }

    QString story() const { return inspector->findChild<QTextBrowser*>()->toPlainText(); }

    QWidget page;
    PlanView* view = new PlanView(planner, &page);
    NetworkList* list = new NetworkList(planner, &page);
    SiteInspector* inspector = new SiteInspector(planner, &page);
    AssumptionsPanel* assumptions = new AssumptionsPanel(planner, &page);
    QAbstractItemModelTester tester{list->model(), QAbstractItemModelTester::FailureReportingMode::Fatal};
};

TEST_F(PlanViewTest, MapAndListFollowTheQuestionAtOnce) {
    planner.ask({Question::Kind::Penalty, 10});
    EXPECT_THAT(view->map().content().network, ElementsAre(0, 1, 2, 3));
    EXPECT_THAT(column(NetworkModel::Name), ElementsAre("Bath", "Ayr", "Crewe", "Derby"));
    EXPECT_THAT(column(NetworkModel::Adds), ElementsAre("220", "210", "190", "20"));
    EXPECT_THAT(column(NetworkModel::Stays), ElementsAre("100", "100", "100", "20"));
}

TEST_F(PlanViewTest, TheListKeepsItsOrderAndSelectionAsTheNetworkGrows) {
    const QHeaderView* header = list->horizontalHeader();
    click(*header, {header->sectionViewportPosition(NetworkModel::Name) + 20.0, 5});
    click(*list->viewport(), list->visualRect(list->model()->index(2, 1)).center());
    EXPECT_EQ(document.currentSite(), 2);
    EXPECT_EQ(view->map().selectedSite(), 2);

    planner.ask({Question::Kind::Penalty, 10});
    EXPECT_THAT(column(NetworkModel::Name), ElementsAre("Ayr", "Bath", "Crewe", "Derby"));
    EXPECT_TRUE(list->selectionModel()->isRowSelected(2));

    ASSERT_TRUE(settles());
    QTest::keySequence(list, QKeySequence::Copy);
    EXPECT_EQ(QGuiApplication::clipboard()->text().split('\n').value(4), "Derby\t20\t40\t4\t20");
}

TEST_F(PlanViewTest, AClickInEitherChartMovesTheSlider) {
    click(view->breakpointChart(), view->breakpointChart().positionOf(6, 2));
    EXPECT_EQ(network(), "ABCD");
    planner.askBy(Question::Kind::Size);
    click(view->benefitChart(), view->benefitChart().positionOf(2, 110));
    EXPECT_EQ(document.question(), (Question{Question::Kind::Size, 2}));
}

TEST_F(PlanViewTest, ABudgetIsChartedByCostAndADragOverItIsOneUndoStep) {
    planner.ask({Question::Kind::Budget, 65});
    ASSERT_TRUE(settles());
    CostChart& chart = view->costChart();
    ASSERT_TRUE(chart.isVisible());
    EXPECT_FALSE(view->benefitChart().isVisible());

    const int steps = document.undoStack()->count();
    const auto at = [&](double cost) { return chart.positionOf(cost, 100).toPoint(); };
    QTest::mousePress(&chart, Qt::LeftButton, {}, at(35));
    for (const double cost : {80, 120}) QTest::mouseMove(&chart, at(cost));
    QTest::mouseRelease(&chart, Qt::LeftButton, {}, at(120));
    EXPECT_EQ(network(), "ABCD");
    QTest::mouseClick(&chart, Qt::LeftButton, {}, at(35));
    EXPECT_EQ(network(), "AB");
    ASSERT_EQ(document.undoStack()->count(), steps + 2);

    document.undoStack()->setIndex(steps);
    EXPECT_EQ(planner.results().question, (Question{Question::Kind::Budget, 65}));
    EXPECT_EQ(network(), "ABC");
}

TEST_F(PlanViewTest, TheInspectorPredictsWhatItsButtonDoes) {
    click(view->map(), view->map().sitePosition(2).value());
    planner.ask({Question::Kind::Penalty, 60});
    ASSERT_TRUE(settles());
    EXPECT_THAT(
        story().toStdString(),
        testing::HasSubstr(
            "Excluding it costs 120 in net benefit. The network would have 0 sites. Ayr and Bath would go."));
    QTest::mouseClick(inspector->findChildren<QToolButton*>().back(), Qt::LeftButton);
    ASSERT_TRUE(settles());
    EXPECT_EQ(network(), "");
}

TEST_F(PlanViewTest, TheInspectorSaysWhyASiteIsOutAndWhatForcingItCosts) {
    click(view->map(), view->map().sitePosition(3).value());
    EXPECT_TRUE(story().contains(
        "Not in the network. It would add 20. It costs 40. It is chosen at penalties below 20."));
    ASSERT_TRUE(eventually([this] { return story().contains("Requiring"); }));
    EXPECT_TRUE(story().contains("in net benefit. The network would have 4 sites."));
    EXPECT_TRUE(story().contains("<b>E&ly</b>"));

    QTest::mouseClick(inspector->findChildren<QToolButton*>().front(), Qt::LeftButton);
    ASSERT_TRUE(settles());
    EXPECT_EQ(network(), "ABCD");
    EXPECT_TRUE(story().contains("because it is required"));
}

TEST_F(PlanViewTest, ASiteIsExcludedFromTheMapsMenu) {
    MapView& map = view->map();
    const QPoint point = map.sitePosition(1).value().toPoint();
    QContextMenuEvent request(QContextMenuEvent::Mouse, point, map.mapToGlobal(point));
    QApplication::sendEvent(&map, &request);
    auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
    ASSERT_TRUE(menu);
    ASSERT_EQ(menu->actions().at(1)->text(), "E&xclude Bath");
    QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(menu->actions().at(1)).center());
    EXPECT_EQ(document.assumptions().statuses.at("B"), Status::Excluded);
}

TEST_F(PlanViewTest, AClickOnAStaleMapSelectsTheSiteThatItShows) {
    const QPoint derby = view->map().sitePosition(3).value().toPoint();
    removeSites(document, {0});
    QTest::mouseClick(&view->map(), Qt::LeftButton, {}, derby);
    EXPECT_EQ(document.study().sites.at(document.currentSite().value()).name, "Derby");
}

TEST_F(PlanViewTest, AHiddenViewWaitsUntilItIsShown) {
    view->hide();
    removeSites(document, {4});
    ASSERT_TRUE(settles());
    EXPECT_EQ(view->map().scene().siteCount(), 5);
    view->show();
    ASSERT_TRUE(settles());
    EXPECT_EQ(view->map().scene().siteCount(), 4);
    EXPECT_THAT(view->map().content().network, ElementsAre(0, 1, 2));
}

TEST_F(PlanViewTest, ProfitRatesAppearWithTheirMeasureAndRefuseNonsense) {
    auto* demand = assumptions->findChild<QLineEdit*>("demand");
    EXPECT_FALSE(demand->isVisible());
    QTest::keyClick(assumptions->findChild<QComboBox*>(), Qt::Key_End);
    ASSERT_TRUE(demand->isVisible());

    for (const char* typed : {"12.5", "150", "half"}) {
        demand->selectAll();
        QTest::keyClicks(demand, typed);
        QTest::keyClick(demand, Qt::Key_Return);
        EXPECT_EQ(document.assumptions().profit.demand, 0.125);
        EXPECT_EQ(demand->text(), "12.5");
    }
    document.undoStack()->undo();
    EXPECT_EQ(demand->text(), "100");
}

}  // namespace
}  // namespace waypost::ui
