#include "ui/document/edits.h"

#include "tests/support/generators.h"
#include "ui/document/document.h"

#include <gmock/gmock.h>
#include <waypost/error.h>

#include <random>

namespace waypost::ui {
namespace {

void editAtRandom(Document& document, std::mt19937& random) {
    const auto below = [&](std::size_t count) { return static_cast<int>(random() % count); };
    const Study study = document.study();
    if (study.sites.empty()) return addSites(document, {Site(), Site()});
    const auto site = [&] { return below(study.sites.size()); };
    const int scenario = below(study.scenarios.size());
    const int first = site();
    Site edited = study.sites[first];
    Assumptions assumptions = document.assumptions();
    const std::string column = std::to_string(below(3));
    const std::vector<std::string> ids{edited.id, study.sites[site()].id};
    const std::vector<Leg> legs{{first, site(), 3}, {site(), first, 0}};
    switch (below(29)) {
        case 0: return setFlows(document, {{first, site(), below(3) * 1.5}, {first, site(), 7}}, "Cells");
        case 1: return replaceFlows(document, Flows(study.flows.siteCount()), "Flows");
        case 2: edited.id = std::to_string(below(12)); return setSites(document, {{first, edited}}, "Id");
        case 3: edited.cost = below(5); return setSites(document, {{first, edited}}, "Cost");
        case 4: return addSites(document, {Site(), Site{std::to_string(below(12))}});
        case 5: return removeSites(document, {first, site(), site()});
        case 6: return setCoordinates(document, Coordinates(below(3)));
        case 7: return setStatus(document, std::vector{first, site()}, Status(below(3)));
        case 8: assumptions.profit.rate = below(4); return setAssumptions(document, assumptions, {}, "rate");
        case 9: return addScenario(document);
        case 10: return duplicateScenario(document, scenario);
        case 11: return renameScenario(document, scenario, QString::number(below(3)));
        case 12: return removeScenario(document, scenario);
        case 13: return switchScenario(document, scenario);
        case 14: return setTitle(document, QString::number(below(3)));
        case 15: return adoptEstimatedFlows(document, Flows(study.flows.siteCount()), "Estimated");
        case 16:
            return setAttributes(document, column, {{{first, "x"}, {site(), ""}, {site(), "y"}}}, "Cells");
        case 17: return addAttributeColumn(document, QString::number(below(3)));
        case 18: return renameAttributeColumn(document, column, QString::number(below(3)));
        case 19: return removeAttributeColumn(document, column);
        case 20: return setDistances(document, Distances(study.flows.siteCount(), legs));
        case 21: return setOwnOrder(document, ids);
        case 22: return setRules(document, {{Together{ids}}, {Quota{column}}}, "Rules");
        case 23: return setSchedule(document, Schedule{.pins = {{edited.id, {1, 2}}}}, {}, "pins");
        case 24: return setRobustness(document, {.draws = 1 + below(3)}, "draws");
        case 25: return setLayers(document, std::vector<MapLayer>(below(3)), "Layers");
        case 26: return equipOnly(document, std::vector{first, site()});
        case 27: return setFoundPositions(document, {{{first, {1, 2}}}});
        default: return replaceTables(document, test::denseNationalStudy(3 + below(6), below(9)));
    }
}

void expectSound(const Study& study) {
    std::set<std::string> ids;
    for (const Site& site : study.sites) EXPECT_TRUE(!site.id.empty() && ids.insert(site.id).second);
    EXPECT_EQ(study.flows.siteCount(), std::ssize(study.sites));
    if (study.distances) {
        EXPECT_EQ(study.distances->siteCount(), std::ssize(study.sites));
    }
    for (const std::string& id : study.ownOrder) EXPECT_TRUE(ids.contains(id)) << id;
    for (const Site& site : study.sites) {
        for (const auto& [column, text] : site.attributes) {
            EXPECT_TRUE(!text.empty() && std::ranges::count(study.attributeColumns, column) == 1) << column;
        }
    }
    EXPECT_LT(study.currentScenario, std::ssize(study.scenarios));
    for (const Scenario& scenario : study.scenarios) {
        for (const auto& [id, status] : scenario.assumptions.statuses) EXPECT_TRUE(ids.contains(id)) << id;
    }
}

TEST(Edits, AnySequenceUndoneRestoresEveryEarlierStudyExactly) {
    for (unsigned seed = 0; seed < 150; ++seed) {
        SCOPED_TRACE(seed);
        std::mt19937 random(seed);
        Document document;
        QUndoStack& stack = *document.undoStack();
        document.reset(test::sparsePostcodeStudy(8, 3, seed));
        std::vector<Study> history{document.study()};
        for (int step = 0; step < 40; ++step) {
            const Study before = document.study();
            try {
                editAtRandom(document, random);
            } catch (const InputError&) {
                ASSERT_EQ(document.study(), before);
            }
            expectSound(document.study());
            if (stack.index() == 0) {
                ASSERT_EQ(document.study(), history.front());
            }
            history.resize(stack.index() + 1);
            history.back() = document.study();
            if (random() % 6 == 0) stack.undo();
        }
        for (; stack.canUndo(); stack.undo()) ASSERT_EQ(document.study(), history[stack.index()]);
        ASSERT_EQ(document.study(), history.front());
        stack.setIndex(static_cast<int>(history.size()) - 1);
        ASSERT_EQ(document.study(), history.back());
    }
}

class EditsTest : public testing::Test {
protected:
    EditsTest() {
        Study study{.sites = {{"a"}, {"b"}, {"3"}}};
        study.flows = Flows(3, std::vector<Flow>{{0, 1, 5}, {1, 2, 7}, {2, 0, 9}});
        document.reset(study);
    }

