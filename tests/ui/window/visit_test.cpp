#include "tests/support/generators.h"
#include "tests/ui/window/window_fixture.h"
#include "ui/compare/compare_view.h"
#include "ui/editors/benefits_view.h"
#include "ui/import/import_dialog.h"
#include "ui/map/map_view.h"
#include "ui/plan/plan_view.h"
#include "ui/plan/question_slider.h"
#include "ui/sheet/sheet_view.h"
#include "ui/window/status_bar.h"
#include "ui/window/study_opener.h"
#include "ui/window/workspace.h"

#include <QtWidgets>

#include <random>

namespace waypost::ui {
namespace {

class VisitTest : public WindowFixture {
protected:
    void clickTab(Workspace::View view) {
        QTabBar* tabs = window->parts().workspace->views().tabBar();
        QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(static_cast<int>(view)).center());
    }

    void typeVolume(const QString& origin, const QString& destination, const QString& text) {
        auto* matrix = window->findChild<BenefitsView*>()->findChild<SheetView*>();
        const QAbstractItemModel* model = matrix->model();
        const auto section = [&](const QString& name) {
            int at = 0;
            while (at < model->rowCount() && model->headerData(at, Qt::Vertical).toString() != name) ++at;
            return at;
        };
        const QModelIndex cell = model->index(section(origin), section(destination));
        ASSERT_TRUE(cell.isValid());
        QTest::mouseClick(matrix->viewport(), Qt::LeftButton, {}, matrix->visualRect(cell).center());
        for (const QChar key : text) QTest::keyClicks(window->focusWidget(), key);
        QTest::keyClick(window->focusWidget(), Qt::Key_Return);
    }
};

TEST_F(VisitTest, ImportDragEditUndoExcludeCompareSaveAndReopen) {
    drop({writeFile(
              "sites.csv",
              "id,name,x,y\nA,Ayr,0,0\nB,Bath,900,0\nC,Crewe,500,800\nD,Derby,2000,400\nE,Ely,1600,1100\n"),
          writeFile("flows.csv", "origin,destination,volume\nA,B,110\nA,C,100\nB,C,90\nB,D,20\nD,E,2\n")});
    auto* import = awaitDialog<ImportDialog>();
    ASSERT_TRUE(import);
    clickButton(*import, "Import");
    window->activateWindow();  // As a window manager would; shortcuts need it.
    ASSERT_TRUE(QTest::qWaitForWindowActive(window.get()));
    ASSERT_TRUE(settles());
    EXPECT_EQ(network(), "ABC");
    EXPECT_TRUE(window->isWindowModified());

    auto* slider = window->findChild<QuestionSlider*>();
    MapView& map = window->parts().workspace->planView().map();
    QTest::mousePress(slider, Qt::LeftButton, {}, slider->pointOf(planner.results().question.value));
    QTest::mouseMove(slider, slider->pointOf(10));
    EXPECT_THAT(map.content().network, testing::ElementsAre(0, 1, 2, 3));
    QTest::mouseRelease(slider, Qt::LeftButton, {}, slider->pointOf(10));

    clickTab(Workspace::View::Benefits);
    ASSERT_TRUE(settles());
    typeVolume("Derby", "Ely", "50");
    ASSERT_TRUE(eventually([this] { return network() == "ABCDE"; }));
    QTest::keySequence(window.get(), QKeySequence::Undo);
    ASSERT_TRUE(settles());
    EXPECT_EQ(network(), "ABCD");

    clickTab(Workspace::View::Plan);
    ASSERT_TRUE(settles());
    QTest::mouseClick(&map, Qt::LeftButton, {}, map.sitePosition(2).value().toPoint());
    choose({"Plan", "Exclude Crewe"});
    ASSERT_TRUE(settles());
    EXPECT_EQ(network(), "ABD");

    clickTab(Workspace::View::Compare);
    const CompareView& compare = window->parts().workspace->compareView();
    ASSERT_TRUE(eventually([&] { return compare.state().has_value(); }));
    EXPECT_THAT(compare.state()->right.network.sites, testing::ElementsAre(0, 1, 3));

    choose({"File", "Save"});
    enterFileName(path("visit"));
    ASSERT_TRUE(settles());
    EXPECT_FALSE(window->isWindowModified());
    const Study saved = document.study();

    choose({"File", "Close Study"});
    ASSERT_TRUE(settles());
    EXPECT_TRUE(document.study().sites.empty());
    clickButton(*window, "visit");
    ASSERT_TRUE(settles());
    EXPECT_TRUE(document.study() == saved);
    EXPECT_EQ(network(), "ABD");
    EXPECT_EQ(window->windowTitle(), "visit[*]");
    EXPECT_FALSE(window->isWindowModified());
}

TEST_F(VisitTest, ASampleOpensFromTheStartPageWithTheSliderReady) {
    clickButton(*window, "US flights, 2008");
    ASSERT_TRUE(eventually([this] { return document.question().has_value(); }));
    const int k = planner.results().answer->network.size();
    EXPECT_GT(k, 5);
    EXPECT_LT(k, 150);
    QTest::keyClick(window->focusWidget(), Qt::Key_Left);
    EXPECT_GT(planner.results().answer->network.size(), k);
    EXPECT_FALSE(window->isWindowModified());
}

TEST_F(VisitTest, ScenariosAreDuplicatedRenamedSwitchedAndRemoved) {
    openStudy(fiveTowns());
    choose({"Plan", "Scenario", "Duplicate Scenario"});
    choose({"Plan", "Scenario", "Rename Scenario"});
    auto* name = awaitDialog<QDialog>()->findChild<QLineEdit*>();
    for (const char* typed : {"Base", "No Bath"}) {  // The first is taken, so the dialog stays.
        QTest::keyClicks(name, typed);
        QTest::keyClick(name, Qt::Key_Return);
    }
    setStatus(document, 1, Status::Excluded);

    auto* box = window->findChild<QComboBox*>("scenarioBox");
    EXPECT_EQ(box->currentText(), "No Bath");
    QTest::keyClick(box, Qt::Key_Up);
    ASSERT_TRUE(settles());
    EXPECT_EQ(network(), "ABC");

    choose({"Plan", "Scenario", "Remove Scenario"});
    ASSERT_TRUE(settles());
    EXPECT_EQ(box->count(), 1);
    EXPECT_EQ(network(), "AC");
}

TEST_F(VisitTest, StopKeepsTheBestFoundAndContinueSearchesOn) {
    // Links of uniform random benefit leave nothing for a bound to hold on to.
    Study study = test::denseNationalStudy(150);
    std::mt19937 random(1);
    std::vector<Flow> flows;
    for (int origin = 0; origin < 150; ++origin) {
        for (int destination = 0; destination < origin; ++destination) {
            flows.push_back({origin, destination, 1.0 + random() % 100});
        }
    }
    study.flows = Flows(150, flows);
    study.scenario().question = Question{Question::Kind::Size, 50};
    window->parts().opener->open([study](const auto&) { return study; });

    const QLabel* activity = window->findChild<QLabel*>("activity");
    ASSERT_TRUE(
        eventually([&] { return planner.results().frontier && activity->text().contains("Proving"); }));
    while (planner.isSearching()) {
        window->parts().statusBar->stopAction()->trigger();
        QTest::qWait(5);
    }
    ASSERT_TRUE(eventually([&] { return activity->text().contains("of 151 sizes are proven"); }));
    EXPECT_TRUE(window->findChild<QWidget*>("proofBadge")->accessibleName().startsWith("Best found, within"));
    const Amount found = planner.results().answer->network.benefit;

    clickButton(*window->statusBar(), "Continue");
    ASSERT_TRUE(eventually([&] { return activity->text().contains("Proving sizes"); }));
    clickButton(*window->statusBar(), "Stop");
    ASSERT_TRUE(settles());
    EXPECT_GE(planner.results().answer->network.benefit, found);
}

TEST_F(VisitTest, EveryViewSurvivesABurstOfEditsAndClosingDuringTheSolve) {
    openStudy(test::denseNationalStudy(40));
    std::mt19937 random(3);
    for (int edit = 0; edit < 100; ++edit) {
        const auto anySite = [&] { return static_cast<int>(random() % document.study().sites.size()); };
        clickTab(static_cast<Workspace::View>(random() % 5));
        document.selectSite(anySite());
        switch (random() % 5) {
            case 0: removeSites(document, {anySite()}); break;
            case 1: addSites(document, {Site{.cost = 1}}); break;
            case 2: setStatus(document, anySite(), Status::Required); break;
            case 3: planner.askBy(static_cast<Question::Kind>(random() % 4)); break;
            default: setFlows(document, {{anySite(), anySite(), 1000.0 + edit}}, "Edit");
        }
        QTest::keyClick(window->findChild<QuestionSlider*>(), random() % 2 ? Qt::Key_Left : Qt::Key_Right);
        window->repaint();
        if (planner.isStale()) {
            ASSERT_EQ(window->findChild<QWidget*>("proofBadge")->accessibleName(), "Solving…");
        }
        QTest::qWait(static_cast<int>(random() % 8));
    }
    removeSites(document, {0});
    window->close();
    answerMessage("Discard");
    EXPECT_FALSE(window->isVisible());
}

}  // namespace
}  // namespace waypost::ui
