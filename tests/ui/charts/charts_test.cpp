#include "tests/support/generators.h"
#include "ui/charts/benefit_chart.h"
#include "ui/charts/breakpoint_chart.h"
#include "ui/charts/demand_chart.h"
#include "ui/charts/nesting_chart.h"
#include "ui/figures/figure_export.h"

#include <QtTest>
#include <QtWidgets>

#include <gmock/gmock.h>

namespace waypost::ui {
namespace {

using testing::Contains;
using testing::Not;

/// Every text that a chart draws.
QStringList textsOf(Chart& chart) {
    QStringList texts;
    for (QXmlStreamReader svg(figureSvg(chart)); !svg.atEnd();) {
        if (svg.readNext() == QXmlStreamReader::StartElement && svg.name() == u"text") {
            texts << svg.readElementText().replace(QChar(0x00A0), ' ');
        }
    }
    return texts;
}

void click(Chart& chart, double x, double y) {
    QTest::mouseClick(&chart, Qt::LeftButton, {}, chart.positionOf(x, y).toPoint());
}

/// 0 sites from 4 M up, 2 from 1 M, 5 from 500 k, and 9 below that.
Regimes fourRegimes() {
    Regimes regimes;
    regimes.list = {{0, 0, 0, 4e6, INFINITY},
                    {2, 8'000'000, 0, 1e6, 4e6},
                    {5, 11'000'000, 0, 5e5, 1e6},
                    {9, 13'000'000, 0, 0, 5e5}};
    return regimes;
}

TEST(BreakpointChart, FollowsADragAndTheKeys) {
    BreakpointChart chart;
    chart.resize(600, 260);
    chart.setRegimes(fourRegimes(), {});
    chart.setCurrent(5, 7e5);
    const QSignalSpy picks(&chart, &BreakpointChart::valuePicked);
    const auto last = [&] { return picks.last().first().toDouble(); };

    QTest::mousePress(&chart, Qt::LeftButton, {}, chart.positionOf(2e6, 4).toPoint());
    EXPECT_NEAR(last(), 2e6, 2e4);
    QTest::mouseMove(&chart, chart.positionOf(6e5, 4).toPoint());
    EXPECT_NEAR(last(), 6e5, 6e3);
    QTest::mouseRelease(&chart, Qt::LeftButton);

    QTest::keyClick(&chart, Qt::Key_Right);
    EXPECT_THAT(last(), testing::AllOf(testing::Gt(1e6), testing::Lt(4e6)));
    QTest::keyClick(&chart, Qt::Key_Up);
    EXPECT_LT(last(), 5e5);
}

TEST(BreakpointChart, HasUnitsReadableNumbersAndPreferredSizes) {
    BreakpointChart chart;
    chart.resize(600, 260);
    chart.setRegimes(fourRegimes(), UnitNames({.coordinates = Coordinates::Geographic}, Measure::Service));
    EXPECT_THAT(textsOf(chart), testing::IsSupersetOf({"Penalty per site (volume × km)", "1 M", "500 k",
                                                       "Sizes that stand out", "5"}));

    // The marker names its own size, and no other label stands by it.
    chart.setCurrent(5, 7e5);
    EXPECT_THAT(textsOf(chart),
                testing::AllOf(testing::Contains("5 sites"), testing::Not(testing::Contains("5"))));
}

TEST(BreakpointChart, ShadesTheCurrentRegimeOnly) {
    BreakpointChart chart;
    chart.resize(600, 260);
    chart.setRegimes(fourRegimes(), {});
    const QImage plain = chart.grab().toImage();
    chart.setCurrent(2);
    const QImage marked = chart.grab().toImage();
    const auto changedAt = [&](double value) {
        const QPoint pixel = chart.positionOf(value, 7).toPoint();
        return plain.pixel(pixel) != marked.pixel(pixel);
    };
    EXPECT_TRUE(changedAt(1.2e6));
    EXPECT_TRUE(changedAt(3.5e6));
    EXPECT_FALSE(changedAt(8e5));
}

TEST(BenefitChart, PicksSizesAndCallsOnlyProofOptimal) {
    const Problem problem = makeProblem(test::clusteredStudy(40), {});
    BenefitChart chart;
    chart.resize(600, 260);
    chart.setRegimes(findRegimes(problem), {});
    EXPECT_THAT(textsOf(chart), Not(Contains("Optimal")));

    const Frontier rough = findFrontier(problem, Control{}.limitedTo(0));
    ASSERT_LT(rough.provenCount(), std::ssize(rough.points()));
    chart.setFrontier(rough);
    EXPECT_THAT(textsOf(chart), testing::AllOf(Contains("Unproven gap"), Not(Contains("Optimal"))));
    chart.setFrontier(findFrontier(problem));
    EXPECT_THAT(textsOf(chart), testing::AllOf(Contains("Optimal"), Not(Contains("Unproven gap"))));

    const QSignalSpy picks(&chart, &BenefitChart::sizePicked);
    click(chart, 17, 0);
    EXPECT_EQ(picks.last().first(), 17);
    chart.setCurrent(40, problem.totalBenefit());
    QTest::keyClick(&chart, Qt::Key_Right);
    EXPECT_EQ(picks.last().first(), 40);
}

TEST(NestingChart, NamesTheWorstLoss) {
    NestingChart chart;
    chart.resize(800, 260);
    chart.setSeries(
        {{"<b>A&B</b>", 1, {0, 0.1, 0.71, NAN, 0}, 0, false}, {"Best", 1, {0, 0, 0, 0, 0}, 1, true}}, true);
    EXPECT_THAT(textsOf(chart),
                testing::IsSupersetOf({"<b>A&B</b>", "71% at 3 sites", "Best", "Loss to optimum"}));

    const QSignalSpy picks(&chart, &NestingChart::sizePicked);
    click(chart, 4, 0.3);
    QTest::mouseClick(&chart, Qt::LeftButton, {}, {780, 5});
    ASSERT_EQ(picks.count(), 1) << "The key is not part of the plot.";
    EXPECT_EQ(picks.last().first(), 4);
}

TEST(DemandChart, ShowsAndPicksCells) {
    DemandChart chart;
    chart.resize(500, 300);
    chart.setGrid({{0.2, 0.4, 0.6}, {1, 2}, {{0, 17, 23}, {11, 35, 48}}});
    EXPECT_THAT(textsOf(chart), testing::IsSupersetOf({"17", "48", "40%"}));

    const QSignalSpy picks(&chart, &DemandChart::cellPicked);
    click(chart, 0.45, 1.8);
    EXPECT_EQ(picks.last(), (QVariantList{0.4, 2.0}));
    chart.setCurrent(0.4, 2);
    QTest::keyClick(&chart, Qt::Key_Down);
    EXPECT_EQ(picks.last(), (QVariantList{0.4, 1.0}));
}

TEST(Chart, SaysWhenItIsEmptyAndIgnoresClicks) {
    BreakpointChart chart;
    chart.resize(600, 260);
    chart.setEmptyText("Import flows first.");
    chart.setRegimes({}, {});
    const QSignalSpy picks(&chart, &BreakpointChart::valuePicked);
    QTest::mouseClick(&chart, Qt::LeftButton);
    QTest::keyClick(&chart, Qt::Key_Left);
    EXPECT_EQ(picks.count(), 0);
    EXPECT_THAT(textsOf(chart), Contains("Import flows first."));
}

TEST(Chart, FollowsThePalette) {
    BreakpointChart chart;
    chart.setRegimes(fourRegimes(), {});
    EXPECT_GT(chart.grab().toImage().pixelColor(1, 1).lightness(), 200);
    chart.setPalette(QPalette(QColor(0x303030)));
    EXPECT_LT(chart.grab().toImage().pixelColor(1, 1).lightness(), 60);
}

}  // namespace
}  // namespace waypost::ui
