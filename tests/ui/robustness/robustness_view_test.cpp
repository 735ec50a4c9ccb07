#include "ui/robustness/robustness_view.h"

#include "planning/robustness_parts.h"
#include "tests/support/generators.h"
#include "tests/ui/workbench.h"
#include "ui/document/edits.h"
#include "ui/map/map_view.h"
#include "ui/sheet/notice.h"
#include "ui/sheet/result_table.h"

#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QSpinBox>

namespace waypost::test {
namespace {

using testing::HasSubstr;

class RobustnessViewTest : public Workbench<ui::RobustnessView> {
protected:
    void set(const QString& name, const QString& value) {
        auto& box = find<QSpinBox>(name);
        QTest::keyClick(&box, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(&box, value);
    }

    void clickRun() { QTest::mouseClick(&find<QPushButton>("run"), Qt::LeftButton); }

    void runToEnd() {
        clickRun();
        settle();
    }

    Results tested() {
        Results results = planner.results();
        view.addTestTo(results);
        return results;
    }

    Shared<Robustness> result() { return robustnessFindings(tested()); }
    std::string notice() { return find<ui::Notice>("notice").text().toStdString(); }
    std::string summary() {
        return (find<QLabel>("verdict").text() + u' ' + find<QLabel>("summary").text()).toStdString();
    }

    ui::MapView& map = *view.findChild<ui::MapView*>();
    ui::ResultTable& table = *view.findChild<ui::ResultTable*>();
};

TEST_F(RobustnessViewTest, ShowsTheSolversResultForTheChosenSettings) {
    open(fourSiteStudy());
    set("Draws", "60");
    set("Site volumes", "40");
    set("Seed", "7");
    runToEnd();

    const Results& results = planner.results();
    const Robustness expected = assessRobustness(*results.problem, results.question, results.answer->network,
                                                 {.draws = 60, .seed = 7, .siteSpread = 0.4});
    ASSERT_TRUE(result());
    EXPECT_EQ(*result(), expected);
    EXPECT_THAT(summary(), HasSubstr("on average"));
    EXPECT_EQ(map.content().shares.at(2), (ui::SiteShare{Standing::Marginal, expected.shareChosen(2)}));
    EXPECT_EQ(cell(table, 0, 0), "Boston");
    click(table, 0, 0);
    EXPECT_EQ(document.currentSite(), 1);
    EXPECT_EQ(map.selectedSite(), 1);
}

TEST_F(RobustnessViewTest, TheSettingsAreTheStudysAndCanBeUndone) {
    Study saved = fourSiteStudy();
    saved.robustness.draws = 40;
    open(saved);
    EXPECT_EQ(find<QSpinBox>("Draws").value(), 40);
    set("Draws", "125");
    EXPECT_EQ(study().robustness.draws, 125);
    document.undoStack()->undo();
    EXPECT_EQ(find<QSpinBox>("Draws").value(), 40);
}

TEST_F(RobustnessViewTest, WithoutSpreadThePlanIsCoreAndTheRestNever) {
    open(fourSiteStudy());
    set("Site volumes", "0");
    set("Links", "0");
    runToEnd();
    EXPECT_THAT((std::vector{cell(table, 1, 1), cell(table, 1, 3), cell(table, 2, 1)}),
                testing::ElementsAre("Always", "Yes", "Never"));
    EXPECT_THAT(summary(), HasSubstr("no better network was found"));
}

TEST_F(RobustnessViewTest, IsStaleForAnotherQuestionOrOtherData) {
    open(fourSiteStudy());
    runToEnd();
    planner.ask({Question::Kind::Size, 3});
    EXPECT_FALSE(result());
    EXPECT_THAT(notice(), HasSubstr("This test was for"));
    planner.ask({Question::Kind::Size, 2});
    EXPECT_TRUE(result());

    ui::removeSites(document, {0, 1});
    EXPECT_FALSE(result());
    settle();
    EXPECT_THAT(notice(), HasSubstr("has changed"));
    EXPECT_FALSE(table.isEnabled());
    EXPECT_EQ(cell(table, 0, 0), "Boston");
    open({});
    EXPECT_EQ(table.model()->rowCount(), 0);
}

TEST_F(RobustnessViewTest, StopKeepsTheFinishedDrawsAndAnEditDropsThem) {
    open(denseNationalStudy(200));
    set("Draws", "9999");
    clickRun();
    const QProgressBar* progress = view.findChild<QProgressBar*>();
    ASSERT_TRUE(QTest::qWaitFor([&] { return progress->value() > 0; }, patience));
    runToEnd();
    ASSERT_TRUE(result());
    EXPECT_LT(result()->draws, 9999);
    EXPECT_THAT(summary(), HasSubstr("stopped after"));

    clickRun();
    ui::setFlows(document, {{0, 1, 1}}, "Edit");
    settle();
    EXPECT_THAT(notice(), HasSubstr("changed during the test"));
    EXPECT_FALSE(result());
}

TEST_F(RobustnessViewTest, ProfitAddsTheBreakEvenDemandAndTheChart) {
    Study profit = fourSiteStudy();
    profit.scenario() = {"Base",
                         {Measure::Profit, {.demand = 0.5, .rate = 3, .unitCost = 1}},
                         Question{Question::Kind::Penalty, 3}};
    open(profit);
    runToEnd();
    // Four sites cost 12, and earn 24 × 2 at full demand.
    EXPECT_THAT(summary(), HasSubstr("covers its penalties once 25%"));
    EXPECT_TRUE(breakEvenPart().in(tested())->grid);
}

}  // namespace
}  // namespace waypost::test
