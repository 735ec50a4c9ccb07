#include "tests/io/tables/table_fixtures.h"

namespace waypost::io {
namespace {

TEST(Visum, ReadsEachLayoutWithItsFactorAndNames) {
    const std::string period = "* Von Bis\n0.00 24.00\n* Faktor\n3.0\n*\n";
    const std::string names = "* Namen\n$NAMES\n10 \"Bad Aibling\"\n20 \"Celle\"\n30 \"\"\n";
    for (const std::string& matrix :
         {"$OR;D2\n" + period + " 10  20 0.10\n20 10 2\n",
          "$VMR\n* Verkehrsmittel\n4\n" + period + "3\n10 20\n30\n0 0.1\n0 2 0 0\n* 30\n0 0 0\n",
          "$E;D1\n" + period + "-10 10 0\n 20 0.1\n-20 10 2\n"}) {
        const Study study = readFlows(matrix + names);
        EXPECT_EQ(flowsOf(study), "10>20:0.3 20>10:6") << matrix;
        EXPECT_EQ(idsOf(study), "10 20 30");
        EXPECT_EQ(siteOf(study, "10").name, "Bad Aibling");
        EXPECT_THAT(study.warnings, ElementsAre(HasSubstr("factor of 3")));
    }
    EXPECT_EQ(flowsOf(readFlows("$ON\n1 2 1.500\n")), "1>2:1.5");
}

TEST(Visum, RefusesAMatrixWithTooFewOrTooManyValues) {
    const std::string head = "$V\n0 24\n1\n2\n1 2\n";
    EXPECT_THAT(flowsRefusal(head + "0 1\n2\n"), HasSubstr("3 values for 2 zones"));
    EXPECT_THAT(flowsRefusal(head + "0 1\n2 0 5\n"), HasSubstr("line 7: There are more values"));
    EXPECT_THAT(flowsRefusal("$V\n0 24\n1\n900000\n"), HasSubstr("up to 200,000"));
    EXPECT_THAT(flowsRefusal("$O\n0 24\n1\n1 2 3\n4 5\n"), HasSubstr("line 5"));
}

TEST(Emme, OffersItsFullMatricesAsSheets) {
    TableRequest request = flowsFile(
        "c EMME Module: 3.14\nt matrices\nd mf01\na matrix=mo05 sent 0\n 1 all: 9\n"
        "a matrix=mf01 letter 0 Letters a day\n 1 2:.5 3: 4\n/ note\n 2 1 : 6\n"
        "a matrix=mf02 name=\"parcel\" default=0 descr=\"All\"\n 3 1:7\n");
    EXPECT_THAT(refusalOf({.flows = request}), HasSubstr("\"mf01: letter\" and \"mf02: parcel\""));
    request.sheet = "mf01";
    EXPECT_EQ(flowsOf(readFlows(request)) + warningsOf(readFlows(request)), "1>2:0.5 1>3:4 2>1:6");
    request.sheet = "parcel";
    EXPECT_EQ(flowsOf(readFlows(request)), "3>1:7");
}

TEST(Emme, SaysWhatItCannotRead) {
    EXPECT_THAT(flowsRefusal("t matrices\na matrix=mf1 x 0\n ga01 ga02: 5\n"), HasSubstr("line 3"));
    EXPECT_THAT(flowsRefusal("t matrices\na matrix=mo1 x 0\n 1 all: 5\n"), HasSubstr("no full matrix"));
    EXPECT_THAT(warningsOf(readFlows("t matrices\na matrix=mf1 x 9\n 1 2: 5\n")), HasSubstr("default is 9"));
}

TEST(TntpNodes, MayBePaddedOrLackTheirHeader) {
    for (const char* nodes : {"node  X \t Y ;\n1 \t\t 7000 \t 400 \t;\n2\t9000\t\t500;\n",
                              "~ node x y ;\n1 7000 400 ;\n2 9000 500 ;\n", "1 7000 400\n2 9000 500\n",
                              "1\t7000\t400\t;\n2\t9000\t500\t;\n"}) {
        const Study study = readSitesAlone(nodes);
        EXPECT_EQ(siteOf(study, "2").position, (Position{9000, 500})) << nodes;
        EXPECT_THAT(study.attributeColumns, IsEmpty()) << nodes;
    }
    EXPECT_EQ(readSitesAlone("1 -87.65 41.85 ;\n2 -87.70 41.90 ;\n").sites[0].position,
              (Position{-87.65, 41.85}));
}

}  // namespace
}  // namespace waypost::io
