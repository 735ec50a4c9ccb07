#include "tests/support/generators.h"
#include "tests/ui/editors/editor_fixture.h"
#include "ui/document/edits.h"
#include "ui/editors/matrix_overview.h"

#include <QCheckBox>
#include <QLabel>
#include <QMenu>
#include <QPushButton>

namespace waypost::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

TEST_F(BenefitsViewTest, TypingAVolumeChangesTheNetworkAndUndoBringsItBack) {
    openInTableOrder();
    EXPECT_TRUE(model.isEquipped(Qt::Vertical, 3));
    click(table, 0, 2);
    type("1,250.5\n");
    settle();
    EXPECT_EQ(volume(0, 2), 1250.5);
    EXPECT_EQ(table.currentIndex(), model.index(1, 2));
    EXPECT_THAT(planner.results().answer->network.sites, ElementsAre(0, 2));
    EXPECT_FALSE(model.isEquipped(Qt::Vertical, 3));
    document.undoStack()->undo();
    EXPECT_EQ(cell(table, 0, 2), "5");
}

TEST_F(BenefitsViewTest, EnterReturnsToTheColumnWhereTheTabsBegan) {
    openInTableOrder();
    click(table, 2, 0);
    type("11\t12\n21\t22\n");
    EXPECT_THAT((std::vector{volume(2, 0), volume(2, 1), volume(3, 0), volume(3, 1)}),
                ElementsAre(11, 12, 21, 22));
}

TEST_F(BenefitsViewTest, ABadEntryStaysInItsEditorWithTheReason) {
    openInTableOrder();
    click(table, 0, 1);
    type("12x\n");
    EXPECT_TRUE(table.isTyping());
    EXPECT_TRUE(find<QLabel>("reason").isVisible());
    EXPECT_THAT(notice(), HasSubstr("Albany to Boston: “12x” is not a number"));
    type("13\n");
    EXPECT_FALSE(find<QLabel>("reason").isVisible());
    EXPECT_EQ(volume(0, 1), 13);
    type("99");
    press(Qt::Key_Escape);
    EXPECT_EQ(steps(), 1);
}

TEST_F(BenefitsViewTest, ClickingAwayKeepsTheEntry) {
    openInTableOrder();
    type("42");
    ui::setTitle(document, "A refresh must not wipe the editor");
    click(table, 2, 2);
    EXPECT_EQ(volume(0, 0), 42);
    EXPECT_EQ(volume(2, 2), 0);
}

TEST_F(BenefitsViewTest, TheOtherDecimalMarkIsRefusedAndNeverDropped) {
    openInTableOrder();
    for (const char* entry : {"1,5\n", "12,34\n", "0,125\n", "1234,567\n", "nan\n", "inf\n", "1e999\n"}) {
        type(entry);
        EXPECT_EQ(steps(), 0) << entry;
        press(Qt::Key_Escape);
    }
    const LocaleGuard german{QLocale(QLocale::German)};
    for (const char* entry : {"1.5\n", "0.125\n"}) {
        type(entry);
        EXPECT_EQ(steps(), 0) << entry;
        press(Qt::Key_Escape);
    }
    click(table, 0, 0);
    type("1.200,5\n");
    EXPECT_EQ(volume(0, 0), 1200.5);
    EXPECT_EQ(cell(table, 0, 0), "1.200,5");
}

TEST_F(BenefitsViewTest, DeleteFillAndScaleAreOneStepEach) {
    openInTableOrder();
    select(0, 1, 1, 2);
    press(Qt::Key_Delete);
    EXPECT_EQ(study().flows.count(), 3U);
    type("100");
    press(Qt::Key_Return, Qt::ControlModifier);
    EXPECT_EQ(volume(1, 1), 100);
    EXPECT_FALSE(answerPrompt("Scale…", "much"));
    EXPECT_TRUE(answerPrompt("Scale…", "+10%"));
    EXPECT_EQ(volume(1, 2), 110);
    EXPECT_EQ(volume(1, 3), 7);
    EXPECT_TRUE(answerPrompt("Fill…", "3"));
    EXPECT_EQ(volume(0, 2), 3);
    select(1, 3, 3, 3);
    press(Qt::Key_D, Qt::ControlModifier);
    EXPECT_EQ(volume(3, 3), 7);
    select(0, 2, 0, 3);
    press(Qt::Key_R, Qt::ControlModifier);
    EXPECT_EQ(volume(0, 3), 3);
    EXPECT_EQ(steps(), 6);
}

