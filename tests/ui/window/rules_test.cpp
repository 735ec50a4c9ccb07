#include "tests/ui/window/window_fixture.h"
#include "ui/compare/compare_view.h"
#include "ui/document/rule_edits.h"
#include "ui/import/import_dialog.h"
#include "ui/map/map_view.h"
#include "ui/plan/plan_view.h"
#include "ui/plan/question_slider.h"
#include "ui/rules/rule_card.h"
#include "ui/rules/rule_dialog.h"
#include "ui/window/workspace.h"

#include <QtWidgets>

namespace waypost::ui {
namespace {

/// The five towns, of which the best three are all in the west.
class RulesTest : public WindowFixture {
protected:
    void SetUp() override {
        WindowFixture::SetUp();
        Study study = fiveTowns();
        study.attributeColumns = {"Region"};
        for (Site& site : study.sites) site.attributes["Region"] = site.id < "D" ? "West" : "East";
        study.scenario().question = Question{Question::Kind::Size, 3};
        openStudy(study);
        choose({"Plan", "Rules"});
    }

    [[nodiscard]] QTabWidget& panels() const { return *window->findChild<QTabWidget*>("panels"); }
    [[nodiscard]] RuleCard& card(int index) const { return *window->findChildren<RuleCard*>().at(index); }

    /// All that the visible labels say.
    [[nodiscard]] static std::string words(const QWidget& parent) {
        QStringList texts;
        for (const QLabel* label : parent.findChildren<QLabel*>()) {
            if (label->isVisible()) texts << label->text();
        }
        return texts.join(u' ').simplified().toStdString();
    }

    void press(QWidget& parent, const QString& text) {
        clickButton(parent, text);
        ASSERT_TRUE(settles());
    }

    void addOneInEachRegion() { press(*window, "At least 1 site in each Region"); }
};

TEST_F(RulesTest, OneClickPutsASiteInEachGroupAndShowsItsPrice) {
    addOneInEachRegion();
    EXPECT_EQ(network(), "ABD");
    EXPECT_EQ(words(card(0)), "At least 1 site in each Region Price: 56.7% of the benefit (170)");
    EXPECT_EQ(panels().tabText(panels().currentIndex()), "Rules (1)");

    auto* groups = window->findChild<QTableView*>("groupTable");
    const auto row = [groups](int index) {
        QStringList cells;
        for (int column = 0; column < 5; ++column)
            cells << groups->model()->index(index, column).data().toString();
        return cells.join(u'|').toStdString();
    };
    EXPECT_EQ(row(0), "East|1|40|0%|Minimum");
    EXPECT_EQ(row(1), "West|2|30|40.6%|");
    QTest::mouseClick(groups->viewport(), Qt::LeftButton, {},
                      groups->visualRect(groups->model()->index(0, 0)).center());
    EXPECT_THAT(document.selectedSites(), testing::ElementsAre(3, 4));
    press(*window, "Colour the map");
    EXPECT_EQ(window->parts().workspace->planView().map().mapStyle().colourColumn, "Region");

    press(card(0), "Compare");
    EXPECT_THAT(words(window->parts().workspace->compareView()),
                testing::HasSubstr("It has Crewe where the optimum has Derby"));
}

TEST_F(RulesTest, ARuleIsSwitchedChangedAndRemovedAndEachCanBeUndone) {
    addOneInEachRegion();
    QTest::keyClick(card(0).findChild<QCheckBox*>(), Qt::Key_Space);
    ASSERT_TRUE(settles());
    EXPECT_EQ(network(), "ABC");
    EXPECT_THAT(words(card(0)), testing::EndsWith("Switched off"));
    document.undoStack()->undo();

    clickButton(card(0), "Change Rule");
    auto* dialog = awaitDialog<RuleDialog>();
    ASSERT_TRUE(dialog);
    const QList<QSpinBox*> limits = dialog->findChildren<QSpinBox*>();
    QTest::keyClick(limits[1], Qt::Key_Up);
    EXPECT_THAT(words(*dialog), testing::HasSubstr("cannot run from 1 down to 0"));
    EXPECT_FALSE(dialog->findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok)->isEnabled());
    QTest::keyClick(limits[1], Qt::Key_Up);
    QTest::keyClick(dialog->findChildren<QComboBox*>()[1], Qt::Key_End);
    press(*dialog, "OK");
    EXPECT_THAT(words(card(0)), testing::StartsWith("Exactly 1 site where Region is West"));
    EXPECT_EQ(network(), "BDE");

