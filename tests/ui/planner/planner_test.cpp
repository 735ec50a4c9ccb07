#include "planning/allowed.h"
#include "planning/sequences.h"
#include "tests/support/generators.h"
#include "tests/ui/planner/planner_fixture.h"

#include <random>
#include <thread>

namespace waypost::ui {
namespace {

using enum Question::Kind;

class PlannerTest : public PlannerFixture {
protected:
    void setMeasure(Measure measure) {
        Assumptions assumptions = document.assumptions();
        assumptions.measure = measure;
        setAssumptions(document, assumptions);
        ASSERT_TRUE(settles());
    }
};

TEST_F(PlannerTest, OpensOnANetworkThatIsNeitherEmptyNorFull) {
    open(fiveTowns());
    EXPECT_EQ(network(), "ABC");
    EXPECT_TRUE(planner.results().answer->proven);
    EXPECT_EQ(document.question(), planner.results().question);
    EXPECT_FALSE(document.isModified());
    EXPECT_FALSE(planner.canResume());
}

TEST_F(PlannerTest, SwitchingTheKindOfQuestionKeepsTheNetwork) {
    open(fiveTowns());
    planner.ask({Penalty, 10});
    for (const Question::Kind kind : {Size, Budget, Margin, Penalty}) {
        planner.askBy(kind);
        EXPECT_EQ(planner.results().question.kind, kind);
        EXPECT_EQ(network(), "ABCD");
    }
}

TEST_F(PlannerTest, ABudgetIsAnsweredAtOnceAndProvenWhenItRests) {
    open(test::denseNationalStudy(40));
    planner.askBy(Budget);
    const Question question{Budget, planner.results().question.value * 0.37};
    planner.ask(question);
    ASSERT_TRUE(planner.results().answer);
    EXPECT_GT(planner.results().answer->objective, 0);
    EXPECT_FALSE(planner.results().answer->proven);

    ASSERT_TRUE(settles());
    EXPECT_TRUE(planner.results().answer->proven);
    EXPECT_EQ(planner.results().answer->objective, solve(*planner.results().problem, question).objective);

    planner.ask({Budget, question.value * 2});
    planner.ask(question);
    EXPECT_TRUE(planner.results().answer->proven);
}

TEST_F(PlannerTest, AnImpossibleQuestionSaysWhyAndCanBeLeft) {
    open(fiveTowns());
    planner.ask({Size, 1});
    setStatus(document, std::vector{3, 4}, Status::Required);
    ASSERT_TRUE(settles());
    EXPECT_EQ(network(), "no answer");
    EXPECT_TRUE(planner.error().contains("required"));

    planner.askBy(Penalty);
    EXPECT_EQ(planner.error(), "");
    EXPECT_THAT(network(), testing::EndsWith("DE"));
}

TEST_F(PlannerTest, AFailedSolveLeavesNoResultsUntilItsCauseIsUndone) {
    Study study = fiveTowns();
    study.sites[1].position.reset();
    open(study);
    setMeasure(Measure::Service);
    EXPECT_TRUE(planner.results().isEmpty());
    EXPECT_TRUE(planner.error().contains("position"));

    document.undoStack()->undo();
    ASSERT_TRUE(settles());
    EXPECT_EQ(planner.error(), "");
    EXPECT_EQ(network(), "ABC");
}

TEST_F(PlannerTest, AnotherMeasureKeepsTheSizeAndGoingBackRestoresThePenalty) {
    open(fiveTowns());
    planner.ask({Penalty, 61.5});
    setMeasure(Measure::Service);
    EXPECT_EQ(network(), "ABC");
    EXPECT_GT(planner.results().question.value, 1000);

    document.undoStack()->undo();
    ASSERT_TRUE(settles());
    EXPECT_EQ(document.question(), (Question{Penalty, 61.5}));
}

TEST_F(PlannerTest, EachScenarioKeepsItsOwnQuestion) {
    open(fiveTowns());
    planner.ask({Penalty, 10});
    duplicateScenario(document, 0);
    setMeasure(Measure::Service);
    planner.ask({Size, 2});
    switchScenario(document, 0);
    ASSERT_TRUE(settles());
    EXPECT_EQ(planner.results().question, (Question{Penalty, 10}));
    EXPECT_EQ(network(), "ABCD");
}

TEST_F(PlannerTest, StaleResultsFindTheirSitesAfterOthersHaveGone) {
    open(fiveTowns());
    removeSites(document, {0, 2});
    ASSERT_TRUE(planner.isStale());
    EXPECT_EQ(network(), "ABC");
    EXPECT_EQ(planner.documentSite(0), -1);
    EXPECT_EQ(planner.documentSite(4), 2);
    EXPECT_EQ(planner.resultsSite(0), 1);
    EXPECT_EQ(planner.resultsSite(3), -1);
}

TEST_F(PlannerTest, WhatStopLeavesUndoneCanBeResumed) {
    open(test::denseNationalStudy(60));
    setStatus(document, 0, Status::Excluded);
    while (planner.isSearching()) {
        runner.stopAll();
        QTest::qWait(1);
    }
    planner.resume();
    ASSERT_TRUE(settles());
    EXPECT_FALSE(planner.isStale());
    EXPECT_FALSE(planner.canResume());
    EXPECT_EQ(planner.results().frontier->provenCount(), 60);
}

TEST_F(PlannerTest, TheBestOrderIsFoundOnDemandAndDroppedByAnEdit) {
    open(fiveTowns());
    EXPECT_FALSE(planner.bestOrder());
    planner.requestBestOrder();
    ASSERT_TRUE(settles());
    EXPECT_THAT(planner.bestOrder()->benefits, testing::ElementsAre(0, 110, 300, 320, 322));

    setFlows(document, {{0, 1, 1}}, "Edit");
    ASSERT_TRUE(settles());
    EXPECT_FALSE(planner.bestOrder());
}

TEST_F(PlannerTest, ADemandFollowsThePlanAndTheStudyUntilItIsWithdrawn) {
    open(fiveTowns());
    const PartOf<Sequence> part = sequencePart({Method::Kind::Own}, Scope::Plan);
    const auto steps = [&] {
        return settles() && part.isIn(planner.results()) ? part.in(planner.results())->order.value().sites
                                                         : std::vector<int>();
    };
    Demand demand(planner);
    demand.set({part});
    EXPECT_THAT(steps(), testing::IsEmpty());
    setOwnOrder(document, {"D", "C", "B", "A"});
    EXPECT_THAT(steps(), testing::ElementsAre(2, 1, 0));
    planner.ask({Size, 4});
    EXPECT_FALSE(part.isIn(planner.results()));
    EXPECT_THAT(steps(), testing::ElementsAre(3, 2, 1, 0));
    demand.set({});
    planner.ask({Size, 3});
    EXPECT_THAT(steps(), testing::IsEmpty());
}

TEST_F(PlannerTest, UndoingQuestionsAndMeasuresRetracesEveryStep) {
    open(fiveTowns());
    planner.ask({Penalty, 61.5});
    setMeasure(Measure::Service);
    planner.ask({Penalty, 1});
    for (int step = 0; step < 2; ++step) {
        document.undoStack()->undo();
        ASSERT_TRUE(settles());
    }
    EXPECT_EQ(planner.results().question, (Question{Penalty, 61.5}));
}

TEST_F(PlannerTest, UnderRulesEveryNetworkShownIsAllowedAndASizeWithoutOneSaysWhy) {
    Study study = fiveTowns();
    study.scenario().assumptions.rules = {{AtMostOne{{"A", "B"}}}, {Together{{"D", "E"}}}};
    study.scenario().question = {Size, 2};
    const QObject listener;
    QObject::connect(&planner, &Planner::answerChanged, &listener, [this] {
        const Results& results = planner.results();
        EXPECT_TRUE(!results.answer ||
                    breachesOf(*results.problem, results.question, results.answer->network).none());
    });
    open(study);
    EXPECT_EQ(network(), "AC");
    for (const Question question : {Question{Size, 4}, {Budget, 140}, {Penalty, 1}, {Margin, 9}}) {
        planner.ask(question);
        ASSERT_TRUE(settles());
        EXPECT_EQ(planner.results().status(), PlanStatus::Optimal);
        EXPECT_EQ(network(), "BCDE");
    }
    planner.ask({Size, 5});
    ASSERT_TRUE(settles());
    ASSERT_EQ(planner.results().status(), PlanStatus::NoAnswer);
    EXPECT_THAT(planner.results().refusal()->rules, testing::ElementsAre(0));
    EXPECT_FALSE(planner.canResume());
    planner.askBy(Penalty);
    ASSERT_TRUE(settles());
    EXPECT_EQ(planner.results().status(), PlanStatus::Optimal);
}

TEST_F(PlannerTest, RulesThatAllowNothingLeaveResultsThatSaySo) {
    Study study = fiveTowns();
    study.scenario().assumptions = {.statuses = {{"A", Status::Required}, {"B", Status::Required}},
                                    .rules = {{AtMostOne{{"A", "B"}}}}};
    open(study);
    for (const Question::Kind kind : {Penalty, Size, Budget, Margin}) {
        planner.askBy(kind);
        ASSERT_TRUE(settles());
        EXPECT_EQ(planner.results().status(), PlanStatus::NoAnswer);
        EXPECT_NE(planner.error(), "");
        EXPECT_FALSE(planner.canResume());
    }
}

TEST_F(PlannerTest, WhatOnlyRoundingKeepsFromItsProofIsNotOfferedForMoreTime) {
    Study study = fiveTowns();
    study.flows =
        Flows(5, std::vector<Flow>{{0, 1, 1e40}, {0, 2, 1e20}, {1, 2, 3e10}, {1, 3, 0.37}, {3, 4, 1e-9}});
    study.scenario().question = {Size, 3};
    open(study);
    const Answer expected = solve(*planner.results().problem, {Size, 3});
    EXPECT_EQ(planner.results().answer->limitedByRounding, expected.limitedByRounding);
    EXPECT_EQ(planner.results().answer->proven, expected.proven);
    EXPECT_FALSE(planner.results().regimes->proven);
    EXPECT_FALSE(planner.canResume());
}

TEST_F(PlannerTest, WhatASearchFindsOnItsWayWaitsForADragToEnd) {
    open(fiveTowns());
    const auto allowed = std::make_shared<std::atomic<int>>(1);
    const auto delivered = std::make_shared<std::atomic<int>>(0);
    const PartOf<int> count(
        {.key = "count", .endsSoon = [](const Results&) { return true; }},
        {.solve = [=](const Results&, const Control& control, const Improved<int>& improved) {
            while (!control.shouldStop()) {
                if (*delivered < *allowed) {
                    improved(*delivered + 1);
                    ++*delivered;
                }
                std::this_thread::yield();
            }
            return delivered->load();
        }});
    Demand demand(planner);
    demand.set({count});
    ASSERT_TRUE(eventually([&] { return count.isIn(planner.results()); }));

    // No timer runs from here on, so the slider never counts as resting.
    planner.beginDrag();
    planner.ask({Size, 2});
    *allowed = 2;
    while (*delivered < 2) std::this_thread::yield();
    QCoreApplication::sendPostedEvents();
    EXPECT_EQ(*count.in(planner.results()), 1);
    planner.endDrag();
    EXPECT_EQ(*count.in(planner.results()), 2);
}

TEST_F(PlannerTest, ABurstOfEditsNeverShowsOlderResultsAsCurrent) {
    document.reset(test::clusteredStudy(60));
    int checks = 0;
    const auto check = [&] {
        const Results& results = planner.results();
        if (results.isEmpty() || planner.isStale()) return;
        ++checks;
        ASSERT_TRUE(results.study->sites == document.study().sites &&
                    results.study->flows == document.study().flows);
        ASSERT_TRUE(results.study->scenario().assumptions == document.assumptions());
        if (results.answer) {
            ASSERT_EQ(results.answer->network, results.problem->evaluate(results.answer->network.sites));
        }
        if (results.frontier) {
            ASSERT_EQ(results.frontier->points().back().k, results.problem->largestSize());
        }
    };
    const QObject listener;
    for (const auto signal : {&Planner::answerChanged, &Planner::frontierChanged, &Planner::stateChanged}) {
        QObject::connect(&planner, signal, &listener, check);
    }

    std::mt19937 random(7);
    for (int edit = 0; edit < 120; ++edit) {
        const auto anySite = [&] { return static_cast<int>(random() % document.study().sites.size()); };
        switch (random() % 6) {
            case 0: removeSites(document, {anySite()}); break;
            case 1: setStatus(document, anySite(), Status::Excluded); break;
            case 2: document.undoStack()->undo(); break;
            case 3: planner.askBy(static_cast<Question::Kind>(random() % 4)); break;
            default:
                setFlows(document, {{anySite(), anySite(), static_cast<double>(random() % 100'000)}}, "Edit");
        }
        check();
        if (edit % 10 == 9) {
            ASSERT_TRUE(eventually([this] { return !planner.isStale(); }));
        }
        QTest::qWait(static_cast<int>(random() % 3));
    }
    EXPECT_GE(checks, 12);
    setFlows(document, {{0, 1, 12'345}}, "Edit");  // The fixture closes in the middle of this solve.
}

}  // namespace
}  // namespace waypost::ui
