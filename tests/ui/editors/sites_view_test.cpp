#include "ui/editors/sites_view.h"

#include "tests/support/generators.h"
#include "tests/ui/editors/editor_fixture.h"
#include "ui/document/edits.h"

#include <QHeaderView>
#include <QLabel>
#include <QListWidget>
#include <QMenu>
#include <QPushButton>
#include <QRadioButton>

namespace waypost::test {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using enum ui::SitesSheet::Column;

class SitesViewTest : public EditorTest<ui::SitesView> {
protected:
    void clickHeading(int column) {
        const QHeaderView* header = table.horizontalHeader();
        QTest::mouseClick(header->viewport(), Qt::LeftButton, {},
                          {header->sectionViewportPosition(column) + 20, 8});
        settle();
    }
};

class AttributesTest : public SitesViewTest {
protected:
    static constexpr int region = FirstAttribute;
    static constexpr int people = FirstAttribute + 1;

    static Study withAttributes() {
        Study made = fourSiteStudy();
        made.attributeColumns = {"Region", "People"};
        made.sites[0].attributes = {{"Region", "East"}, {"People", "0.5"}};
        made.sites[1].attributes = {{"Region", "East"}, {"People", "0.25"}};
        made.sites[2].attributes = {{"Region", "Lakes"}, {"People", "10"}};
        return made;
    }

    void clickButton(const QString& text) {
        auto& button = find<QAbstractButton>(text);
        QTest::mouseClick(&button, Qt::LeftButton, {}, {8, button.height() / 2});
    }

    /// Right-clicks, and chooses by a letter.
    static void chooseFromMenu(QWidget& viewport, QPoint at, Qt::Key letter) {
        QContextMenuEvent event(QContextMenuEvent::Mouse, at, viewport.mapToGlobal(at));
        QTimer::singleShot(0, [letter] { QTest::keyClick(QApplication::activePopupWidget(), letter); });
        QApplication::sendEvent(&viewport, &event);
        QTest::qWait(1);
    }

    void chooseForHeading(int column, Qt::Key letter) {
        table.scrollTo(model.index(0, column));
        const QHeaderView* header = table.horizontalHeader();
        chooseFromMenu(*header->viewport(), {header->sectionViewportPosition(column) + 20, 8}, letter);
    }

    static QDialog& dialog() {
        auto* open = qobject_cast<QDialog*>(QApplication::activeModalWidget());
        if (!open) throw std::runtime_error("No dialog is open.");
        return *open;
    }

    static void enter(const QString& text) {
        auto* line = dialog().findChild<QLineEdit*>();
        QTest::keyClick(line, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(line, text);
    }

    static void tick(int row) {
        auto* list = dialog().findChild<QListWidget*>();
        const QRect item = list->visualItemRect(list->item(row));
        QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, {item.left() + 10, item.center().y()});
    }

    /// Returns whether the dialog took it.
    bool confirm() {
        QTest::mouseClick(&find<QPushButton>("OK", &dialog()), Qt::LeftButton);
        if (QApplication::activeModalWidget()) return false;
        activate();
        settle();
        return true;
    }

