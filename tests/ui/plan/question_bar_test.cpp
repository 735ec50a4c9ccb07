#include "ui/plan/question_bar.h"

#include "tests/support/generators.h"
#include "tests/ui/planner/planner_fixture.h"
#include "ui/plan/headline.h"
#include "ui/plan/question_slider.h"

#include <QLineEdit>
#include <QRadioButton>
#include <QScopeGuard>
#include <QToolButton>

namespace waypost::ui {
namespace {

using enum Question::Kind;

class QuestionBarTest : public PlannerFixture {
protected:
    void SetUp() override {
        bar.resize(1260, 50);
        bar.show();
        ASSERT_TRUE(QTest::qWaitForWindowActive(&bar));
        open(fiveTowns());
    }

    void chooseBy(Question::Kind kind) {
        QTest::mouseClick(bar.findChildren<QRadioButton*>().at(static_cast<int>(kind)), Qt::LeftButton);
    }

    void type(const QString& text) {
        bar.focusValue();
        QTest::keyClicks(box, text);
        QTest::keyClick(box, Qt::Key_Return);
    }

    QString figure(const char* name) const { return headline.findChild<QWidget*>(name)->accessibleName(); }

    QuestionBar bar{planner};
    Headline headline{planner};
    QuestionSlider* slider = bar.findChild<QuestionSlider*>();
    QLineEdit* box = bar.findChild<QLineEdit*>();
};

TEST_F(QuestionBarTest, AWholeDragIsOneUndoStepAndEachKeyAnother) {
    const Question opening = planner.results().question;
    QTest::mousePress(slider, Qt::LeftButton, {}, slider->pointOf(opening.value));
    for (const double value : {15.0, 10.0, 5.0}) QTest::mouseMove(slider, slider->pointOf(value));
    QTest::mouseRelease(slider, Qt::LeftButton, {}, slider->pointOf(5));
    QTest::keyClick(slider, Qt::Key_Left);
    EXPECT_EQ(network(), "ABCDE");
    ASSERT_EQ(document.undoStack()->count(), 2);

    document.undoStack()->undo();
    EXPECT_EQ(network(), "ABCD");
    document.undoStack()->undo();
    EXPECT_EQ(planner.results().question, opening);
}

TEST_F(QuestionBarTest, ADragWalksThroughEveryRegimeWhileTheButtonIsDown) {
    open(test::denseNationalStudy(120));
    const int y = slider->pointOf(0).y();
    std::vector<int> sizes;
    QTest::mousePress(slider, Qt::LeftButton, {}, {slider->width() - 1, y});
    for (int x = slider->width() - 1; x >= 0; --x) {
        QTest::mouseMove(slider, {x, y});
        const int k = planner.results().answer->network.size();
        if (sizes.empty() || sizes.back() != k) sizes.push_back(k);
        ASSERT_TRUE(figure("sizeFigure").startsWith(QString("%1 site").arg(k)));
    }
    QTest::mouseRelease(slider, Qt::LeftButton, {}, {0, y});

    std::vector<int> regimeSizes;
    for (const Regime& regime : planner.results().regimes->list) regimeSizes.push_back(regime.k);
    EXPECT_GT(regimeSizes.size(), 30U);
    EXPECT_EQ(sizes, regimeSizes);
}

TEST_F(QuestionBarTest, AClickJumpsToTheValueUnderItButAClickOnTheHandleChangesNothing) {
    type("61.234");
    QTest::mouseClick(slider, Qt::LeftButton, {}, slider->pointOf(61.234) + QPoint(2, 0));
    EXPECT_EQ(document.question(), (Question{Penalty, 61.234}));

    QTest::mouseClick(slider, Qt::LeftButton, {}, slider->pointOf(5));
    EXPECT_NEAR(planner.results().question.value, 5, 0.1);
    EXPECT_EQ(network(), "ABCD");
}

TEST_F(QuestionBarTest, KeysAndButtonsStepFromRegimeToRegime) {
    QTest::keyClick(slider, Qt::Key_Left);
    EXPECT_EQ(network(), "ABCD");
    QTest::mouseClick(bar.findChild<QToolButton*>("stepLeft"), Qt::LeftButton);
    EXPECT_EQ(network(), "ABCDE");
    QTest::keyClick(slider, Qt::Key_Left);
    EXPECT_EQ(network(), "ABCDE");
    QTest::mouseClick(bar.findChild<QToolButton*>("stepRight"), Qt::LeftButton);
    EXPECT_EQ(network(), "ABCD");
    QTest::keyClick(slider, Qt::Key_End);
    EXPECT_EQ(network(), "");
    QTest::keyClick(slider, Qt::Key_Home);
    EXPECT_EQ(network(), "ABCDE");
}

TEST_F(QuestionBarTest, SizesReachTheNetworksThatRegimesSkip) {
    chooseBy(Size);
    EXPECT_EQ(box->text(), "3");
    QTest::keyClick(slider, Qt::Key_Left);
    EXPECT_EQ(network(), "AB");
    EXPECT_EQ(figure("proofBadge"), "Proven optimal");
    EXPECT_EQ(figure("rangeFigure"), "");
}

TEST_F(QuestionBarTest, BudgetStepsReachBothEnds) {
    chooseBy(Budget);
    EXPECT_EQ(box->text(), "60");
    QTest::keyClick(slider, Qt::Key_PageUp);
    EXPECT_EQ(document.question(), (Question{Budget, 150}));
    EXPECT_EQ(network(), "ABCDE");
    for (int press = 0; press < 10; ++press) QTest::keyClick(slider, Qt::Key_Left);
    EXPECT_EQ(document.question(), (Question{Budget, 0}));
}

TEST_F(QuestionBarTest, TheHeadlineGivesTheFiguresOfTheNetwork) {
    type("50");
    EXPECT_EQ(figure("sizeFigure"), "3 sites of 5");
    EXPECT_EQ(figure("shareFigure"), "93.2% of all benefit");
    EXPECT_EQ(figure("outcomeFigure"), "150 net of penalties");
    EXPECT_EQ(figure("costFigure"), "60 site costs");
    EXPECT_EQ(figure("rangeFigure"), "20 to 100 penalties at which it holds");

    setFlows(document, {{0, 1, 1}}, "Edit");
    EXPECT_EQ(figure("proofBadge"), "Solving…");
}

TEST_F(QuestionBarTest, TheBoxRefusesWhatIsNoValueAndEscapeRestoresIt) {
    chooseBy(Size);
    for (const char* text : {"many", "-1", "2.5"}) {
        type(text);
        EXPECT_EQ(document.question(), (Question{Size, 3})) << text;
        EXPECT_TRUE(box->actions().front()->isVisible());
    }
    QTest::keyClick(box, Qt::Key_Escape);
    EXPECT_EQ(box->text(), "3");
    EXPECT_FALSE(box->actions().front()->isVisible());
}

TEST_F(QuestionBarTest, TheBoxFollowsTheLocale) {
    const auto restore = qScopeGuard([before = QLocale()] { QLocale::setDefault(before); });
    QLocale::setDefault(QLocale(QLocale::German, QLocale::Germany));
    type("1234,5");
    EXPECT_EQ(document.question(), (Question{Penalty, 1234.5}));
    EXPECT_EQ(box->text(), "1.234,5");
}

TEST_F(QuestionBarTest, ABudgetWithoutCostsSaysWhatIsMissingAndCanBeLeft) {
    Study study = fiveTowns();
    for (Site& site : study.sites) site.cost.reset();
    open(study);
    type("10");
    chooseBy(Budget);
    EXPECT_TRUE(planner.error().contains("cost"));
    EXPECT_FALSE(slider->isEnabled());
    chooseBy(Penalty);
    EXPECT_EQ(network(), "ABCD");
}

}  // namespace
}  // namespace waypost::ui