    press(card(0), "Remove Rule");
    EXPECT_EQ(network(), "ABC");
    for (const char* earlier : {"BDE", "ABD", "ABC"}) {
        document.undoStack()->undo();
        ASSERT_TRUE(settles());
        EXPECT_EQ(network(), earlier);
    }
}

TEST_F(RulesTest, SelectedSitesBecomeARuleByARightClick) {
    choose({"Plan", "Assumptions"});
    document.selectSites({0, 2});
    MapView& map = window->parts().workspace->planView().map();
    ASSERT_TRUE(eventually([&map] { return map.sitePosition(0).has_value(); }));
    const QPoint place = map.sitePosition(0).value_or(QPointF()).toPoint();
    QContextMenuEvent click(QContextMenuEvent::Mouse, place, map.mapToGlobal(place));
    QApplication::sendEvent(&map, &click);
    ASSERT_TRUE(eventually([] { return QApplication::activePopupWidget() != nullptr; }));
    QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_O);
    ASSERT_TRUE(settles());
    EXPECT_EQ(network(), "ABD");
    EXPECT_THAT(words(card(0)), testing::StartsWith("At most one of Ayr and Crewe Price"));

    document.selectSite(2);
    choose({"Plan", "Rules"});
    panels().setCurrentIndex(0);
    ASSERT_TRUE(settles());
    EXPECT_THAT(window->findChild<QTextBrowser*>("siteStory")->toPlainText().toStdString(),
                testing::HasSubstr("With it, the plan would break the rule “At most one of Ayr and Crewe”."));
}

TEST_F(RulesTest, AConflictMarksItsRulesAndOffersTheWayOut) {
    addRule(document, {Spacing{1}});
    addRule(document, {Quota{"Region", {}, 2, {}}});
    ASSERT_TRUE(settles());
    EXPECT_THAT(words(*window->findChild<QWidget*>("plannerNotice")),
                testing::HasSubstr("needs 4 sites, and you asked for 3"));
    EXPECT_THAT(words(card(0)), testing::EndsWith("No price without a plan"));
    EXPECT_THAT(words(card(1)), testing::EndsWith("Leaves this question without an answer"));
    auto* slider = window->findChild<QuestionSlider*>();
    EXPECT_THAT(slider->toolTip().toStdString(), testing::HasSubstr("0 to 3"));

    press(*window, "Ask for 4 sites");
    EXPECT_EQ(network(), "ABDE");
    QTest::keyClick(slider, Qt::Key_Right);
    EXPECT_EQ(network(), "ABCDE") << "A step is answered before any event is handled.";
}

TEST_F(RulesTest, ARuleWhoseColumnOrSiteHasGoneIsKeptAndFlagged) {
    addOneInEachRegion();
    addRule(document, {Together{{"A", "B", "E"}}});
    choose({"Plan", "Assumptions"});
    Study newer = fiveTowns();
    newer.sites[4].id = "F";
    replaceTables(document, newer);
    ASSERT_TRUE(settles());
    EXPECT_EQ(network(), "no answer");
    EXPECT_THAT(words(card(0)), testing::HasSubstr("no column \"Region\""));
    EXPECT_THAT(words(card(1)), testing::HasSubstr("site \"E\""));

    QTest::keyClick(card(0).findChild<QCheckBox*>(), Qt::Key_Space);
    clickButton(card(1), "Change Rule");
    auto* dialog = awaitDialog<RuleDialog>();
    ASSERT_TRUE(dialog);
    auto* sites = dialog->findChild<QListWidget*>();
    sites->setCurrentRow(2);
    EXPECT_EQ(sites->currentItem()->text(), "E (gone)");
    QTest::keyClick(sites, Qt::Key_Space);
    press(*dialog, "OK");
    EXPECT_EQ(network(), "ABC");
    EXPECT_EQ(document.assumptions().rules.size(), 2U);
}

