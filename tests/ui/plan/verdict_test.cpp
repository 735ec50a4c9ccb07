#include "tests/ui/planner/planner_fixture.h"
#include "ui/plan/assumptions_panel.h"
#include "ui/plan/headline.h"
#include "ui/plan/network_list.h"
#include "ui/plan/network_model.h"
#include "ui/plan/question_bar.h"
#include "ui/plan/question_slider.h"
#include "ui/plan/units_dialog.h"
#include "ui/sheet/unit_header.h"

#include <QtWidgets>

// What the figures above the tabs and the list beside them say, with units and without.
namespace waypost::ui {
namespace {

using testing::HasSubstr;

class VerdictTest : public PlannerFixture {
protected:
    void SetUp() override {
        auto* column = new QVBoxLayout(&page);
        for (QWidget* part : std::initializer_list<QWidget*>{bar, headline, list, assumptions})
            column->addWidget(part);
        list->setFixedWidth(330);
        page.resize(1260, 1200);
        page.show();
        ASSERT_TRUE(QTest::qWaitForWindowActive(&page));
        open(fiveTowns());
    }

    std::string tile(const char* name) const {
        return headline->findChild<QWidget*>(name)->accessibleName().toStdString();
    }

    void ask(const Question& question) {
        planner.ask(question);
        ASSERT_TRUE(settles());
    }

    QWidget page;
    QuestionBar* bar = new QuestionBar(planner);
    Headline* headline = new Headline(planner);
    NetworkList* list = new NetworkList(planner);
    AssumptionsPanel* assumptions = new AssumptionsPanel(planner);
};

TEST_F(VerdictTest, StatingUnitsKeepsThePlanAndIsOneUndoStep) {
    ask({Question::Kind::Penalty, 10});
    QTest::mouseClick(assumptions->findChild<QPushButton*>("setUnits"), Qt::LeftButton);
    auto* dialog = assumptions->findChild<UnitsDialog*>();
    ASSERT_NE(dialog, nullptr);
    QPushButton* accept = dialog->findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok);
    QTest::keyClicks(dialog->findChild<QLineEdit*>("volumeUnit"), "<b>items");
    QTest::keyClicks(dialog->findChild<QLineEdit*>("currency"), "GBP");
    QTest::keyClick(dialog->findChild<QComboBox*>("siteCosts"), Qt::Key_Down);
    EXPECT_FALSE(accept->isEnabled());
    for (int step = 0; step < 3; ++step)
        QTest::keyClick(dialog->findChild<QComboBox*>("volumePeriod"), Qt::Key_Down);
    EXPECT_THAT(dialog->findChild<QLabel*>("outcome")->text().toStdString(), HasSubstr("count 12 times"));
    QTest::mouseClick(accept, Qt::LeftButton);
    ASSERT_TRUE(settles());

    EXPECT_EQ(network(), "ABCD");
    EXPECT_EQ(document.question(), (Question{Question::Kind::Penalty, 120}));
    EXPECT_THAT(tile("benefitFigure"), HasSubstr("k <b>items a year"));
    EXPECT_EQ(tile("costFigure"), "100 GBP a year site costs");
    EXPECT_EQ(bar->findChild<QLabel*>("questionUnit")->text(), "<b>items a year");
    EXPECT_EQ(list->model()->headerData(NetworkModel::Cost, Qt::Horizontal, UnitHeader::unitRole),
              "GBP a year");

    document.undoStack()->undo();
    ASSERT_TRUE(settles());
    EXPECT_EQ(document.question(), (Question{Question::Kind::Penalty, 10}));
    EXPECT_EQ(tile("benefitFigure"), "320 volume carried");
}

TEST_F(VerdictTest, TheHeadlineWarnsOfALossAndOfABudgetThatWillBreak) {
    setAssumptions(document, {.measure = Measure::Profit, .profit = {.rate = 0.1}});
    ASSERT_TRUE(settles());
    ask({Question::Kind::Budget, 60});
    EXPECT_EQ(tile("outcomeFigure"), "Loses 30 after site costs");
    EXPECT_THAT(tile("costFigure"), HasSubstr("over budget in"));

    ask({Question::Kind::Budget, 75});
    EXPECT_EQ(tile("costFigure"), "60 site costs");
    setAssumptions(document, {.measure = Measure::Profit});
    ASSERT_TRUE(settles());
    EXPECT_EQ(tile("outcomeFigure"), "Nets 240 after site costs");
}

TEST_F(VerdictTest, TheSliderTellsAScreenReaderItsRealValue) {
    ask({Question::Kind::Penalty, 10});
    auto* slider = bar->findChild<QuestionSlider*>();
    QAccessibleInterface* reader = QAccessible::queryAccessibleInterface(slider);
    EXPECT_EQ(reader->role(), QAccessible::Slider);
    EXPECT_EQ(reader->text(QAccessible::Value), "10");
    QTest::keyClick(slider, Qt::Key_Right);
    EXPECT_EQ(reader->valueInterface()->currentValue().toDouble(), document.question().value().value);
    EXPECT_EQ(reader->text(QAccessible::Description), "3 sites");
    reader->valueInterface()->setCurrentValue(5);
    EXPECT_EQ(network(), "ABCD");
}

TEST_F(VerdictTest, TheListGivesUpOtherColumnsBeforeItCutsANameOrTheCosts) {
    EXPECT_FALSE(list->isColumnHidden(NetworkModel::Step));
    Study study = fiveTowns();
    study.sites[0].name = "Newcastle upon Tyne Mail Centre";
    open(study);
    EXPECT_FALSE(list->isColumnHidden(NetworkModel::Cost));
    EXPECT_TRUE(list->isColumnHidden(NetworkModel::Stays));
    const int lines = list->rowHeight(0) / list->fontMetrics().height();
    EXPECT_GE(lines * list->columnWidth(NetworkModel::Name),
              list->fontMetrics().horizontalAdvance("Newcastle upon Tyne Mail Centre"));
}

}  // namespace
}  // namespace waypost::ui
