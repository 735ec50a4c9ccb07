#include "tests/cli/cli_fixture.h"

// Within a reach of 4, Düren serves Aachen and Bonn, and Celle is out of everyone's.
namespace waypost::test {
namespace {

TEST_F(Cli, UnderReachASiteEarnsForTheTownsThatItServes) {
    const QJsonValue plan = ask("solve --k 1 --reach 4");
    EXPECT_EQ(pick(plan, {"sites", "benefit", "reached", "share_of_towns", "status"}),
              R"([["D"],13,["A","B","D"],0.75,"optimal"])");
    EXPECT_DOUBLE_EQ(plan["share_of_mail"].toDouble(), 45.0 / 56);
    EXPECT_EQ(pick(plan["network"][0], {"adds", "towns", "handles"}), "[13,3,45]");
    EXPECT_EQ(pick(ask("solve --k 1 --reach 4 --min-distance 4.5"), {"benefit"}), "[5]");
}

TEST_F(Cli, UnderReachASiteAddsOnlyWhatNoOtherSiteServes) {
    const QJsonValue plan = ask("solve --k 2 --reach 4 --require A,D");
    EXPECT_EQ(pick(plan["network"][0], {"id", "adds"}), R"(["D",12])");
    EXPECT_EQ(pick(plan["network"][1], {"id", "adds"}), R"(["A",0])");
}

TEST_F(Cli, TheCatchmentTableGivesEachTownItsSite) {
    std::ignore = text(QString("export --k 1 --reach 4 --table catchments -o towns.csv") + tables);
    EXPECT_THAT(contentsOf(folder.filePath("towns.csv")),
                testing::AllOf(testing::HasSubstr("B,Bonn,D,4,17"), testing::HasSubstr("C,Celle,,,11")));
}

TEST_F(Cli, MethodsWithoutMeaningUnderReachAreRefusedOrLeftOut) {
    expectRefusal(QString("order --method potentials --reach 4") + tables, "under reach");
    expectRefusal(QString("compare --method shift --reach 4") + tables, "under reach");
    EXPECT_THAT(text(QString("compare --reach 4") + tables), testing::Not(testing::HasSubstr("potentials")));
}

TEST_F(Cli, ReachNeedsDistancesAndANumberFromZeroUp) {
    expectRefusal("solve --k 1 --reach 4 --flows flows.csv", "Reach needs distances");
    expectRefusal(QString("solve --k 1 --reach -4") + tables, "--reach");
}

TEST_F(Cli, MergingPreparesTheTable) {
    EXPECT_EQ(pick(ask("inspect --exclude A --merge-into nearest"), {"sites", "total_benefit"}), "[3,23]");
    expectRefusal(QString("inspect --merge-into depot") + tables, "no column \"depot\"");
}

}  // namespace
}  // namespace waypost::test
