#include "tests/cli/cli_fixture.h"

namespace waypost::test {
namespace {

using testing::HasSubstr;

TEST_F(Cli, AStudyKeepsItsAssumptionsAndQuestion) {
    std::ignore = ask("create --output plan.waypost --title Rhine --k 2 --exclude D");
    EXPECT_EQ(pick(json("inspect plan.waypost"), {"title", "excluded"}), R"(["Rhine",1])");
    EXPECT_EQ(pick(json("solve plan.waypost"), {"k", "benefit"}), "[2,5]");
    EXPECT_EQ(pick(json("solve plan.waypost --candidate D"), {"benefit"}), "[7]");
    expectRefusal("solve plan.waypost --scenario Other", "Choose Base");
}

TEST_F(Cli, NewerFlowsKeepTheScenarios) {
    std::ignore = ask("create -o plan.waypost --new-scenario Lean --k 2");
    folder.write("newer.csv", "origin,destination,volume\nC,D,100\nA,B,1\n");
    EXPECT_EQ(pick(json("create plan.waypost --flows newer.csv -o plan.waypost"), {"scenarios"}),
              R"([["Base","Lean"]])");
    EXPECT_EQ(pick(json("solve plan.waypost"), {"sites", "cost"}), R"([["C","D"],35])");
}

TEST_F(Cli, ExportChoosesTheFormatByTheName) {
    const auto exported = [&](const QString& name, const QString& options) {
        EXPECT_EQ(ask("export -o " + name + ' ' + options)["files"][0].toString().toStdString(),
                  name.toStdString());
        return contentsOf(folder.filePath(name));
    };
    EXPECT_THAT(exported("a.csv", "--table network --k 2"), HasSubstr("D,Düren,candidate,7,5"));
    EXPECT_THAT(exported("a.csv", "--table order --method increment"), HasSubstr("2,D,Düren,7,7,"));
    EXPECT_THAT(exported("a.csv", "--table robustness --k 4 --draws 3"), HasSubstr("A,Aachen,true,3,1,core"));
    EXPECT_THAT(exported("a.csv", "--table sites"), HasSubstr("C,Celle,6,8,30"));
    EXPECT_THAT(exported("a.csv", "--table flows"), HasSubstr("\nB,D,7\n"));
    EXPECT_THAT(exported("a.geojson", "--k 2"), HasSubstr(R"("first": "B", "second": "D", "benefit": 7)"));
    EXPECT_THAT(exported("a.lp", "--k 2 --method shier"), HasSubstr("+ 7 y2_4"));
    std::ignore = exported("a.xlsx", "--k 2 --draws 3");
    EXPECT_THAT(runProgram("unzip", {"-p", folder.filePath("a.xlsx"), "xl/workbook.xml"}).out,
                testing::ContainsRegex("Network.*Regimes.*Frontier.*Build order.*Robustness.*Assumptions"));
}

TEST_F(Cli, AnExportThatFailsSaysWhy) {
    expectRefusal(QString("export -o nowhere/a.xlsx") + tables, "its folder does not exist", 1);
    expectRefusal(QString("export -o a.docx") + tables, ".xlsx, .csv, .geojson, .gpkg or .lp");
    expectRefusal(QString("export -o a.csv") + tables, "--table");
    expectRefusal(QString("export -o ./flows.csv --table regimes") + tables, "the file that --flows reads");
    expectRefusal(QString("create -o flows.csv") + tables, ".waypost");
}

TEST_F(Cli, TemplatesAreWritten) {
    const QJsonArray files = json("templates")["files"].toArray();
    EXPECT_EQ(files.size(), 3);
    for (const QJsonValue file : files) EXPECT_NE(contentsOf(folder.filePath(file.toString())), "");
}

}  // namespace
}  // namespace waypost::test