TEST_F(BenefitsViewTest, MirrorsEditsAndSymmetrises) {
    openInTableOrder();
    auto& mirror = find<QCheckBox>("Mirror edits");
    QTest::keyClick(&mirror, Qt::Key_Space);
    click(table, 0, 1);
    type("8\n");
    EXPECT_EQ(volume(1, 0), 8);
    click(table, 3, 0);
    press(Qt::Key_Delete);
    EXPECT_EQ(volume(0, 3), 0);

    const QList<QAction*> scopes = find<QToolButton>("Symmetrise").menu()->actions();
    click(table, 3, 1);
    scopes[0]->trigger();
    EXPECT_THAT((std::vector{volume(1, 3), volume(3, 1), volume(0, 2)}), ElementsAre(3.5, 3.5, 5));
    scopes[1]->trigger();
    EXPECT_THAT((std::vector{volume(0, 2), volume(2, 0), volume(0, 1)}), ElementsAre(2.5, 2.5, 8));
}

TEST_F(BenefitsViewTest, SortsByVolumeNameAndBuildOrderAndEditsTheRightCell) {
    Study renamed = fourSiteStudy();
    renamed.sites[0].name = "Zion";
    open(renamed);
    EXPECT_THAT(model.sheet()->order(), ElementsAre(1, 0, 2, 3));
    choose("Sort by", "Build order");
    EXPECT_EQ(model.sheet()->order(), planner.bestOrder()->sites);
    choose("Sort by", "Name");
    EXPECT_THAT(model.sheet()->order(), ElementsAre(1, 2, 3, 0));
    click(table, 3, 0);
    type("77\n");
    EXPECT_EQ(volume(0, 1), 77);
}

TEST_F(BenefitsViewTest, BenefitsAddUpToTheSolversAndCannotBeTypedOver) {
    Study priced = fourSiteStudy();
    priced.flows.set(std::vector<Flow>{{0, 0, 50}, {3, 1, 2}});
    priced.scenario().assumptions = {Measure::Profit, {0.5, 3, 0, 1, 0.001}, false, false};
    openInTableOrder(priced);
    choose("Show", "Benefits");
    double total = 0;
    ui::forEachCell({QRect(0, 0, 4, 4)}, [&](ui::Cell at, const QRect&) {
        const ui::CellValue value = model.sheet()->value(at);
        total += std::holds_alternative<double>(value) ? std::get<double>(value) : 0;
    });
    const Problem& problem = *planner.results().problem;
    EXPECT_NEAR(total, problem.benefitValue(problem.totalBenefit()), 1e-6);
    EXPECT_EQ(cell(table, 1, 3), "") << "a loss-making link that is left unserved";
    click(table, 0, 1);
    type("9\n");
    EXPECT_EQ(steps(), 0);
    EXPECT_THAT(notice(), HasSubstr("Show the volumes"));
}

TEST_F(BenefitsViewTest, EstimatedFlowsAreLabelledUntilTheyAreMadeEditable) {
    Study estimated = fourSiteStudy();
    for (Site& site : estimated.sites) site.volume = 100;
    estimated.scenario().assumptions.estimate = Estimate::Proportional;
    openInTableOrder(estimated);
    const auto& label = find<ui::Notice>("estimateNotice");
    EXPECT_TRUE(label.isVisible());
    EXPECT_THAT(label.text().toStdString(), HasSubstr("estimated"));
    EXPECT_EQ(cell(table, 1, 0), "25");
    type("9\n");
    EXPECT_EQ(steps(), 0);
    QTest::mouseClick(&find<QPushButton>("Make Editable"), Qt::LeftButton);
    EXPECT_FALSE(label.isVisible());
    EXPECT_EQ(volume(1, 0), 25);
    EXPECT_THAT(study().warnings, ElementsAre(HasSubstr("estimate")));
}