TEST_F(RulesTest, SpacingFollowsAnImportedTableOfDistances) {
    choose({"Plan", "Add Rule", "Spacing between Sites"});
    auto* spacing = awaitDialog<RuleDialog>();
    ASSERT_TRUE(spacing);
    QTest::keyClicks(spacing->findChild<QLineEdit*>(), "10");
    press(*spacing, "OK");
    EXPECT_EQ(network(), "ABC");

    const QString roads = writeFile("roads.csv", "from,to,minutes,km\nA,C,5,50\nB,D,20,2\n");
    choose({"File", "Add or Replace Tables"});
    auto* tables = awaitDialog<ImportDialog>();
    ASSERT_TRUE(tables);
    clickButton(*tables, "Choose Distances");
    auto* files = awaitDialog<QFileDialog>();
    ASSERT_TRUE(files);
    files->findChild<QLineEdit*>("fileNameEdit")->setText(roads);
    clickButton(*files, "Open");
    const auto* message = tables->findChild<QLabel*>("importMessage");
    ASSERT_TRUE(eventually([message] { return message->text().endsWith("Choose the column."); }));
    QCoreApplication::processEvents();
    clickButton(*tables, "minutes");
    clickButton(*tables, "Import");
    ASSERT_TRUE(settles());
    EXPECT_EQ(network(), "ABD");
    EXPECT_THAT(words(card(0)), testing::StartsWith("No two sites closer than 10 minutes"));
    EXPECT_EQ(document.study().sources.size(), 1U);

    choose({"File", "Remove the Table of Distances"});
    ASSERT_TRUE(settles());
    EXPECT_EQ(network(), "ABC");
    EXPECT_TRUE(document.study().sources.empty());
}

TEST_F(RulesTest, AnAlternativeIsComparedAndKeptAsAScenario) {
    choose({"Plan", "Alternatives"});
    ASSERT_TRUE(settles());
    QWidget& panel = *panels().currentWidget();
    EXPECT_THAT(words(panel),
                testing::AllOf(testing::HasSubstr("The optimum is not tied"),
                               testing::HasSubstr("Alternative 2 Gives up 56.7% of the benefit (170). "
                                                  "Adds Derby. Drops Crewe.")));
    press(panel, "Compare");
    const CompareView& compare = window->parts().workspace->compareView();
    EXPECT_THAT(words(compare), testing::HasSubstr("Alternative 2 gives up 56.7% at 3 sites"));

    press(panel, "Keep");
    EXPECT_EQ(network(), "ABC");
    planner.ask({Question::Kind::Size, 4});
    ASSERT_TRUE(settles());
    EXPECT_THAT(words(compare), testing::Not(testing::HasSubstr("Alternative")));
    switchScenario(document, 1);
    ASSERT_TRUE(settles());
    EXPECT_EQ(document.study().scenario().name, "Alternative 2");
    EXPECT_EQ(network(), "ABD");
}

TEST_F(RulesTest, ATiedOptimumIsSaidToBeSo) {
    choose({"Plan", "Alternatives"});
    planner.ask({Question::Kind::Size, 1});
    ASSERT_TRUE(settles());
    EXPECT_THAT(
        words(*panels().currentWidget()),
        testing::AllOf(testing::HasSubstr("The optimum is tied"), testing::HasSubstr("Ties with the plan."),
                       testing::HasSubstr("No further network is allowed.")));
}

}  // namespace
}  // namespace waypost::ui
