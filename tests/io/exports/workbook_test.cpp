#include "io/exports/exports.h"
#include "tests/io/exports/solved_study.h"
#include "tests/support/files.h"

namespace waypost::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

class Workbook : public testing::Test {
protected:
    /// As GDAL's reader of workbooks sees it.
    std::string sheet(const QString& name) {
        return runProgram("ogr2ogr", {"--config", "OGR_XLSX_HEADERS", "FORCE", "-f", "CSV", "-lco",
                                      "STRING_QUOTING=IF_NEEDED", "/vsistdout/", path, name})
            .out;
    }

    std::string part(const QString& name) { return runProgram("unzip", {"-p", path, name}).out; }

    Folder folder;
    QString path = folder.filePath("Pläne.xlsx");
    Study study = awkwardStudy();
};

TEST_F(Workbook, HoldsItsTablesFigures) {
    exportWorkbook(path, solvedStudy(study));
    EXPECT_THAT(sheet("Frontier"), HasSubstr("3,150.25,150.25,yes,60.5"));
    EXPECT_THAT(sheet("Assumptions"),
                AllOf(HasSubstr("Network proven optimal,yes"), HasSubstr("-2 rows were left out.")));
}

TEST_F(Workbook, TextStaysText) {
    exportWorkbook(path, solvedStudy(study));
    EXPECT_THAT(sheet("Network"), AllOf(HasSubstr("00501,=1+1,candidate,150.25,10"),
                                        HasSubstr("1e5,<b>A&B</b>,"), HasSubstr("東京")));
    EXPECT_THAT(part("xl/worksheets/*.xml"), AllOf(HasSubstr("<v>"), Not(HasSubstr("<f>"))));
}

TEST_F(Workbook, TextThatLooksLikeTheFormatsOwnMarkupStaysText) {
    study.sites[0].name = "<r>bold & broken</r>";
    exportWorkbook(path, solvedStudy(study));
    EXPECT_THAT(sheet("Network"), HasSubstr("00501,<r>bold & broken</r>,"));
}

TEST_F(Workbook, TextTooLongForACellIsCutShort) {
    study.warnings = {std::string(40'000, 'w')};
    exportWorkbook(path, solvedStudy(study));
    EXPECT_THAT(part("xl/sharedStrings.xml"), HasSubstr("ww…<"));
}

TEST_F(Workbook, SaysWhyItCannotBeWritten) {
    EXPECT_THAT([&] { exportWorkbook(folder.filePath("nowhere/a.xlsx"), solvedStudy(study)); },
                testing::ThrowsMessage<io::WriteError>(HasSubstr("its folder does not exist")));
}

}  // namespace
}  // namespace waypost::test
