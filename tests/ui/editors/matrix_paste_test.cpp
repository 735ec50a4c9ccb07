#include "tests/support/generators.h"
#include "tests/ui/editors/editor_fixture.h"

namespace waypost::test {
namespace {

using MatrixPasteTest = BenefitsViewTest;
using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;

TEST_F(MatrixPasteTest, OnePasteIsOneStep) {
    openInTableOrder();
    click(table, 0, 1);
    paste("1,200\t\r\n3.5\t4\r\n");
    EXPECT_THAT((std::vector{volume(0, 1), volume(0, 2), volume(1, 1), volume(1, 2)}),
                ElementsAre(1200, 0, 3.5, 4));
    EXPECT_EQ(copy(), "1200\t\n3.5\t4\n");
    document.undoStack()->undo();
    EXPECT_EQ(study().flows, fourSiteStudy().flows);
}

TEST_F(MatrixPasteTest, BadCellsChangeNothingAndAreNamed) {
    openInTableOrder();
    paste("1\ttwo\n3\t4 or 5");
    EXPECT_EQ(steps(), 0);
    EXPECT_THAT(notice(), AllOf(HasSubstr("Albany to Boston: “two”"), HasSubstr("Local volume of Boston")));
    EXPECT_TRUE(model.isRefused({0, 1}));
    EXPECT_FALSE(model.isRefused({0, 0}));
}

TEST_F(MatrixPasteTest, OneDecimalMarkHoldsForTheWholeRange) {
    openInTableOrder();
    paste("1,5\t1,200");
    EXPECT_THAT((std::vector{volume(0, 0), volume(0, 1)}), ElementsAre(1.5, 1.2));
    paste("2,5\t2.5");
    EXPECT_EQ(steps(), 1);
    EXPECT_THAT(notice(), HasSubstr("decimal mark"));

    const LocaleGuard german{QLocale(QLocale::German)};
    paste("1.200\t3.400");
    EXPECT_EQ(volume(0, 0), 1200);
    paste("1,234\t0,5");
    EXPECT_EQ(copy(), "1,234\t0,5\n");
}

TEST_F(MatrixPasteTest, RepeatsOverASelectionButNeverRunsPastTheEdge) {
    openInTableOrder();
    select(2, 0, 3, 3);
    paste("1\t2");
    EXPECT_EQ(copy(), "1\t2\t1\t2\n1\t2\t1\t2\n");
    click(table, 3, 3);
    paste("8\t9");
    EXPECT_EQ(steps(), 1);
    EXPECT_THAT(notice(), HasSubstr("past the edge"));
}

TEST_F(MatrixPasteTest, HeadingsPlaceARangeWhateverIsSelected) {
    openInTableOrder();
    paste("\tDenver\ta\nc\t31\t32\n");
    EXPECT_THAT((std::vector{volume(2, 3), volume(2, 0)}), ElementsAre(31, 32));
    paste("\tDenver\tReno\nc\t1\t2\n");
    EXPECT_EQ(steps(), 1);
    EXPECT_THAT(notice(), HasSubstr("Reno"));
}

TEST_F(MatrixPasteTest, NumbersThatCouldBeIdsArePastedAsValuesWithAWarning) {
    openInTableOrder({.sites = {{"1"}, {"2"}, {"3"}}, .flows = Flows(3)});
    paste("\t2\n3\t9");
    EXPECT_THAT((std::vector{volume(0, 1), volume(1, 0), volume(1, 1)}), ElementsAre(2, 3, 9));
    EXPECT_THAT(notice(), HasSubstr("also site ids"));
    paste("From\t2\n3\t8");
    EXPECT_EQ(volume(2, 1), 8);
}

TEST_F(MatrixPasteTest, AWholeMatrixComesBackExactlyThroughTheClipboardInAnotherOrder) {
    const Study original = denseNationalStudy(90);
    open(original);
    click(table, 0, 0);
    press(Qt::Key_A, Qt::ControlModifier);
    const std::string text = copy(Qt::ShiftModifier);
    press(Qt::Key_X, Qt::ControlModifier);
    settle();
    EXPECT_EQ(study().flows.count(), 0U);
    choose("Sort by", "Name");
    click(table, 3, 4);
    paste(QString::fromStdString(text));
    EXPECT_TRUE(study().flows == original.flows) << notice();
    EXPECT_EQ(steps(), 2);
}

}  // namespace
}  // namespace waypost::test
