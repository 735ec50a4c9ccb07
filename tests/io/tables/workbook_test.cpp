#include "io/tables/attempt.h"
#include "tests/io/tables/table_fixtures.h"

#include <QFile>

namespace waypost::io {
namespace {

/// workbooks/mail.fods, as LibreOffice saves it in each format.
class SavedWorkbook : public testing::TestWithParam<const char*> {
protected:
    static TableRequest sheet(const std::string& name = {}) {
        return {.path = QString("tests/io/tables/workbooks/mail.") + GetParam(), .sheet = name};
    }
};

TEST_P(SavedWorkbook, GivesSitesAndFlowsWithFormulasAndPostcodes) {
    const Study study = importTables({sheet(), sheet("letters")});
    EXPECT_EQ(flowsOf(study), "00501>02134:1.234 00501>90210:20 02134>00501:5 02134>90210:5 90210>00501:2");
    EXPECT_EQ(study.sites[0], (Site{"00501", "Łódź & Co", Position{19.456, 51.759}, 1200}));
    EXPECT_EQ(study.sites[1].name, "Allston");
    EXPECT_EQ(study.sites[1].cost, 2400);
    EXPECT_THAT(study.warnings, ElementsAre(HasSubstr("sheet \"Letters\", row 7: Left out \"Total\"")));
}

TEST_P(SavedWorkbook, AsksWhichSheet) {
    EXPECT_THAT(refusalOf({.flows = sheet()}),
                AllOf(HasSubstr("\"Letters\", \"Dates\" and \"Errors\""), HasSubstr("--sheet")));
    EXPECT_THAT(refusalOf({.flows = sheet("Mail")}),
                HasSubstr("no sheet \"Mail\". The sheets are \"Read me\""));
    EXPECT_EQ(arrangeTables({}, {sheet()}, {}), (ImportRequest{sheet(), sheet()}));
}

TEST_P(SavedWorkbook, TakesNeitherADateNorAnErrorForAVolume) {
    EXPECT_THAT(refusalOf({.flows = sheet("Dates")}), HasSubstr("row 3: \"2024-05-01"));
    EXPECT_THAT(refusalOf({.flows = sheet("Errors")}), HasSubstr("row 3: \"#"));
}

TEST_P(SavedWorkbook, CutShortIsRefused) {
    QFile file(sheet().path);
    ASSERT_TRUE(file.open(QIODevice::ReadOnly));
    EXPECT_THAT(flowsRefusal(file.read(file.size() / 2).toStdString()), HasSubstr("damaged"));
}

INSTANTIATE_TEST_SUITE_P(Formats, SavedWorkbook, testing::Values("xlsx", "ods", "xls"),
                         [](const auto& info) { return info.param; });

const std::string inlineHeader =
    R"(<row><c t="inlineStr"><is><t>from</t></is></c><c t="inlineStr"><is><r><t>t</t></r><r><t>o</t></r><rPh><t>x</t></rPh></is></c>)"
    R"(<c t="str"><v>volume</v></c></row>)";

TEST(Xlsx, ReadsInlineTextAndCellsWithoutAddresses) {
    const Study study = readFlows(xlsxWithRows(
        inlineHeader +
        R"(<row r="5" hidden="1"><c><v>1.0</v></c><c><v>2</v></c><c r="C5"><v>3E2</v></c></row>)"));
    EXPECT_EQ(flowsOf(study), "1>2:300");
    EXPECT_THAT(warningsOf(study), HasSubstr("row 5: Hidden"));
}

TEST(Xlsx, RefusesAFormulaWithoutAResult) {
    EXPECT_THAT(flowsRefusal(xlsxWithRows(inlineHeader +
                                          "<row><c><v>1</v></c><c><v>2</v></c><c><f>1+1</f><v/></c></row>")),
                HasSubstr("never calculated"));
}

TEST(Xls, RefusesACellThatIsGivenTwice) {
    QFile file("tests/io/tables/workbooks/mail.xls");
    ASSERT_TRUE(file.open(QIODevice::ReadOnly));
    QByteArray bytes = file.readAll();
    const qsizetype labelInB4 = bytes.indexOf(QByteArray::fromHex("fd000a0003000100"));
    ASSERT_GE(labelInB4, 0);
    bytes[labelInB4 + 6] = 0;
    EXPECT_THAT(refusalOf({.sites = TableRequest{.text = bytes.toStdString(), .sheet = "Offices"}}),
                HasSubstr("damaged"));
}

TEST(Xls, RefusesATextThatIsLongerThanItsRecord) {
    QFile file("tests/io/tables/workbooks/mail.xls");
    ASSERT_TRUE(file.open(QIODevice::ReadOnly));
    QByteArray bytes = file.readAll();
    const qsizetype formatCode = bytes.indexOf("General");
    ASSERT_GE(formatCode, 3);
    bytes[formatCode - 2] = 0x40;
    EXPECT_THAT(flowsRefusal(bytes.toStdString()), HasSubstr("damaged"));
}

TEST(Xls, RefusesRecordsThatAreOutOfStep) {
    QFile file("tests/io/tables/workbooks/mail.xls");
    ASSERT_TRUE(file.open(QIODevice::ReadOnly));
    QByteArray bytes = file.readAll();
    const qsizetype columnWidth = bytes.indexOf(QByteArray::fromHex("7d000c00"));
    ASSERT_GE(columnWidth, 0);
    bytes[columnWidth] = 4;
    EXPECT_THAT(refusalOf({.flows = TableRequest{.text = bytes.toStdString(), .sheet = "Read me"}}),
                HasSubstr("damaged"));
}

TEST(Ods, ExpandsRepeatedRowsAndCells) {
    const Study study = readFlows(odsWithRows(
        R"(<table-row><table-cell><p>from</p><annotation><p>note</p></annotation></table-cell><table-cell><p>to</p></table-cell><table-cell><p>n</p></table-cell></table-row>)"
        R"(<table-row number-rows-repeated="3"><table-cell><p>A<s/>1</p></table-cell><table-cell value="2" number-columns-repeated="2"/>)"
        R"(<table-cell number-columns-repeated="16000"/></table-row><table-row number-rows-repeated="1000000"><table-cell/></table-row>)"));
    EXPECT_EQ(flowsOf(study), "A 1>2:6");
}

}  // namespace
}  // namespace waypost::io
