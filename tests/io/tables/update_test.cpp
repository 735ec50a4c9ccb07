#include "io/tables/reading/provenance.h"
#include "tests/io/tables/table_fixtures.h"

#include <waypost/error.h>

namespace waypost::io {
namespace {

Study plannedStudy() {
    Study study = readBoth("id,cost,CostPerKg\nA,1,1\nB,2,1\nC,3,1\n", "from,to,n\nA,B,3\nB,C,4\nA,Z,1\n");
    study.title = "Plan";
    study.scenarios.push_back({"Profit",
                               {.measure = Measure::Profit, .statuses = {{"C", Status::Required}}},
                               Question{Question::Kind::Size, 2}});
    study.currentScenario = 1;
    return study;
}

TEST(Update, NewerFlowsKeepSitesScenariosAndTitle) {
    const Study before = plannedStudy();
    const Study after =
        updateStudy(before, {.flows = TableRequest{.path = "2025.csv", .text = "from,to,n\nC,A,9\nC,Y,1\n"}});
    EXPECT_EQ(flowsOf(after), "C>A:9");
    EXPECT_EQ(after.sites, before.sites);
    EXPECT_EQ(after.scenarios, before.scenarios);
    EXPECT_EQ(after.currentScenario, 1);
    EXPECT_EQ(after.title, "Plan");
    EXPECT_THAT(after.sources, ElementsAre(testing::Field(&Source::name, "sites.csv"),
                                           testing::Field(&Source::name, "2025.csv")));
    EXPECT_THAT(after.warnings, ElementsAre(HasSubstr("lacks \"Y\"")));
}

TEST(Update, KeepsTheWarningsOfTheTableThatStays) {
    const Study before = readBoth("id,CostPerKg\nA,1\nB,1\n", "from,to,n\nA,B,3\nA,B,1\n");
    EXPECT_THAT(updateStudy(before, {.flows = flowsFile("from,to,n\nB,A,9\n")}).warnings,
                ElementsAre(HasSubstr("CostPerKg")));
}

TEST(Update, NewerFlowsBringNewSitesIfNoSiteTableForbidsThem) {
    const Study after =
        updateStudy(readFlows("from,to,n\nA,B,3\n"), {.flows = flowsFile("from,to,n\nA,C,9\n")});
    EXPECT_EQ(idsOf(after), "A B C");
    EXPECT_THAT(warningsOf(after), HasSubstr("Added 1 site"));
}

TEST(Update, RefusesTheFlowsOfAnotherNetwork) {
    EXPECT_THROW(static_cast<void>(updateStudy(readFlows("from,to,n\nA,B,3\n"),
                                               {.flows = flowsFile("from,to,n\nX,Y,9\n")})),
                 InputError);
}

TEST(Update, NewerSitesKeepTheFlowsBetweenThem) {
    Study before = plannedStudy();
    before.flows.set(std::vector<Flow>{{0, 1, 30}});
    const Study after = updateStudy(before, {.sites = sitesFile("id,cost\nD,5\nB,6\nA,7\n")});
    EXPECT_EQ(idsOf(after), "D B A");
    EXPECT_EQ(flowsOf(after), "A>B:30");
    EXPECT_THAT(after.scenarios[1].assumptions.statuses, IsEmpty());
    EXPECT_THAT(warningsOf(after),
                AllOf(HasSubstr("lacks \"C\""), HasSubstr("\"Profit\" required or excluded \"C\"")));
}

TEST(Update, RealFlowsReplaceAnEstimate) {
    const Study after =
        updateStudy(readSitesAlone("id,volume\nA,5\nB,6\n"), {.flows = flowsFile("from,to,n\nA,B,3\n")});
    EXPECT_EQ(after.scenario().assumptions.estimate, Estimate::None);
    EXPECT_THAT(warningsOf(after), HasSubstr("instead of an estimate"));
}

TEST(Update, KeepsRulesSchedulesAndLayersWhateverTheyName) {
    Study before = readSitesAlone("id,State\nA,N\nB,N\nC,S\n");
    before.scenario().assumptions.rules = {{Quota{.column = "State", .least = 1}}, {Together{{"A", "C"}}}};
    before.scenario().schedule = Schedule{.pins = {{"C", {.by = 1}}}};
    before.layers.push_back({.name = "Roads"});
    before.ownOrder = {"C", "A"};
    const Study after = updateStudy(before, {.sites = sitesFile("id,Tier\nA,1\nB,2\n")});
    EXPECT_EQ(after.scenarios, before.scenarios);
    EXPECT_EQ(after.layers, before.layers);
    EXPECT_EQ(after.ownOrder, before.ownOrder);
    EXPECT_THAT(after.attributeColumns, ElementsAre("Tier"));
    EXPECT_THAT(warningsOf(after), HasSubstr("name \"State\" and \"C\", which the study no longer has"));
}

TEST(Update, KeepsPositionsThatWereLookedUp) {
    Study before = readSitesAlone("id,lat,lon\nLeeds,53.8,-1.5\nYork,54,-1.1\n");
    before.sites[0].located = true;
    const Study after = updateStudy(before, {.sites = sitesFile("id,cost\nYork,2\nLeeds,1\n")});
    EXPECT_EQ(siteOf(after, "Leeds").position, before.sites[0].position);
    EXPECT_FALSE(siteOf(after, "York").position);
    EXPECT_EQ(after.coordinates, Coordinates::Geographic);
}

TEST(Provenance, AStoredNoteIsWordedAsSentences) {
    TableRequest flows = flowsFile("from,\"to; and from\",n,year\nA,B,3,2020\nB,A,4,2021\n");
    flows.columns = {{Role::Origin, "1"}, {Role::Destination, "2"}, {Role::Value, "n"}};
    flows.filters = {{"year", "2021"}};
    EXPECT_EQ(
        wordedNote(readFlows(flows).sources.at(0)),
        "A list of flows. Took the origin from column \"from\", the destination from column \"to; and from\" "
        "and the flow's volume from column \"n\". Only rows where \"year\" is \"2021\" were read.");
    EXPECT_EQ(wordedNote(readFlows(",A,B\nA,0,1\nB,2,0\n").sources.at(0)),
              "A matrix of flows. Each row is an origin.");
    EXPECT_EQ(
        wordedNote(
            {"a.xlsx",
             R"(Site table in sheet "Towns": id from columns "state" and 2 and x from column 3; positions in "EPSG:27700".)"}),
        R"(A table of sites. It is in the sheet "Towns". Took the site's id from columns "state" and 2 and the planar x from column 3. The positions are in "EPSG:27700".)");
    EXPECT_EQ(wordedNote({"Census", "Flow list by the census office."}), "Flow list by the census office.");
}

TEST(Provenance, ASheetsWarningsGoWithItInAnyLanguage) {
    Study study;
    study.sources = {{"a.xlsx", R"(Flow list in sheet "Post": origin from column 1.)"}};
    study.warnings = {R"(a.xlsx, Blatt "Post", Zeile 3: Eins.)", R"(a.xlsx, sheet "Post": Two.)",
                      R"(a.xlsx, Blatt "Orte": "Post" fehlt.)", R"(a.xlsx: "Post" is missing.)"};
    forgetSource(study, TableKind::Flows);
    EXPECT_THAT(study.warnings, ElementsAre(HasSubstr("Orte"), HasSubstr("missing")));
}

}  // namespace
}  // namespace waypost::io
