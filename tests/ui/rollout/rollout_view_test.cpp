#include "ui/rollout/rollout_view.h"

#include "tests/ui/workbench.h"
#include "ui/document/edits.h"
#include "ui/map/map_view.h"
#include "ui/rollout/period_editor.h"
#include "ui/rollout/rollout_chart.h"
#include "ui/rollout/timeline.h"
#include "ui/sheet/notice.h"

#include <QCheckBox>
#include <QClipboard>
#include <QDate>
#include <QLabel>
#include <QMenu>
#include <QSpinBox>

#include <random>

namespace waypost::test {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;

class RolloutViewTest : public Workbench<ui::RolloutView> {
protected:
    void openWith(std::vector<double> sizes, double planSize) {
        Study four = fourSiteStudy();
        four.scenario().question = Question{Question::Kind::Size, planSize};
        Schedule asked{{.amounts = std::move(sizes)}};
        for (int period = 0; period < periodCount(asked); ++period)
            asked.labels.push_back(std::to_string(2027 + period));
        four.scenario().schedule = asked;
        open(four);
    }

    void press(const QString& name) {
        auto& button = find<QAbstractButton>(name);
        QTest::mouseClick(&button, Qt::LeftButton, {}, QPoint(8, button.height() / 2));
        settle();
    }

    void set(const QString& name, const QString& value) {
        auto& box = find<QAbstractSpinBox>(name);
        QTest::keyClick(&box, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(&box, value);
        QTest::keyClick(&box, Qt::Key_Return);
        settle();
    }

    void typeKeys(const QString& text) {
        for (const QChar key : text) QTest::keyClicks(QApplication::focusWidget(), key);
    }

    void enter() {
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
        QTest::qWait(0);
        settle();
    }

    void type(int row, int column, const QString& text) {
        click(periods, row, column);
        typeKeys(text);
        enter();
    }

    /// Right-clicks a site on the map, and clicks through its menu.
    void pin(int site, const QStringList& texts) {
        const QPoint at = map.sitePosition(site).value().toPoint();
        QContextMenuEvent event(QContextMenuEvent::Mouse, at, map.mapToGlobal(at));
        QApplication::sendEvent(&map, &event);
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        for (const QString& text : texts) {
            ASSERT_TRUE(menu && QTest::qWaitFor([menu] { return menu->isVisible(); }, patience));
            const QList<QAction*> actions = menu->actions();
            const auto action = std::ranges::find(actions, text, &QAction::iconText);
            ASSERT_NE(action, actions.end()) << text.toStdString();
            QMenu* next = (*action)->menu();
            QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(*action).center());
            menu = next;
        }
        activate();
        settle();
    }

    [[nodiscard]] Schedule schedule() const { return study().scenario().schedule.value(); }
    std::string notice() { return find<ui::Notice>("rolloutNotice").text().toStdString(); }
    std::string headline() { return find<QLabel>("rolloutHeadline").text().toStdString(); }