TEST_F(BenefitsViewTest, SharesTheSelectionAndRestsWhileHidden) {
    openInTableOrder();
    click(table, 2, 1);
    EXPECT_EQ(document.currentSite(), 2);
    document.selectSite(3);
    EXPECT_EQ(table.currentIndex().row(), 3);

    view.hide();
    const auto before = model.sheet();
    ui::removeSites(document, {0});
    settle();
    EXPECT_EQ(model.sheet(), before);
    view.show();
    EXPECT_EQ(model.rowCount(), 3);
    EXPECT_EQ(table.currentIndex().row(), 2);
}

TEST_F(BenefitsViewTest, TheOverviewStartsOnTheSitesThatHaveFlows) {
    Study study = test::denseNationalStudy(120);
    for (int idle = 0; idle < 400; ++idle) study.sites.push_back({.id = "idle" + std::to_string(idle)});
    study.flows.addSites(400);
    open(study);
    EXPECT_EQ(find<ui::MatrixOverview>("Overview of the matrix").cells().width(), 120);
}

TEST_F(BenefitsViewTest, TheOverviewZoomsAndMovesTheTable) {
    open(denseNationalStudy(120));
    auto& overview = find<ui::MatrixOverview>("Overview of the matrix");
    QTest::mouseClick(&overview, Qt::LeftButton, {}, overview.pictureRect().center());
    EXPECT_TRUE(table.viewport()->rect().contains(table.visualRect(model.index(60, 60))));
    QTest::keyClick(&overview, Qt::Key_Plus);
    EXPECT_EQ(overview.cells().width(), 60);
    EXPECT_TRUE(overview.cells().contains(60, 60));
    table.scrollTo(model.index(0, 0));
    EXPECT_TRUE(overview.cells().contains(0, 0));
    QTest::keyClick(&overview, Qt::Key_Home);
    EXPECT_EQ(overview.cells().width(), 120);
}

TEST_F(BenefitsViewTest, AHugeSparseSelectionIsScaledByItsFlowsAndNeverListed) {
    constexpr int siteCount = 20'000;
    Study sparse{.flows = Flows(siteCount, std::vector<Flow>{{0, 1, 5}, {siteCount - 1, 7, 8}})};
    for (int site = 0; site < siteCount; ++site) {
        sparse.sites.push_back(
            {.id = std::to_string(site), .status = site < 9 ? Status::Candidate : Status::Excluded});
    }
    open(sparse);
    click(table, 0, 0);
    press(Qt::Key_A, Qt::ControlModifier);
    view.grab();
    EXPECT_TRUE(answerPrompt("Scale…", "2"));
    EXPECT_EQ(volume(siteCount - 1, 7), 16);
    EXPECT_TRUE(answerPrompt("Fill…", "1"));
    EXPECT_THAT(notice(), HasSubstr("that is 400,000,000."));
    EXPECT_EQ(study().flows.count(), 2U);
}

TEST_F(BenefitsViewTest, ALargeEditIsDroppedWhenTheStudyChangesUnderIt) {
    open(denseNationalStudy(120));
    click(table, 0, 0);
    press(Qt::Key_A, Qt::ControlModifier);
    press(Qt::Key_Delete);
    ui::removeSites(document, {5});
    settle();
    EXPECT_GT(study().flows.count(), 0U);
    EXPECT_THAT(notice(), HasSubstr("changed meanwhile"));
}

}  // namespace
}  // namespace waypost::test