    [[nodiscard]] std::string towns() const {
        std::string ids;
        for (const Site& site : study().sites) {
            if (document.assumptions().statusOf(site) == Status::Excluded) ids += site.id;
        }
        return ids;
    }
};

TEST_F(SitesViewTest, AnEmptyStudyCanBeTypedIn) {
    open({});
    click(table, 0, Id);
    type("007\tBern\t46.95\t7.45 E\t1,500\n008\tBasel\n\tZug\n");
    EXPECT_THAT(study().sites, ElementsAre(Site{"007", "Bern", Position{7.45, 46.95}, 1500},
                                           Site{"008", "Basel"}, Site{"3", "Zug"}));
    EXPECT_EQ(study().coordinates, Coordinates::Geographic);
    document.undoStack()->setIndex(0);
    EXPECT_EQ(study(), Study());
}

TEST_F(SitesViewTest, HalfAPositionIsShownButIsNoPosition) {
    open(fourSiteStudy());
    click(table, 0, SecondCoordinate);
    press(Qt::Key_Delete);
    EXPECT_FALSE(study().sites[0].position);
    EXPECT_EQ(cell(table, 0, FirstCoordinate), "42.7");
    EXPECT_EQ(cell(table, 0, SecondCoordinate), "needed");
    type("-70\n");
    EXPECT_EQ(study().sites[0].position, (Position{-70, 42.7}));
}

TEST_F(SitesViewTest, RefusesWhatASiteCannotHave) {
    open(fourSiteStudy());
    const std::vector<std::tuple<int, std::string, std::string>> cases{
        {Id, "b", "Another site has the id"},  {Id, "x\b", "needs an id"},
        {FirstCoordinate, "91", "between"},    {FirstCoordinate, "40 W", "not a latitude"},
        {SecondCoordinate, "-181", "between"}, {Cost, "-1", "negative"},
        {TotalVolume, "-1", "negative"},       {OwnBenefit, "lots", "not a number"}};
    for (const auto& [column, entry, reason] : cases) {
        click(table, 0, column);
        type(entry + "\n");
        EXPECT_THAT(notice(), HasSubstr(reason));
        EXPECT_TRUE(table.isTyping());
        press(Qt::Key_Escape);
    }
    EXPECT_EQ(steps(), 0);
}

TEST_F(SitesViewTest, TheTwoStatusColumnsSetTheTableAndTheScenario) {
    open(fourSiteStudy());
    click(table, 0, TableStatus);
    type("r\n");
    click(table, 1, ScenarioStatus);
    type("e\n");
    click(table, 1, Id);
    type("bos\n");
    EXPECT_EQ(study().sites[0].status, Status::Required);
    EXPECT_EQ(study().sites[1].status, Status::Candidate);
    EXPECT_THAT(document.assumptions().statuses, ElementsAre(testing::Pair("bos", Status::Excluded)));
    click(table, 1, ScenarioStatus);
    press(Qt::Key_Delete);
    EXPECT_TRUE(document.assumptions().statuses.empty());
}

TEST_F(SitesViewTest, APastePastTheEndAddsSitesInOneStep) {
    open(fourSiteStudy());
    click(table, 3, Id);
    paste("d\tDallas\t32.8\t-96.8\t$1,000\ne\tErie\t42°06'N\t80°06'W\t2,500.50\n");
    ASSERT_EQ(study().sites.size(), 5U) << notice();
    EXPECT_EQ(study().sites[3].cost, 1000);
    EXPECT_NEAR(study().sites[4].position->x, -80.1, 1e-9);
    EXPECT_EQ(steps(), 1);

    click(table, 5, Id);
    paste("f\tFargo\t95\t0\na\tAustin\t0\twest");
    EXPECT_EQ(steps(), 1);
    EXPECT_THAT(notice(),
                AllOf(HasSubstr("Latitude in new row 6"), HasSubstr("Id in new row 7"), HasSubstr("“west”")));
}

TEST_F(SitesViewTest, APasteWithHeadingsFindsItsSitesById) {
    open(fourSiteStudy());
    click(table, 1, Name);
    paste("cost\tID\n7\tc\n8\tnew\n");
    EXPECT_EQ(study().sites[2].cost, 7);
    EXPECT_EQ(study().sites.back(), (Site{.id = "new", .cost = 8}));
    paste("id\tname\tName\nx\ty\t1");
    EXPECT_THAT(notice(), HasSubstr("comes twice"));
    EXPECT_EQ(steps(), 1);
}

TEST_F(SitesViewTest, CopiedTextIsNeverAFormulaAndPastesBackAsItWas) {
    Study tricky = fourSiteStudy();
    const std::vector<std::string> names{"=1+1", "'@home", "<b>A&B</b>\t\"x\"", "-"};
    for (int site = 0; site < 4; ++site) tricky.sites[site].name = names[site];
    open(tricky);
    select(0, Name, 3, Name);
    const std::string text = copy();
    EXPECT_EQ(text, "'=1+1\n''@home\n\"<b>A&B</b>\t\"\"x\"\"\"\n'-\n");
    EXPECT_THAT(model.index(2, Name).data(Qt::ToolTipRole).toString().toStdString(),
                HasSubstr("&lt;b&gt;A&amp;B"));
    press(Qt::Key_Delete);
    paste(QString::fromStdString(text));
    for (int site = 0; site < 4; ++site) EXPECT_EQ(study().sites[site].name, names[site]);
}

TEST_F(SitesViewTest, SortsBothWaysWithBlanksLastAndRowsStayDuringEdits) {
    Study partly = fourSiteStudy();
    partly.sites[0].cost.reset();
    open(partly);
    clickHeading(Cost);
    EXPECT_THAT(model.sheet()->order(), ElementsAre(2, 1, 3, 0));
    EXPECT_TRUE(document.selectedSites().empty());
    clickHeading(Cost);
    EXPECT_THAT(model.sheet()->order(), ElementsAre(3, 1, 2, 0));
    click(table, 0, Cost);
    type("1\n");
    EXPECT_EQ(study().sites[3].cost, 1);
    EXPECT_EQ(cell(table, 0, Name), "Denver");
    clickHeading(Cost);
    EXPECT_THAT(model.sheet()->order(), ElementsAre(0, 1, 2, 3));
}

TEST_F(SitesViewTest, EditsReachOnlyTheFilteredSites) {
    Study many = sparsePostcodeStudy(600, 1);
    many.sites[7].name = "Zürich Nord";
    many.sites[550].name = "ZURICH Süd";
    open(many);
    QTest::keyClicks(&find<QLineEdit>("Filter by any text"), "zurich");
    settle();
    EXPECT_EQ(find<QLabel>("count").text(), "2 of 600 sites");
    click(table, 0, OwnBenefit);
    press(Qt::Key_Space, Qt::ControlModifier);
    EXPECT_THAT(document.selectedSites(), ElementsAre(7, 550));
    EXPECT_TRUE(answerPrompt("Fill…", "4"));
    many.sites[7].benefit = many.sites[550].benefit = 4;
    EXPECT_TRUE(study().sites == many.sites);
}

TEST_F(SitesViewTest, AddsAndRemovesSitesAndUndoPutsThemBackInPlace) {
    open(fourSiteStudy());
    QTest::mouseClick(&find<QToolButton>("Add"), Qt::LeftButton);
    type("Erie\n");
    EXPECT_EQ(study().sites.back(), (Site{"5", "Erie"}));
    click(table, 0, Name);
    click(table, 2, Cost, Qt::ControlModifier);
    press(Qt::Key_Delete, Qt::ControlModifier);
    EXPECT_EQ(cell(table, 1, Name), "Denver");
    EXPECT_EQ(study().flows.volume(0, 1), 7);
    document.undoStack()->undo();
    EXPECT_THAT(model.sheet()->order(), ElementsAre(0, 1, 2, 3, 4));
}

TEST_F(SitesViewTest, PlanarPositionsBecomeDegreesOnlyIfTheyCan) {
    open(fourSiteStudy());
    choose("Positions", "Planar");
    click(table, 0, FirstCoordinate);
    type("5000\n");
    EXPECT_EQ(study().sites[0].position->x, 5000);
    choose("Positions", "Latitude");
    EXPECT_EQ(study().coordinates, Coordinates::Planar);
    EXPECT_THAT(notice(), HasSubstr("Albany"));
}

TEST_F(SitesViewTest, TypingOverAFoundPositionMakesItAGivenOne) {
    Study found = fourSiteStudy();
    found.sites[0].located = true;
    open(found);
    click(table, 0, Cost);
    type("5\n");
    EXPECT_TRUE(study().sites[0].located);
    click(table, 0, FirstCoordinate);
    type("43\n");
    EXPECT_FALSE(study().sites[0].located);
}

TEST_F(AttributesTest, AreTypedFilledAndClearedAsText) {
    open(withAttributes());
    click(table, 2, region);
    type("007\n");
    press(Qt::Key_D, Qt::ControlModifier);
    EXPECT_THAT(study().sites[3].attributes, ElementsAre(testing::Pair("Region", "007")));
    press(Qt::Key_Delete);
    EXPECT_TRUE(study().sites[3].attributes.empty());
    document.undoStack()->setIndex(0);
    EXPECT_EQ(study(), withAttributes());
}

TEST_F(AttributesTest, APasteWithNewHeadingsAddsColumnsInOneStep) {
    open(withAttributes());
    click(table, 1, Name);
    paste("Depot\tid\tTier\nyes\td\t1\nno\ta\t\n");
    EXPECT_THAT(study().attributeColumns, ElementsAre("Region", "People", "Depot", "Tier"));
    EXPECT_EQ(cell(table, 3, people + 2), "1");
    EXPECT_EQ(study().sites[0].attributes.at("Depot"), "no");
    EXPECT_THAT(notice(), HasSubstr("Depot and Tier"));
    document.undoStack()->undo();
    EXPECT_EQ(study(), withAttributes());
}

TEST_F(AttributesTest, IdahoIsNoHeading) {
    open(withAttributes());
    click(table, 0, region);
    paste("ID\t1\nMA\t2\n");
    EXPECT_EQ(study().sites.size(), 4U);
    EXPECT_EQ(cell(table, 0, region), "ID");
}

TEST_F(AttributesTest, ColumnsAreAddedRenamedAndRemoved) {
    open(withAttributes());
    ui::setRules(document, {{Quota{"Region", std::nullopt, 0, 2}}}, "Rule");
    chooseForHeading(Name, Qt::Key_A);
    for (const char* refused : {" ", "cost", "region"}) {
        enter(refused);
        EXPECT_FALSE(confirm()) << refused;
    }
    enter("Depot");
    ASSERT_TRUE(confirm());
    type("yes\n");
    EXPECT_EQ(study().sites[0].attributes.at("Depot"), "yes");

    chooseForHeading(region, Qt::Key_R);
    enter("Zone");
    ASSERT_TRUE(confirm());
    EXPECT_EQ(model.headerData(region, Qt::Horizontal, Qt::DisplayRole), "Zone");
    chooseForHeading(region, Qt::Key_M);
    EXPECT_THAT(study().attributeColumns, ElementsAre("People", "Depot"));
    EXPECT_THAT(notice(), HasSubstr("a quota needs"));
    document.undoStack()->setIndex(0);
    EXPECT_EQ(study(), withAttributes());
    EXPECT_EQ(cell(table, 2, region), "Lakes");
}

TEST_F(AttributesTest, AColumnOfNumbersSortsAsNumbers) {
    open(withAttributes());
    table.scrollTo(model.index(0, people));
    clickHeading(people);
    EXPECT_THAT(model.sheet()->order(), ElementsAre(1, 0, 2, 3));
    ui::removeAttributeColumn(document, "Region");
    EXPECT_EQ(table.horizontalHeader()->sortIndicatorSection(), FirstAttribute);
}

TEST_F(AttributesTest, AFilterFollowsItsColumnAndEndsWithIt) {
    open(withAttributes());
    clickButton("Filter by Column…");
    tick(1);
    tick(2);
    ASSERT_TRUE(confirm());
    EXPECT_THAT(model.sheet()->order(), ElementsAre(2, 3));
    ui::renameAttributeColumn(document, "Region", "Zone");
    EXPECT_EQ(find<QToolButton>("filterInForce").text(), "Zone: blank and Lakes  ×");
    clickButton("filterInForce");
    EXPECT_EQ(model.sheet()->siteRowCount(), 4);

    click(table, 0, region);
    chooseFromMenu(*table.viewport(), table.visualRect(table.currentIndex()).center(), Qt::Key_V);
    EXPECT_THAT(model.sheet()->order(), ElementsAre(0, 1));
    ui::removeAttributeColumn(document, "Zone");
    EXPECT_EQ(model.sheet()->siteRowCount(), 4);

    QTest::keyClicks(&find<QLineEdit>("Filter by any text"), "0.25");
    EXPECT_THAT(model.sheet()->order(), ElementsAre(1));
}

TEST_F(AttributesTest, TownsAreChosenByVolumeValueOrSelectionInOneStepEach) {
    open(withAttributes());
    ui::setStatus(document, 2, Status::Required);
    clickButton("Sites and Towns…");
    enter("many");
    EXPECT_FALSE(confirm());
    enter("11");
    EXPECT_EQ(dialog().findChild<ui::Notice*>()->text(),
              "Sites that can be equipped: 2. Towns: 2. No longer required: Chicago.");
    ASSERT_TRUE(confirm());
    EXPECT_EQ(towns(), "cd");

    clickButton("Sites and Towns…");
    tick(1);
    tick(2);
    ASSERT_TRUE(confirm());
    EXPECT_EQ(towns(), "ab");

    select(1, Name, 3, Name);
    chooseFromMenu(*table.viewport(), table.visualRect(table.currentIndex()).center(), Qt::Key_E);
    EXPECT_EQ(towns(), "a");
    EXPECT_EQ(steps(), 4);
}

TEST_F(AttributesTest, WhatTheSiteTableExcludesStaysATown) {
    Study partly = withAttributes();
    partly.sites[2].status = Status::Excluded;
    open(partly);
    clickButton("Sites and Towns…");
    QTest::keyClick(&find<QComboBox>("Size by"), Qt::Key_Down);
    enter("0.3");
    ASSERT_TRUE(confirm());
    EXPECT_EQ(towns(), "bcd");
    clickButton("Sites and Towns…");
    clickButton("&All of them");
    ASSERT_TRUE(confirm());
    EXPECT_EQ(towns(), "c");
}

TEST_F(AttributesTest, MergesTownsIntoDistrictsAsOneStepAndSaysWhyItCannot) {
    Study towns = fourSiteStudy();
    towns.attributeColumns = {"Depot"};
    for (const int site : {1, 2}) towns.sites[site].attributes["Depot"] = towns.sites[0].id;
    open(towns);
    clickButton("Districts…");
    const auto* outcome = dialog().findChild<QLabel*>("districtsOutcome");
    ASSERT_TRUE(QTest::qWaitFor([&] { return outcome->text().startsWith("Merging into the nearest site"); },
                                120'000));
    EXPECT_FALSE(confirm());

    QTest::keyClick(dialog().findChild<QComboBox*>(), Qt::Key_Down);
    ASSERT_TRUE(
        QTest::qWaitFor([&] { return outcome->text().endsWith("Districts after merging: 2."); }, 120'000));
    ASSERT_TRUE(confirm());
    EXPECT_EQ(study().sites.size(), 2U);
    EXPECT_EQ(steps(), 1);
    document.undoStack()->undo();
    EXPECT_EQ(study().flows, towns.flows);
}

TEST_F(SitesViewTest, EscapeThenTabLeavesTheTable) {
    open(fourSiteStudy());
    click(table, 0, Id);
    type("\t");
    EXPECT_TRUE(table.hasFocus());
    press(Qt::Key_Escape);
    type("\t");
    EXPECT_FALSE(table.hasFocus());
}

}  // namespace
}  // namespace waypost::test