    ui::MapView& map = *view.findChild<ui::MapView*>();
    ui::PeriodEditor& periods = *view.findChild<ui::PeriodEditor*>();
    ui::Timeline& timeline = *view.findChild<ui::Timeline*>();
    QTableView& sites = find<QTableView>("What opens or closes when");
};

TEST_F(RolloutViewTest, AProposalFollowsThePlanUntilItIsKept) {
    open(fourSiteStudy());
    EXPECT_TRUE(view.isCurrent());
    EXPECT_FALSE(study().scenario().schedule);
    EXPECT_EQ(cell(periods, 0, 0), std::to_string(QDate::currentDate().year() + 1));
    EXPECT_THAT(map.content().network, ElementsAre(1, 3));
    EXPECT_THAT(headline(), AllOf(HasSubstr("Proposal"), HasSubstr("Value 21"), HasSubstr("Proven optimal")));

    planner.ask({Question::Kind::Size, 3});
    settle();
    EXPECT_THAT(map.content().network, ElementsAre(0, 1, 2));
    press("&Keep");
    EXPECT_THAT(schedule().terms.amounts, ElementsAre(1, 2, 2, 3, 3));
    EXPECT_THAT(notice(), HasSubstr("The last network is the plan."));

    planner.ask({Question::Kind::Size, 4});
    settle();
    EXPECT_FALSE(view.isCurrent());
    EXPECT_THAT(notice(), AllOf(HasSubstr("plan of 4 sites"), HasSubstr("Split the Plan")));
    press("Split the Plan");
    EXPECT_THAT(map.content().network, ElementsAre(0, 1, 2, 3));
    press("&Remove");
    EXPECT_FALSE(study().scenario().schedule);
}

TEST_F(RolloutViewTest, TypingSolvesAgainAndCanBeUndone) {
    open(fourSiteStudy());
    set("Periods", "2");
    EXPECT_THAT(schedule().terms.amounts, ElementsAre(1, 2));
    type(0, 0, "FY31");
    EXPECT_THAT(schedule().labels, ElementsAre("FY31", "FY32"));
    type(0, 1, "2");
    typeKeys("3");  // Enter has moved on to the next period.
    enter();
    EXPECT_FALSE(schedule().endsInPlan);
    EXPECT_EQ(view.findings()->rollout.value, 20);
    EXPECT_THAT(notice(), AllOf(HasSubstr("The last network is not the plan: it adds"),
                                HasSubstr("Nesting costs 9.1%")));

    document.undoStack()->undo();
    settle();
    EXPECT_TRUE(find<QCheckBox>("End in the plan").isChecked());
    EXPECT_EQ(cell(periods, 1, 1), "2");
    EXPECT_THAT(headline(), HasSubstr("Value 14"));
}

TEST_F(RolloutViewTest, SaysWhatEndingInThePlanCostsAndPlanningAheadGains) {
    openWith({2, 3}, 3);
    set("Discount", "100");
    EXPECT_THAT(notice(), HasSubstr("not the plan: it adds Denver, and lacks"));
    EXPECT_EQ(cell(periods, 1, 3) + " of " + cell(periods, 1, 4), "13 of 15");
    press("End in the plan");
    EXPECT_THAT(notice(), HasSubstr("Ending in the plan costs 7.4%"));
    press("End in the plan");
    set("Discount", "0");
    set("Horizon", "5");
    EXPECT_EQ(view.findings()->rollout.value, 65);
    EXPECT_THAT(notice(), HasSubstr("Planning ahead gains 9.2% over one period at a time"));
}

TEST_F(RolloutViewTest, APinShowsItsPrice) {
    openWith({2, 4}, 4);
    pin(3, {"Open Not Before", "2028"});
    EXPECT_EQ(schedule().pins.at("d"), (Timing{.notBefore = 1}));
    EXPECT_THAT(notice(), HasSubstr("Pinning costs 6.5%"));
    EXPECT_THAT((std::vector{cell(sites, 3, 0), cell(sites, 3, 1), cell(sites, 3, 2), cell(sites, 3, 3)}),
                ElementsAre("2028", "Denver", "Not before 2028", "2"));
    EXPECT_EQ(sites.currentIndex().row(), 3);

    pin(3, {"Open By", "2027"});
    EXPECT_EQ(schedule().pins.at("d"), (Timing{.by = 0}));
    EXPECT_THAT(notice(), HasSubstr("Pinning costs nothing."));
    pin(3, {"Free the Pin"});
    EXPECT_TRUE(schedule().pins.empty());

    click(sites, 2, 1);
    click(sites, 3, 1, Qt::ShiftModifier);
    EXPECT_THAT(document.selectedSites(), ElementsAre(0, 2));
    pin(0, {"Open By", "2027"});
    EXPECT_THAT(view.findings()->rollout.periods[0].sites, ElementsAre(0, 2));
}

TEST_F(RolloutViewTest, TheTimelineIsDraggedSteppedAndPlayed) {
    openWith({2, 3, 4}, 4);
    QTest::mousePress(&timeline, Qt::LeftButton, {}, timeline.positionOf(1).toPoint());
    EXPECT_EQ(map.content().network.size(), 3U);
    QTest::mouseMove(&timeline, timeline.positionOf(0).toPoint());
    QTest::mouseRelease(&timeline, Qt::LeftButton);
    EXPECT_EQ(map.content().network.size(), 2U);
    EXPECT_EQ(map.content().colouring.value().classes, (QStringList{"2027", "2028", "2029"}));
    QTest::keyClick(&timeline, Qt::Key_Right);
    EXPECT_EQ(map.content().notable.size(), 1U);

    auto* chart = view.findChild<ui::RolloutChart*>();
    QTest::mouseClick(chart, Qt::LeftButton, {}, chart->positionOf(2, 5).toPoint());
    EXPECT_EQ(timeline.value(), 2);

    std::vector<std::size_t> sizes;
    QObject::connect(&timeline, &ui::Timeline::valueChanged, &view,
                     [&] { sizes.push_back(map.content().network.size()); });
    press("play");
    ASSERT_TRUE(QTest::qWaitFor([this] { return !timeline.playAction()->isChecked(); }, patience));
    EXPECT_THAT(sizes, ElementsAre(2, 3, 4));
}

TEST_F(RolloutViewTest, ClosesDownToThePlan) {
    openWith({1, 2, 2}, 2);
    press("Closures");
    EXPECT_THAT(schedule().terms.amounts, ElementsAre(4, 3, 2));
    EXPECT_EQ(map.content().colouring.value().title, "Closes in");
    pin(1, {"Close By", "2028"});
    EXPECT_EQ(cell(sites, 0, 0) + cell(sites, 0, 1), "2028Boston");
    EXPECT_EQ(cell(sites, 3, 0), "Stays");
}

TEST_F(RolloutViewTest, PastedBudgetsPayBackUnderProfit) {
    Study four = fourSiteStudy();
    four.scenario().assumptions.measure = Measure::Profit;
    four.scenario().schedule = Schedule{{.amounts = {2}}, {"2027"}};
    open(four);
    press("Budgets");
    EXPECT_THAT(schedule().terms.amounts, ElementsAre(70));
    QGuiApplication::clipboard()->setText("35\t25\t0\r\n");
    click(periods, 0, 1);
    QTest::keyClick(&periods, Qt::Key_V, Qt::ControlModifier);
    settle();
    EXPECT_THAT(schedule().terms.amounts, ElementsAre(35, 25, 0));
    EXPECT_THAT(notice(), HasSubstr("is -25: it does not pay back"));
    set("Horizon", "6");
    EXPECT_THAT(notice(), HasSubstr("The net present value is 20, and it pays back in 2031."));
}

TEST_F(RolloutViewTest, BadInputSaysWhatToChange) {
    openWith({1, 2, 3}, 3);
    type(0, 1, "1.5");
    EXPECT_THAT(notice(), HasSubstr("2027 needs a whole number of sites"));
    type(1, 0, "2029");
    EXPECT_THAT(notice(), HasSubstr("cannot both be labelled"));
    EXPECT_EQ(document.undoStack()->count(), 0);

    const auto expectRefusalThenUndo = [this](const std::string& words) {
        EXPECT_THAT(notice(), HasSubstr(words));
        EXPECT_FALSE(view.isCurrent());
        EXPECT_EQ(cell(periods, 0, 3), "");
        document.undoStack()->undo();
        settle();
        EXPECT_TRUE(view.isCurrent());
    };
    type(1, 1, "4");
    expectRefusalThenUndo("both rise and fall");
    set("Horizon", "2");
    expectRefusalThenUndo("shorter than the 3 periods");
    set("Growth", "-100");
    expectRefusalThenUndo("above -100%");
}

TEST_F(RolloutViewTest, SolvingLeavesTypingAloneAndFollowsTheTables) {
    openWith({2, 3}, 3);
    click(periods, 1, 1);
    typeKeys("4");
    ui::setFlows(document, {{1, 3, 9}}, "Edit");
    EXPECT_FALSE(view.isCurrent());
    settle();
    enter();
    EXPECT_EQ(view.findings()->rollout.value, 9 + 26);
}

TEST_F(RolloutViewTest, AHardRolloutShowsItsBestAndCanBeStoppedAndContinued) {
    constexpr int siteCount = 150;
    Study hard{.coordinates = Coordinates::Planar};
    std::mt19937 random(1);
    std::vector<Flow> flows;
    for (int site = 0; site < siteCount; ++site) {
        hard.sites.push_back({std::to_string(site), {}, Position{1.0 * (site % 13), 1.0 * site}});
        for (int other = 0; other < site; ++other)
            flows.push_back({site, other, static_cast<double>(1 + random() % 9)});
    }
    hard.flows = Flows(siteCount, flows);
    hard.scenario().question = Question{Question::Kind::Size, siteCount};
    hard.scenario().schedule = Schedule{{.amounts = {20, 40, 60}}};
    document.reset(std::move(hard));
    view.show();
    ASSERT_TRUE(QTest::qWaitFor([this] { return view.isCurrent(); }, patience));
    const auto stop = [this] {
        return QTest::qWaitFor([this] { return runner.stopAll(), planner.canResume(); }, patience);
    };
    ASSERT_TRUE(stop());
    EXPECT_THAT(headline(), HasSubstr("Best found"));
    EXPECT_EQ(map.content().network.size(), 60U);

    const double value = view.findings()->rollout.value;
    planner.resume();
    EXPECT_TRUE(planner.isSearching());
    ASSERT_TRUE(stop());
    EXPECT_GE(view.findings()->rollout.value, value);
}

}  // namespace
}  // namespace waypost::test
