#include "io/tables/cells/numbers.h"
#include "io/tables/formats/number_format.h"
#include "tests/io/tables/table_fixtures.h"

#include <QStringList>

namespace waypost::io {
namespace {

std::string shownBy(const NumberFormat& format, double number) {
    RowBuilder builder;
    format.put(number, 0, builder);
    Row row;
    builder.finish(row, 1);
    return std::string(row.text(0));
}

TEST(NumberFormats, ChangeOnlyWhatANumberMeans) {
    const std::vector<std::tuple<QString, double, std::string>> cases{
        {"#,##0 \"days\";[Red]-#,##0", 45000, "45000"},
        {"0.0\\ \\k\\m", 2.25, "2.25"},
        {"General\" items\"", 7, "7"},
        {"0.00E+00", 1200, "1200"},
        {"[$-F800]dddd\\,\\ mmmm\\ dd", 45000, "2023-03-15"},
        {"yyyy\"年\"m\"月\"", 45000, "2023-03-15"},
        {"d/m/yy h:mm AM/PM", 45000.75, "2023-03-15 18:00:00"},
        {"mm:ss.0", 0.5, "12:00:00"},
        {"[h]°mm'ss.00\\\"\"W\"", 74.25 / 24, "-74:15:00"},
        {"000\\ 00", 1234, "01234"},
        {"[<=99999]00000;00000-0000", 501, "00501"}};
    for (const auto& [code, number, text] : cases)
        EXPECT_EQ(shownBy(NumberFormat::ofCode(code), number), text) << code.toStdString();
    for (const int id : {14, 27, 36, 57, 81})
        EXPECT_EQ(shownBy(NumberFormat::builtIn(id), 45000), "2023-03-15") << id;
    EXPECT_EQ(shownBy(NumberFormat::builtIn(44), 45000), "45000");
    EXPECT_EQ(shownBy(NumberFormat::showing(1067, "D-01067"), 1067), "01067");
}

/// Cells are separated by bars; one that starts with "<" is the XML inside a cell.
std::string xlsxRows(const std::vector<QString>& rows) {
    QString xml;
    for (const QString& row : rows) {
        xml += "<row>";
        for (const QString& cell : row.split('|')) {
            const bool isNumber = parsePlainNumber(cell.toStdString()).has_value();
            xml += cell.startsWith('<') ? "<c>" + cell + "</c>"
                                        : (isNumber ? "<c><v>" : "<c t='str'><v>") + cell + "</v></c>";
        }
        xml += "</row>";
    }
    return xml.toStdString();
}

std::string xlsxMerge(const std::string& range) {
    return "<mergeCell ref=\"" + range + "\"/>";
}

TEST(MergedCells, CountForEachRowButAVolumeCountsOnce) {
    const Study study =
        readFlows(xlsxWithRows(xlsxRows({"from|to|volume", "10|20|3", "|30|4", "20|10|8", "20|30|"}) +
                               xlsxMerge("A2:A3") + xlsxMerge("C4:C5")));
    EXPECT_EQ(flowsOf(study), "10>20:3 10>30:4 20>10:8");
    EXPECT_THAT(study.warnings, ElementsAre(HasSubstr("rows 3 and 5: A merged cell")));
}

TEST(MergedCells, InAHeaderJoinItsRows) {
    const Study study = readFlows(xlsxWithRows(
        xlsxRows({"Origin||Destination||Stk", "code|name|code|name|", "1|Ayr|2|Bath|3", "2|Bath|1|Ayr|4"}) +
        xlsxMerge("A1:B1") + xlsxMerge("C1:D1") + xlsxMerge("E1:E2")));
    EXPECT_EQ(flowsOf(study) + warningsOf(study), "1>2:3 2>1:4");
}

TEST(MergedCells, AndHiddenRowsAreTheSameInOds) {
    const Study study = readSitesAlone(odsWithRows(
        R"(<table-row><table-cell><p>id</p></table-cell><table-cell><p>status</p></table-cell><table-cell><p>lat</p></table-cell><table-cell><p>lon</p></table-cell></table-row>)"
        R"(<table-row><table-cell><p>A</p></table-cell><table-cell number-rows-spanned="2"><p>required</p></table-cell>)"
        R"(<table-cell time-value="PT53H30M00S"/><table-cell time-value="-PT01H15M00S"/></table-row>)"
        R"(<table-row visibility="filter"><table-cell><p>B</p></table-cell><covered-table-cell/></table-row>)"));
    EXPECT_EQ(siteOf(study, "B").status, Status::Required);
    EXPECT_EQ(siteOf(study, "A").position, (Position{-1.25, 53.5}));
    EXPECT_THAT(warningsOf(study), AllOf(HasSubstr("row 3: Hidden"), HasSubstr("row 3: A merged cell")));
}

TEST(Formulas, WhoseZeroOnlyStandsInAreRefused) {
    const QString zero = "<f>X</f><v>0</v>";
    EXPECT_THAT(flowsRefusal(xlsxWithRows(xlsxRows({"|A|B", "A|" + zero + '|' + zero, "B|" + zero + "|1"}))),
                HasSubstr("never calculated"));
    EXPECT_THAT(sitesRefusal(xlsxWithRows(xlsxRows({"id|cost", "A|5", "B|" + zero}))),
                HasSubstr("row 3: A formula was never"));

    const Study some =
        readFlows(xlsxWithRows(xlsxRows({"from|to|n", "A|B|" + zero, "B|A|<f>X</f><v>2</v>"})));
    EXPECT_EQ(flowsOf(some), "B>A:2");
    EXPECT_THAT(warningsOf(some), HasSubstr("row 2: A formula gives 0"));
}

TEST(Formulas, OfTotalsAreNotNeeded) {
    const QString zero = "|<f>X</f><v>0</v>";
    const Study study = readFlows(
        xlsxWithRows(xlsxRows({"|A|B|C|Total", "A|0|1|2" + zero, "B|3|0|4" + zero, "C|5|6|0" + zero})));
    EXPECT_EQ(idsOf(study), "A B C");
}

TEST(XlsxParts, AreFoundThroughTheirRelationshipsAndTextIsUnescaped) {
    const std::string book = zipped(
        {{"_rels/.rels",
          R"(<Relationships><Relationship Type="x/officeDocument" Target="/my/book2.xml"/></Relationships>)"},
         {"my/book2.xml", R"(<workbook><sheet name="Data" id="s"/></workbook>)"},
         {"my/_rels/book2.xml.rels",
          R"(<Relationships><Relationship Id="s" Type="x/worksheet" Target="../a%20b.xml"/></Relationships>)"},
         {"a b.xml",
          "<worksheet>" + xlsxRows({"id", "New_x0020_Ross", "a_x005F_x0020_b", "_xray_"}) + "</worksheet>"}});
    EXPECT_EQ(idsOf(readSitesAlone(book)), "New Ross a_x0020_b _xray_");
}

}  // namespace
}  // namespace waypost::io
