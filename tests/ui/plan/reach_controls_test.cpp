#include "ui/plan/reach_controls.h"

#include "tests/ui/planner/planner_fixture.h"
#include "ui/charts/reach_chart.h"
#include "ui/plan/headline_figures.h"
#include "ui/plan/site_story.h"

#include <QtWidgets>

namespace waypost::ui {
namespace {

class ReachControlsTest : public PlannerFixture {
protected:
    void SetUp() override {
        controls.resize(420, 320);
        controls.show();
        ASSERT_TRUE(QTest::qWaitForWindowActive(&controls));
        Study study = fiveTowns();
        study.scenario().question = {Question::Kind::Size, 1};
        open(study);
    }

    void typeReach(const QString& text) {
        auto* box = controls.findChild<QLineEdit*>("reach");
        box->selectAll();
        QTest::keyClick(box, Qt::Key_Delete);
        QTest::keyClicks(box, text);
        QTest::keyClick(box, Qt::Key_Return);
        ASSERT_TRUE(settles());
    }

    ReachControls controls{planner};
    QSlider* slider = controls.findChild<QSlider*>();
    ReachChart* chart = controls.findChild<ReachChart*>();
};

TEST_F(ReachControlsTest, ATypedReachIsToldByTheHeadlineAndTheStories) {
    EXPECT_FALSE(chart->isVisible());
    typeReach("95");
    EXPECT_EQ(network(), "C");
    EXPECT_EQ(HeadlineFigures(planner.results()).reached().value, "60% of towns");
    EXPECT_THAT(SiteStory(planner.results(), 0).reasons().toStdString(),
                testing::StartsWith("Crewe serves it, from 94.34 away."));
    EXPECT_THAT(SiteStory(planner.results(), 2).reasons().toStdString(),
                testing::StartsWith("It serves 3 towns, and handles 620. It adds 300."));
    EXPECT_THAT(SiteStory(planner.results(), 3).reasons().toStdString(),
                testing::StartsWith("No equipped site reaches it."));

    typeReach("-3");
    EXPECT_EQ(document.assumptions().reach, 95);
    typeReach("");
    EXPECT_FALSE(planner.results().problem->hasReach());
}

TEST_F(ReachControlsTest, AWholeDragIsOneUndoStep) {
    const int y = slider->height() / 2;
    QTest::mousePress(slider, Qt::LeftButton, {}, {6, y});
    for (int x = 40; x < slider->width(); x += 40) {
        QTest::mouseMove(slider, {x, y});
        ASSERT_TRUE(settles());
    }
    QTest::mouseRelease(slider, Qt::LeftButton, {}, {slider->width() - 20, y});
    ASSERT_TRUE(settles());
    EXPECT_GT(document.assumptions().reach, 50);
    document.undoStack()->undo();
    EXPECT_EQ(document.assumptions().reach, std::nullopt);
    EXPECT_EQ(slider->value(), 0);
}

TEST_F(ReachControlsTest, TheChartHasThePlanOnItsCurve) {
    typeReach("95");
    ASSERT_TRUE(eventually([this] { return reachCurvePart().isIn(planner.results()) && !chart->isEmpty(); }));
    ASSERT_TRUE(settles());
    const std::vector<ReachPoint> points = *reachCurvePart().in(planner.results());
    EXPECT_TRUE(chart->isVisible());
    EXPECT_EQ(points.front().benefit, 0);
    EXPECT_EQ(std::ranges::find(points, 95, &ReachPoint::reach)->benefit, 300);
    EXPECT_TRUE(std::ranges::is_sorted(points, {}, &ReachPoint::benefit));

    QTest::keyClick(chart, Qt::Key_Right);
    EXPECT_EQ(document.assumptions().reach, 100);
}

}  // namespace
}  // namespace waypost::ui