    Document document;
    QUndoStack& stack = *document.undoStack();
};

TEST_F(EditsTest, AnEditThatChangesNothingIsNoStep) {
    setFlows(document, {{0, 1, 5}, {0, 2, 0}}, "Cells");
    setSites(document, {{0, Site{"a"}}}, "Site");
    setStatus(document, 0, Status::Candidate);
    switchScenario(document, 0);
    EXPECT_EQ(stack.count(), 0);
}

TEST_F(EditsTest, SwappingTwoIdsKeepsEachSitesStatusInEveryScenario) {
    setStatus(document, 0, Status::Required);
    duplicateScenario(document, 0);
    setStatus(document, 1, Status::Excluded);
    setSites(document, {{0, Site{"b"}}, {1, Site{"a"}}}, "Swap");
    using Statuses = std::map<std::string, Status>;
    EXPECT_EQ(document.study().scenarios[0].assumptions.statuses, (Statuses{{"b", Status::Required}}));
    EXPECT_EQ(document.assumptions().statuses, (Statuses{{"a", Status::Excluded}, {"b", Status::Required}}));
    EXPECT_THROW(setSites(document, {{0, Site{"3"}}}, "Twin"), InputError);
}

TEST_F(EditsTest, RemovingASiteKeepsTheOthersFlows) {
    removeSites(document, {1});
    EXPECT_EQ(document.study().flows, Flows(2, std::vector<Flow>{{1, 0, 9}}));
    addSites(document, {Site()});
    EXPECT_EQ(document.study().sites.back().id, "4");
}

TEST_F(EditsTest, EditsMergeOnlyUnderTheSameKey) {
    Assumptions assumptions;
    for (const char* key : {"rate", "rate", "rate", "demand", "", ""}) {
        assumptions.profit.rate += 1;
        setAssumptions(document, assumptions, {}, key);
    }
    EXPECT_EQ(stack.count(), 4);
}

TEST_F(EditsTest, UndoLeavesTheQuestionsWhereTheyAre) {
    addScenario(document);
    document.setQuestion({Question::Kind::Size, 2});
    stack.undo();
    EXPECT_FALSE(document.question());
    stack.redo();
    EXPECT_EQ(document.question(), (Question{Question::Kind::Size, 2}));
}

TEST_F(EditsTest, ScenariosHaveDistinctNamesAndOneAlwaysStays) {
    EXPECT_THROW(removeScenario(document, 0), InputError);
    addScenario(document, "Base");
    EXPECT_EQ(document.study().scenario().name, "Base 2");
    EXPECT_THROW(renameScenario(document, 1, " Base "), InputError);
    EXPECT_THROW(renameScenario(document, 1, " "), InputError);
    removeScenario(document, 0);
    EXPECT_EQ(document.study().scenario().name, "Base 2");
}

TEST_F(EditsTest, NewTablesKeepTheScenariosAndNameTheLostStatuses) {
    setStatus(document, std::vector{0, 1}, Status::Required);
    replaceTables(document, {.sites = {{"z"}, {"a"}}, .flows = Flows(2)});
    EXPECT_EQ(document.assumptions().statusOf(document.study().sites[1]), Status::Required);
    EXPECT_THAT(document.study().warnings, testing::ElementsAre(testing::EndsWith(": b.")));
}

TEST_F(EditsTest, NewFlowsReplaceTheEstimateWhereTheImportSaysSo) {
    setAssumptions(document, {.estimate = Estimate::Proportional});
    Study imported = document.study();
    imported.scenario().assumptions.estimate = Estimate::None;
    replaceTables(document, imported);
    EXPECT_EQ(document.assumptions().estimate, Estimate::None);
}

class ReferencesTest : public EditsTest {
protected:
    ReferencesTest() {
        setDistances(document, Distances(3, std::vector<Leg>{{0, 1, 10}, {0, 2, 20}, {1, 2, 30}}, "km"));
        setAttributes(document, "State", {{{0, "NY"}}}, "State");
        setRules(document, rules, "Rules");
        setSchedule(document, Schedule{.pins = {{"b", {1, 1}}}});
        setOwnOrder(document, {"3", "b", "a"});
        setOwnNetwork(document, {"b"});
    }

