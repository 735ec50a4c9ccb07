#include "io/tables/cells/text.h"
#include "tests/io/tables/table_fixtures.h"

namespace waypost::io {
namespace {

const std::string fourOffices = "id,name\nA,Aire\nB,Bure\nC,Cam\nD,Dee\n";

ImportRequest withDistances(const std::string& distances) {
    return {.sites = sitesFile(fourOffices),
            .distances = TableRequest{.path = "roads.csv", .text = distances}};
}

Study readDistances(const std::string& distances) {
    return importTables(withDistances(distances));
}

/// "A>B:3 B>A:0", and the unit if there is one.
std::string legsOf(const Study& study) {
    const Distances& distances = study.distances.value();
    std::string text;
    for (int site = 0; site < distances.siteCount(); ++site) {
        for (const Leg& leg : distances.from(site)) {
            text += study.sites[site].id + '>' + study.sites[leg.destination].id + ':' +
                    exactText(leg.length) + ' ';
        }
    }
    return std::string(trimmed(text + distances.unit()));
}

TEST(DistanceTable, ZeroIsADistanceAndAnEmptyCellIsNone) {
    EXPECT_EQ(legsOf(readDistances("from,to,km\nA,B,0\nA,C,\nB,C,7.5\nC,D,inf\n")), "A>B:0 B>C:7.5 km");
    EXPECT_EQ(legsOf(readDistances("Minutes,A,B,C\nA,0,0,\nB,4,0,-\nC,,9,0\n")), "A>B:0 B>A:4 C>B:9 minutes");
}

TEST(DistanceTable, KeepsTheShortestOfARepeatedPair) {
    const Study study = readDistances("from,to,distance\nA,B,9\nC,D,1\nA,B,4\n");
    EXPECT_EQ(legsOf(study), "A>B:4 C>D:1");
    EXPECT_THAT(study.warnings, ElementsAre(HasSubstr("roads.csv, lines 2 and 4: The distance from \"A\"")));
}

TEST(DistanceTable, RefusesANegativeDistanceWithItsPlace) {
    EXPECT_THAT(refusalOf(withDistances(",A,B\nA,0,3\nB,-3,0\n")),
                HasSubstr("roads.csv, line 3: The distance from \"B\" to \"A\" is -3"));
}

TEST(DistanceTable, FiguresThatHappenToAddUpAreNoTotals) {
    EXPECT_EQ(legsOf(readDistances(",A,B,C,D\nA,0,1,2,3\nB,1,0,4,5\nC,2,4,0,6\nD,3,5,6,0\n")),
              "A>B:1 A>C:2 A>D:3 B>A:1 B>C:4 B>D:5 C>A:2 C>B:4 C>D:6 D>A:3 D>B:5 D>C:6");
}

TEST(DistanceTable, FindsTheColumnAndItsUnit) {
    EXPECT_EQ(legsOf(readDistances("from,to,parcels,Drive time (min)\nA,B,900,12\n")), "A>B:12 minutes");
    EXPECT_EQ(legsOf(readDistances("Road miles\n\nTo/From,A,B\nA,,5\nB,6,\n")), "A>B:6 B>A:5 miles");
    EXPECT_THAT(refusalOf(withDistances("from,to,km,minutes\nA,B,9,12\n")),
                HasSubstr("could be in columns \"km\" and \"minutes\""));
    EXPECT_THAT(refusalOf(withDistances("from,to\nA,B\n")), HasSubstr("No column holds distances"));
}

TEST(DistanceTable, MayUseNamesAndCoverALargerNetwork) {
    const Study study = readDistances("from,to,km\nAire,Cam,3\nExe,Fal,4\nFal,Wye,5\nWye,Aire,6\n");
    EXPECT_EQ(legsOf(study), "A>C:3 km");
    EXPECT_THAT(warningsOf(study),
                AllOf(HasSubstr("no site \"Exe\""), HasSubstr("to or from \"B\" and \"D\"")));
    EXPECT_THAT(refusalOf(withDistances("from,to,km\nX,Y,3\n")), HasSubstr("No distance joins"));
}

TEST(DistanceTable, ReplacesOnlyTheDistancesOfAStudy) {
    const Study before = importTables({sitesFile(fourOffices), flowsFile("from,to,n\nA,B,3\n"),
                                       TableRequest{.path = "old.csv", .text = "from,to,km\nA,B,2\n"}});
    const Study after = importDistances(before, {.path = "new.csv", .text = "from,to,h\nA,B,1\nC,D,2\n"});
    EXPECT_EQ(legsOf(after), "A>B:1 C>D:2");
    EXPECT_EQ(after.flows, before.flows);
    EXPECT_EQ(after.sources.back().name, "new.csv");
    EXPECT_THAT(warningsOf(after), Not(HasSubstr("old.csv")));
}

TEST(DistanceTable, FollowsItsSitesThroughNewerTables) {
    const Study after = updateStudy(readDistances("from,to,km\nA,B,2\nB,C,3\nC,D,4\n"),
                                    {.sites = sitesFile("id\nE\nC\nB\n")});
    EXPECT_EQ(legsOf(after), "B>C:3 km");
    EXPECT_THAT(warningsOf(after), HasSubstr("distances lacks \"E\""));

    const Study small = importDistances(readFlows("from,to,n\nA,B,3\n"), {.text = "from,to,km\nA,B,2\n"});
    EXPECT_EQ(updateStudy(small, {.flows = flowsFile("from,to,n\nA,C,9\n")}).distances.value().siteCount(),
              3);
}

TEST(DistanceTable, ThatComesWithNewerSitesIsNotSaidToLackThem) {
    const Study after = updateStudy(
        readDistances("from,to,km\nA,B,2\nC,D,4\n"),
        {.sites = sitesFile("id\nA\nE\n"), .distances = TableRequest{.text = "from,to,km\nA,E,1\n"}});
    EXPECT_EQ(legsOf(after) + warningsOf(after), "A>E:1 km");
}

}  // namespace
}  // namespace waypost::io
