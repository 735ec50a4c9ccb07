#include "io/exports/csv.h"
#include "planning/plan_parts.h"
#include "planning/result_files.h"
#include "planning/robustness_parts.h"
#include "tests/planning/four_towns.h"
#include "tests/support/files.h"

#include <waypost/error.h>

namespace waypost::test {
namespace {

using testing::HasSubstr;

std::string csvOf(const Results& results, std::string_view key) {
    return io::toCsv(resultTable(key).make(results).value().filled());
}

Results withWorkbookParts(Study study) {
    Results results = resultsWith(std::move(study), {});
    complete(results, workbookParts(results));
    return results;
}

TEST(Tables, HoldTheSolversFigures) {
    const Results results = withWorkbookParts(fourTowns({Question::Kind::Size, 2}));
    EXPECT_THAT(csvOf(results, "network"),
                testing::StartsWith("id,name,status,adds,cost,stays_to,step\nB,Bonn,candidate,7,10,6,"));
    EXPECT_EQ(csvOf(results, "regimes"),
              "k,benefit,cost,from,to,added,removed,width,share_of_all\n0,0,0,6,,,,,0\n4,24,55,0,6,\"A;B;C;"
              "D\",,,1\n");
    EXPECT_THAT(csvOf(results, "frontier"), HasSubstr("\n3,15,15,true,50\n"));
    EXPECT_THAT(csvOf(results, "order"), HasSubstr(",7,7,1,15,0,0,0.29166"));
    EXPECT_THAT(csvOf(results, "all-order"), HasSubstr(",24,1,55,0,0,1\n"));
}

TEST(Tables, AnOrderTellsItsShareOfThePlanFromItsShareOfAll) {
    Study study = fourTowns({Question::Kind::Size, 3});
    study.sites[3].status = Status::Excluded;
    const PlanTable steps = resultTable("order").make(withWorkbookParts(study)).value();
    EXPECT_EQ(steps.column("share")->cell(2), io::Datum(1.0));
    EXPECT_EQ(steps.column("share_of_all")->cell(2), io::Datum(0.625));
}

TEST(Tables, TheNetworkKeepsItsSitesAttributesWhateverTheyAreCalled) {
    Study study = fourTowns({Question::Kind::Size, 2});
    study.attributeColumns = {"State", "adds"};
    study.sites[1].attributes = {{"State", "NRW"}, {"adds", "007"}};
    EXPECT_EQ(csvOf(resultsWith(study, {answerPart()}), "network"),
              "id,name,status,adds,cost,State,adds "
              "(attribute)\nB,Bonn,candidate,7,10,NRW,007\nD,Düren,candidate,7,5,,\n");
}

TEST(Tables, NoDrawsGiveNoFindings) {
    Results results = resultsWith(fourTowns({Question::Kind::Size, 2}), {answerPart()});
    robustnessPart().put(results, {.timesChosen = {0, 0, 0, 0}});
    EXPECT_FALSE(robustnessTable(results));
    EXPECT_THAT(csvOf(results, "assumptions"), testing::Not(HasSubstr("loss of the plan")));
    EXPECT_EQ(siteFeatureTable(results).column("share_chosen")->cell(0), io::Datum());
    const Folder folder;
    EXPECT_THAT([&] { exportTable(folder.filePath("a.csv"), results, resultTable("robustness")); },
                testing::ThrowsMessage<InputError>(HasSubstr("in the time allowed")));
}

TEST(Tables, TheWorkbookHasEveryTableThatIsNotOnRequest) {
    Study study = fourTowns({Question::Kind::Budget, 20});
    study.scenarios.push_back({"Other", {}, {}});
    const Folder folder;
    exportWorkbook(folder.filePath("a.xlsx"), withWorkbookParts(study));
    const std::string sheets = runProgram("unzip", {"-p", folder.filePath("a.xlsx"), "xl/workbook.xml"}).out;
    EXPECT_THAT(sheets,
                testing::ContainsRegex(
                    "Network.*Regimes.*Frontier.*Build order.*Order of all sites.*Scenarios.*Assumptions"));
    EXPECT_THAT(sheets, testing::Not(HasSubstr("Robustness")));
}

}  // namespace
}  // namespace waypost::test
