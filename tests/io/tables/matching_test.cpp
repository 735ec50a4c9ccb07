#include "tests/io/tables/table_fixtures.h"

namespace waypost::io {
namespace {

TEST(Matching, IdsStayText) {
    const Study study = readBoth("id\n00501\n501\n120034500067890123456\n1E5\nNA\n",
                                 "from,to,n\n00501,501,1\n120034500067890123456,1E5,2\nNA,501,3\n");
    EXPECT_EQ(flowsOf(study) + warningsOf(study), "00501>501:1 120034500067890123456>1E5:2 NA>501:3");
}

TEST(Matching, IgnoresSpacesInSilenceAndCaseOrZerosWithAWarning) {
    EXPECT_EQ(warningsOf(readBoth("id\nLeeds\nYork\n", "from,to,n\nLeeds\u00A0, York,5\n")), "");
    const Study study =
        readBoth("id\nKöln\n1001\nİzmir\n", "from,to,n\nKO\u0308LN,01001,5\n1001.0,IZMIR,2\n");
    EXPECT_EQ(flowsOf(study), "1001>İzmir:2 Köln>1001:5");
    EXPECT_THAT(warningsOf(study), HasSubstr("\"01001\" as \"1001\""));
}

TEST(Matching, DoesNotChooseBetweenTwoLooseMatches) {
    const Study study = readBoth("id\nab\nAB\nC\n", "from,to,n\nab,C,5\nAb,C,1\n");
    EXPECT_EQ(flowsOf(study), "ab>C:5");
    EXPECT_THAT(warningsOf(study), HasSubstr("lacks \"Ab\""));
}

TEST(Matching, LeavesOutFlowsToOtherPlacesAndSaysHowMuch) {
    const Study study = readBoth("id\nA\nB\nC\n", "from,to,n\nA,B,50\nB,C,41\nA,ZZ9,9\n");
    EXPECT_EQ(flowsOf(study), "A>B:50 B>C:41");
    EXPECT_EQ(
        warningsOf(study),
        "flows.csv, line 4: The site table lacks \"ZZ9\". Their flows were left out: a volume of 9 (9%).\n");
}

TEST(Matching, RefusesWhenMostOfTheVolumeIsLost) {
    EXPECT_THAT(refusalOf({sitesFile("id\nGBR\nFRA\n"), flowsFile("from,to,n\nGB,FR,5\n")}),
                AllOf(HasSubstr("\"GB\""), HasSubstr("\"GBR\"")));
    EXPECT_THAT(refusalOf({sitesFile("id\nA\nB\n"), flowsFile("from,to,n\nA,B,4\nA,Z,5\n")}),
                HasSubstr("55.6%"));
}

TEST(Matching, FindsTheIdColumnThatTheFlowsUse) {
    const std::string sites = "id,iso2,iso3,name\n1,GB,GBR,Britain\n2,FR,FRA,France\n";
    EXPECT_EQ(idsOf(readBoth(sites, "from,to,n\nGBR,FRA,1\n")), "GBR FRA");
    EXPECT_EQ(idsOf(readBoth(sites, "from,to,n\nBritain,France,1\n")), "Britain France");
    EXPECT_EQ(readBoth(sites, "from,to,n\nGB,FR,1\n").sites[0].name, "Britain");
    EXPECT_EQ(idsOf(readBoth(",zone\n0,1\n1,2\n2,0\n", "from,to,n\n1,2,1\n")), "1 2 0");
}

TEST(Matching, FindsTheFlowColumnsThatTheSitesUse) {
    EXPECT_EQ(
        flowsOf(readBoth("iata\nATL\nJFK\n",
                         "ORIGIN_ID,ORIGIN_IATA,DEST_ID,DEST_IATA,PASSENGERS\n10397,ATL,12478,JFK,5\n")),
        "ATL>JFK:5");
    EXPECT_EQ(flowsOf(readBoth("id\nAyr\nBath\n", ",,1,2\n,,Ayr,Bath\n1,Ayr,0,7\n2,Bath,0,0\n")),
              "Ayr>Bath:7");
}

TEST(Matching, WithoutASiteTableKeepsLookAlikesApartAndSaysSo) {
    const Study study = readFlows("from,to,n\nLeeds,York,1\nleeds,York,2\n");
    EXPECT_EQ(idsOf(study), "Leeds York leeds");
    EXPECT_THAT(warningsOf(study), HasSubstr("kept as two sites"));
    EXPECT_EQ(flowsOf(readFlows("from,to,n\n01,2,1\n02,1,2\n")), "01>02:1 02>01:2");
}

TEST(Matching, KeepsThousandsOfShortAndLongIdsApartInAnyOrder) {
    constexpr int count = 3000;
    const auto id = [](int site) { return std::string(site % 9, 'x') + std::to_string(site); };
    std::string sites = "id\nhub\n";
    std::string flows = "from,to,n\n";
    for (int site = 1; site <= count; ++site) {
        sites += id(site) + '\n';
        const int mixed = site * 7 % count + 1;
        flows += "hub," + id(mixed) + ',' + std::to_string(mixed) + '\n';
    }
    const Study study = readBoth(sites, flows);
    for (int site = 1; site <= count; ++site) ASSERT_EQ(study.flows.volume(0, site), site);
}

TEST(Matching, DoesNotJoinWhatTheSiteTableKeepsApart) {
    const Study study = readBoth("id\na\nA\n", "origin,destination,volume\na,A,1\n");
    EXPECT_EQ(flowsOf(study) + warningsOf(study), "a>A:1");
}

}  // namespace
}  // namespace waypost::io