    [[nodiscard]] const Study& study() const { return document.study(); }
    [[nodiscard]] auto pins() const { return study().scenario().schedule.value_or(Schedule()).pins; }
    [[nodiscard]] Distances distances() const { return study().distances.value_or(Distances()); }

    const std::vector<Rule> rules{{AtMostOne{{"b", "3"}}}, {Quota{"State", "NY", 1}}};
};

TEST_F(ReferencesTest, FollowARenamedSiteOrColumn) {
    setSites(document, {{1, Site{"c"}}}, "Id");
    renameAttributeColumn(document, "State", " Province ");
    EXPECT_EQ(document.assumptions().rules,
              (std::vector<Rule>{{AtMostOne{{"c", "3"}}}, {Quota{"Province", "NY", 1}}}));
    EXPECT_THAT(pins(), testing::ElementsAre(testing::Key("c")));
    EXPECT_THAT(study().ownOrder, testing::ElementsAre("3", "c", "a"));
    EXPECT_THAT(study().ownNetwork, testing::ElementsAre("c"));
    EXPECT_THAT(study().sites[0].attributes, testing::ElementsAre(testing::Pair("Province", "NY")));
}

TEST_F(ReferencesTest, OnlyRulesOutliveARemovedSiteOrColumn) {
    removeSites(document, {1});
    removeAttributeColumn(document, "State");
    EXPECT_EQ(document.assumptions().rules, rules);
    EXPECT_TRUE(pins().empty() && study().ownNetwork.empty() && study().sites[0].attributes.empty());
    EXPECT_THAT(study().ownOrder, testing::ElementsAre("3", "a"));
    EXPECT_EQ(distances(), Distances(2, std::vector<Leg>{{0, 1, 20}}, "km"));
}

TEST_F(ReferencesTest, ANewSiteDoesNotInheritTheRuleOfARemovedOne) {
    removeSites(document, {2});
    addSites(document, {Site()});
    EXPECT_EQ(study().sites.back().id, "4");
    EXPECT_FALSE(distances().between(0, 2));
}

TEST_F(ReferencesTest, NewTablesKeepRulesPinsAndDistancesAndSayWhatIsGone) {
    replaceTables(document, {.sites = {{"3"}, {"a"}}, .flows = Flows(2)});
    EXPECT_EQ(document.assumptions().rules, rules);
    EXPECT_THAT(pins(), testing::SizeIs(1));
    EXPECT_EQ(distances(), Distances(2, std::vector<Leg>{{1, 0, 20}}, "km"));
    EXPECT_THAT(study().warnings,
                testing::ElementsAre(testing::StartsWith("Your own"), testing::StartsWith("Rules")));
}

TEST_F(EditsTest, FoundPositionsNeverReplaceGivenOnes) {
    setFoundPositions(document, {{{0, {1, 2}}, {1, {3, 4}}}});
    EXPECT_EQ(stack.count(), 1);
    EXPECT_EQ(document.study().coordinates, Coordinates::Geographic);
    moveSite(document, 0, {5, 6});
    setFoundPositions(document, {{{0, {7, 8}}, {1, {7, 8}}}});
    EXPECT_EQ(document.study().sites[0], (Site{.id = "a", .position = Position{5, 6}}));
    EXPECT_EQ(document.study().sites[1], (Site{.id = "b", .position = Position{7, 8}, .located = true}));
    setCoordinates(document, Coordinates::Planar);
    EXPECT_THROW(setFoundPositions(document, {{{2, {1, 2}}}}), InputError);
}

}  // namespace
}  // namespace waypost::ui
