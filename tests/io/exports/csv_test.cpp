#include "io/exports/csv.h"

#include "io/exports/exports.h"
#include "io/tables/import.h"
#include "tests/io/exports/solved_study.h"
#include "tests/support/files.h"
#include "tests/support/generators.h"

namespace waypost::test {
namespace {

void expectTablesImportUnchanged(const Study& study) {
    const Folder folder;
    const io::ImportRequest request{io::TableRequest{folder.filePath("sites.csv")},
                                    io::TableRequest{folder.filePath("flows.csv")}};
    io::exportSiteTable(request.sites->path, study);
    io::exportFlowTable(request.flows->path, study);
    SCOPED_TRACE(contentsOf(request.sites->path).substr(0, 500) +
                 contentsOf(request.flows->path).substr(0, 500));
    const Study imported = io::importTables(request);
    EXPECT_EQ(imported.coordinates, study.coordinates);
    EXPECT_TRUE(imported.sites == study.sites);
    EXPECT_TRUE(imported.flows == study.flows);
}

TEST(Csv, TextNeverStartsAFormula) {
    for (const std::string text : {"=1+1", "+A1", "-A1", "@SUM(A1)", "'=1", "''-"}) {
        EXPECT_EQ(io::csvField(text), '\'' + text);
        EXPECT_EQ(io::withoutFormulaGuard(io::csvField(text)), text);
    }
    EXPECT_EQ(io::csvField("\t=1"), "\"'\t=1\"");
    EXPECT_EQ(io::csvField("'s-Hertogenbosch"), "'s-Hertogenbosch");
}

TEST(Csv, NumbersKeepEveryDigit) {
    const io::Table table{.columns = {{"n"}}, .rows = {{0.1 + 0.2}, {100000.0}, {-1e-7}, {1e300}}};
    EXPECT_EQ(io::toCsv(table), "n\n0.30000000000000004\n100000\n-1e-07\n1e+300\n");
}

TEST(Csv, AFileSaysThatItIsUtf8) {
    const Folder folder;
    io::exportCsv(folder.filePath("a.csv"), {.columns = {{"name"}}, .rows = {{"Köln"}}});
    EXPECT_EQ(contentsOf(folder.filePath("a.csv")), "\uFEFFname\nKöln\n");
}

TEST(Csv, EditedTablesImportBackUnchanged) {
    Study study = awkwardStudy();
    study.sites[0].status = Status::Required;
    study.sites[1].benefit = -0.125;
    study.sites[2].volume = 1.234;
    study.sites[2].name = "Two\nlines; 'quoted'";
    study.sites[3].status = Status::Excluded;
    study.sites[3].cost.reset();
    study.flows.set(std::vector<Flow>{{3, 3, 1e-9}, {3, 0, -1.5}, {2, 1, 1e22}});
    expectTablesImportUnchanged(study);
    expectTablesImportUnchanged(sparsePostcodeStudy(200, 5));

    study.coordinates = Coordinates::Planar;
    expectTablesImportUnchanged(study);
    study.coordinates = Coordinates::None;
    for (Site& site : study.sites) site.position.reset();
    expectTablesImportUnchanged(study);
}

TEST(Csv, TablesThatInviteAWrongGuessImportBackUnchanged) {
    const auto studyOf = [](const std::vector<std::string>& ids, const std::vector<Flow>& flows) {
        Study study{.flows = Flows(static_cast<int>(ids.size()), flows)};
        for (const std::string& id : ids) study.sites.push_back({id});
        return study;
    };
    expectTablesImportUnchanged(studyOf({"1", "01", "001"}, {{0, 1, 1.234}, {1, 2, 2.345}}));
    expectTablesImportUnchanged(studyOf({"a", "A", "NA", "-"}, {{0, 1, 1}, {2, 3, 2}, {3, 0, 3}}));
    expectTablesImportUnchanged(studyOf({"A", "B", "C"}, {{0, 1, 1}, {0, 2, 1}, {1, 2, 2}}));
    expectTablesImportUnchanged(studyOf({"#1", "Total", "origin"}, {{0, 1, 4}, {1, 2, 7}, {2, 0, 9}}));
    expectTablesImportUnchanged(studyOf({"alone"}, {{0, 0, 4}}));
    expectTablesImportUnchanged(studyOf({"A", "B"}, {}));
}

TEST(Csv, AStoppedExportLeavesTheEarlierFile) {
    const Folder folder;
    const QString path = folder.write("flows.csv", "earlier");
    std::stop_source source;
    source.request_stop();
    EXPECT_THROW(io::exportFlowTable(path, awkwardStudy(), source.get_token()), Stopped);
    EXPECT_EQ(contentsOf(path), "earlier");
}

}  // namespace
}  // namespace waypost::test
