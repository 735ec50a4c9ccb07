#include "tests/io/tables/table_fixtures.h"

namespace waypost::io {
namespace {

constexpr const char* threeSites = "A>B:10 A>C:20 B>A:5 B>C:1 C>A:2 C>B:3";
constexpr const char* threeSitesTurned = "A>B:5 A>C:2 B>A:10 B>C:3 C>A:20 C>B:1";
const std::string threeRows = "A,0,10,20\nB,5,0,1\nC,2,3,0\n";

TEST(FlowMatrix, ReadsWhateverStandsInTheCorner) {
    for (const std::string header :
         {",A,B,C", "From/To,A,B,C", "id,A,B,C", "Origin \\ Destination,A,B,C", "A,B,C",
          "Letters a day\n\n,A,B,C", "destination,A,B,C\norigin,,,",
          "Sum of volume,destination,,\norigin,A,B,C", ",To,,\nFrom,A,B,C", "Origin,Destination,,\n,A,B,C",
          ",work,work,work\nusual residence : district,A,B,C\n"}) {
        const Study study = readFlows(header + "\n" + threeRows);
        EXPECT_EQ(flowsOf(study) + warningsOf(study), threeSites) << header;
    }
}

TEST(FlowMatrix, MatchesByLabelNotByPosition) {
    const Study study = readFlows(",30,10,20\n10,4,9,1\n20,0,2,9\n30,9,8,0\n");
    EXPECT_EQ(flowsOf(study) + warningsOf(study), "10>10:9 10>20:1 10>30:4 20>10:2 20>20:9 30>10:8 30>30:9");
}

TEST(FlowMatrix, ReadsNumericLabelsUnderAnyCorner) {
    for (const std::string corner : {",", "zone,", ""}) {
        EXPECT_EQ(flowsOf(readFlows(corner + "1,2,3\n1,0,2,3\n2,1,0,0\n3,0,0,0\n")), "1>2:2 1>3:3 2>1:1")
            << corner;
    }
    EXPECT_EQ(flowsOf(readFlows("0,1,2,3,4\n1,0,7,0,0\n2,0,0,0,0\n3,0,0,0,0\n4,9,0,0,0\n")), "1>2:7 4>1:9");
}

TEST(FlowMatrix, TakesBlanksDashesAndACrossedDiagonalAsNoFlow) {
    const Study study = readFlows(",A,B,C\nA,x,-,N/A\nB,,X,1\nC,\u2013,n/a,-\n");
    EXPECT_EQ(flowsOf(study) + warningsOf(study), "B>C:1");
    EXPECT_EQ(flowsRefusal(",A,B\nA,0,1O\nB,2,0\n"),
              "flows.csv, line 2: \"1O\" in column 3 (\"B\") is not a number. Correct it.");
    EXPECT_THAT(flowsRefusal(",A,B,C\nA,0,1,x\nB,2,0,x\nC,1,1,0\n"), HasSubstr("line 2: \"x\""));
}

TEST(FlowMatrix, RefusesRowLabelsOnTheRightRatherThanReadAList) {
    EXPECT_THAT(flowsRefusal("Ayr,Bath,Cork,\n0,12,3,Ayr\n15,0,30,Bath\n7,2,0,Cork\n"),
                HasSubstr("row labels in column 4"));
}

TEST(FlowMatrix, CountsATriangleOnce) {
    for (const char* text :
         {",A,B,C\nA\nB,5\nC,2,3\n", ",A,B,C\nA,,,\nB,5,,\nC,2,3,\n", ",A,B,C\nA,0\nB,5,0\nC,2,3,0\n"}) {
        const Study study = readFlows(text);
        EXPECT_EQ(flowsOf(study) + warningsOf(study), "B>A:5 C>A:2 C>B:3") << text;
    }
}

TEST(FlowMatrix, WarnsOfARowThatIsCutShort) {
    EXPECT_THAT(warningsOf(readFlows(",A,B,C\nA,0,10,20\nB,5,0,1\nC,2,3")),
                HasSubstr("line 4: There are fewer cells"));
}

TEST(FlowMatrix, ReadsTheUnionOfDifferentLabels) {
    const Study study = readFlows(",B,C\nA,1,2\nB,0,4\n");
    EXPECT_EQ(flowsOf(study), "A>B:1 A>C:2 B>C:4");
    EXPECT_THAT(warningsOf(study), HasSubstr("Only in rows: \"A\". Only in columns: \"C\"."));
    EXPECT_EQ(flowsOf(readFlows("plant,C,D\nA,1,2\nB,3,4\n")), "A>C:1 A>D:2 B>C:3 B>D:4");
}

TEST(FlowMatrix, JoinsLabelsThatAProgramRewrote) {
    EXPECT_EQ(flowsOf(readFlows(",New.York,X01\nNew York,0,1\n01,2,0\n")), "01>New York:2 New York>01:1");
    const Study study = readFlows(",1,2\n01,0,1\n02,2,0\n");
    EXPECT_EQ(flowsOf(study), "01>02:1 02>01:2");
    EXPECT_THAT(warningsOf(study), HasSubstr("\"1\" as \"01\""));
}

TEST(FlowMatrix, TakesCodesAndNamesFromDoubleLabels) {
    for (const char* text : {",,1,2,3\n,,Ayr,Bath,Cork\n1,Ayr,0,7,0\n2,Bath,8,0,0\n3,Cork,0,0,0\n",
                             ",,Ayr,Bath,Cork\nName,Code,1,2,3\nAyr,1,0,7,0\nBath,2,8,0,0\nCork,3,0,0,0\n",
                             ",,Ayr,Bath,Cork\n,,1,2,3\n1,Ayr,0,7,0\n2,Bath,8,0,0\n3,Cork,0,0,0\n",
                             "code,name,1,2,3\n1,Ayr,0,7,0\n2,Bath,8,0,0\n3,Cork,0,0,0\n"}) {
        const Study study = readFlows(text);
        EXPECT_EQ(flowsOf(study) + warningsOf(study), "1>2:7 2>1:8") << text;
        EXPECT_EQ(siteOf(study, "2").name, "Bath") << text;
    }
}

TEST(FlowMatrix, SkipsBlankColumnsHeadingsAndFootnotes) {
    const Study study = readFlows(
        ",,A,,B,C,\n,A,0,,10,20,A\n,North\n,B,5,,0,1,B\n\n,C,2,,3,0,C\n\n,,Counts were swapped between "
        "areas\n,Source: Census, 2011\n");
    EXPECT_EQ(flowsOf(study), threeSites);
    EXPECT_EQ(idsOf(study), "A B C");
    EXPECT_THAT(warningsOf(study), HasSubstr("line 3: Skipped text among the data, such as \"North\""));
}

TEST(FlowMatrix, TurnsRoundWhenItsRowsAreDestinations) {
    for (const std::string header :
         {"DESTINATION,A,B,C", "To/From,A,B,C", "Exit stations,Entry stations->,,\n,A,B,C",
          ",Origin,,\n,A,B,C", "Nach \\ Von,A,B,C"}) {
        TableRequest request = flowsFile(header + "\n" + threeRows);
        EXPECT_EQ(flowsOf(readFlows(request)), threeSitesTurned) << header;
        EXPECT_THAT(warningsOf(readFlows(request)), HasSubstr("rows were read as destinations"));
        request.rowsAreDestinations = false;
        EXPECT_EQ(flowsOf(readFlows(request)) + warningsOf(readFlows(request)), threeSites);
    }
}

TEST(FlowMatrix, LeavesOutTotalsByNameOrBySums) {
    for (const auto& [column, row] :
         std::vector<std::pair<std::string, std::string>>{{"Total", "Total"},
                                                          {"Exits", "Entries"},
                                                          {"Kõik", "Kõik"},
                                                          {"", ""},
                                                          {"Total sent", "Total received"}}) {
        const Study study =
            readFlows(",A,B,C," + column + "\nA,-,10,20,30\nB,5,-,1,6\nC,2,3,-,5\n" + row + ",7,13,21,41\n");
        EXPECT_EQ(flowsOf(study), threeSites) << column;
        EXPECT_EQ(idsOf(study), "A B C") << column;
        EXPECT_THAT(warningsOf(study), HasSubstr("only adds up")) << column;
    }
    EXPECT_EQ(flowsOf(readFlows(",Country,A,B,C\nCountry,41,7,13,21\nA,30,0,10,20\nB,6,5,0,1\nC,5,2,3,0\n")),
              threeSites);
    EXPECT_EQ(flowsOf(readFlows(",A,B,C,Sent\nA,0,10,20,30\nB,5,0,1,6\nC,2,3,0,5\n")), threeSites);
}

TEST(FlowMatrix, LeavesOutTotalsThatAreRoundedOrLeaveOutTheDiagonal) {
    EXPECT_EQ(idsOf(readFlows(",A,B,C,Out\nA,0,1000,2000,3010\nB,500,0,100,600\nC,200,300,0,495\n")),
              "A B C");
    EXPECT_EQ(idsOf(readFlows(",A,B,C,Out\nA,900,10,20,30\nB,5,900,1,6\nC,2,3,900,5\n")), "A B C");
    const Study withheld = readFlows(",A,B,C,Total\nA,0,10,20,32\nB,5,0,1,7\nC,2,3,0,5\nTotal,8,13,23,44\n");
    EXPECT_EQ(flowsOf(withheld), threeSites);
    EXPECT_THAT(warningsOf(withheld), HasSubstr("although it comes to"));
}

TEST(FlowMatrix, LeavesOutSubtotals) {
    const Study study = readFlows(
        ",A,B,North total,C,South total,Total\nA,0,10,10,20,20,30\nB,5,0,5,1,1,6\nNorth "
        "total,5,10,15,21,21,36\n"
        "C,2,3,5,0,0,5\nSouth total,2,3,5,0,0,5\nTotal,7,13,20,21,21,41\n");
    EXPECT_EQ(flowsOf(study), threeSites);
}

TEST(FlowMatrix, KeepsASiteCalledTotalAndOneThatHappensToBeASum) {
    EXPECT_EQ(flowsOf(readFlows(",A,B,Total\nA,0,10,2\nB,5,0,1\nTotal,2,3,0\n")),
              "A>B:10 A>Total:2 B>A:5 B>Total:1 Total>A:2 Total>B:3");
    EXPECT_EQ(idsOf(readFlows(",A,B,C,D\nA,0,1,2,3\nB,1,0,1,2\nC,2,2,0,4\nD,1,1,1,0\n")), "A B C D");
    EXPECT_EQ(idsOf(readFlows(",A,B,C,D\nA,0,1,2,3\nB,1,0,4,5\nC,2,4,0,6\nD,3,5,6,0\n")), "A B C D");
    EXPECT_EQ(idsOf(readFlows(",A,B,C\nA,0,1,1\nB,1,0,1\nC,1,1,0\n")), "A B C");
}

TEST(FlowMatrix, ReadsOnlyTheFirstOfStackedTables) {
    const Study study = readFlows("Letters\n,A,B,C\n" + threeRows + "\nParcels\n,A,B,C\n" + threeRows);
    EXPECT_EQ(flowsOf(study), threeSites);
    EXPECT_THAT(warningsOf(study), HasSubstr("line 8: Another table starts here"));
    EXPECT_EQ(flowsOf(readFlows(",A,B,C\nA,0,10,20\n,A,B,C\nB,5,0,1\nC,2,3,0\n")), threeSites);
}

TEST(FlowMatrix, WithoutLabelsIsReadByPositionAndSaysSo) {
    const Study bare = readFlows("0 5 7 9\n5 0 0 0\n7 0 0 0\n9 0 0 0\n");
    EXPECT_EQ(flowsOf(bare), "1>2:5 1>3:7 1>4:9 2>1:5 3>1:7 4>1:9");
    EXPECT_THAT(warningsOf(bare), HasSubstr("numbered from 1"));
    EXPECT_EQ(flowsOf(readFlows("A,B,C\n0,10,20\n5,0,1\n2,3,0\n")), threeSites);
    EXPECT_EQ(flowsOf(readFlows(threeRows)), threeSites);
    EXPECT_EQ(flowsOf(readFlows("3\n\n0 1 0\n0 0 2\n3 0 0\n")), "1>2:1 2>3:2 3>1:3");

    TableRequest request = flowsFile("1,2,3\n4,5,6\n");
    request.shape = Shape::Matrix;
    EXPECT_THAT(refusalOf({.flows = request}), HasSubstr("must be square"));
}

TEST(FlowMatrix, SetsApartMarginsOfErrorAndYears) {
    const Study margins =
        readFlows(",A,,B,\n,Estimate,MOE,Estimate,MOE\nA,N/A,+/- 1,7,+/- 2\nB,8,+/- 3,N/A,+/- 4\n");
    EXPECT_EQ(flowsOf(margins), "A>B:7 B>A:8");

    TableRequest years = flowsFile(
        "from,year,A,B,C\nA,2023,0,1,0\nB,2023,2,0,0\nC,2023,0,0,0\nA,2024,0,3,0\nB,2024,4,0,0\nC,2024,0,0,"
        "0\n");
    EXPECT_THAT(warningsOf(readFlows(years)), HasSubstr("more than once"));
    years.filters = {{"year", "2024"}};
    EXPECT_EQ(flowsOf(readFlows(years)) + warningsOf(readFlows(years)), "A>B:3 B>A:4");
}

TEST(FlowMatrix, PassesOverPeriodsFootnoteMarksAndLegends) {
    const Study study = readFlows(
        "Province of destination,A,B 1),C\nProvince of "
        "origin,2019,2019,2019\n,Persons,,\nA,0,10,20\nB,5,0,1\nC*,2,3,0\n\nSymbol legend:\n..,not "
        "available\n1,Provisional\n");
    EXPECT_EQ(flowsOf(study), threeSites);
    EXPECT_EQ(flowsOf(readFlows("1,2,3,4\n0,7,0,0\n0,0,0,0\n0,0,0,0\n9,0,0,0\n")), "1>2:7 4>1:9");
}

TEST(FlowMatrix, HasOneDecimalMark) {
    EXPECT_EQ(flowsOf(readFlows(";A;B\nA;0;1.200\nB;2,5;0\n")), "A>B:1200 B>A:2.5");
}

}  // namespace
}  // namespace waypost::io
