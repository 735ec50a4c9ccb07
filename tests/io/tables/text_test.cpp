#include "tests/io/tables/table_fixtures.h"

namespace waypost::io {
namespace {

std::string manyRows(int count, const std::string& value) {
    std::string rows;
    for (int row = 0; row < count; ++row) {
        rows += "s" + std::to_string(row % 300) + ";t" + std::to_string(row / 300) + ";" + value + "\n";
    }
    return rows;
}

TEST(Text, ReadsEveryUnicodeFormAlike) {
    const std::string text = "origin\tdestination\tvolume\r\nŁódź\t東京\t3\r\n";
    for (const char* encoding : {"UTF-8", "UTF-16LE", "UTF-16BE"}) {
        for (const std::string mark : {"", "\uFEFF"}) {
            const Study study = readFlows(encoded(mark + text, encoding));
            EXPECT_EQ(flowsOf(study), "Łódź>東京:3") << encoding;
            EXPECT_EQ(warningsOf(study), "");
        }
    }
    EXPECT_EQ(flowsOf(readFlows(encoded("\uFEFF" + text, "UTF-32LE"))), "Łódź>東京:3");
}

TEST(Text, GuessesLegacyCodePagesAndSaysSo) {
    const std::vector<std::array<const char*, 3>> cases{
        {"windows-1252", "Köln", "München"},      {"windows-1252", "São Paulo", "Besançon"},
        {"windows-1252", "Århus", "Tromsø"},      {"windows-1252", "Saint-Étienne", "L’Haÿ"},
        {"windows-1250", "Łódź", "Gdańsk"},       {"windows-1250", "Plzeň", "České Budějovice"},
        {"windows-1254", "Ağrı", "Şanlıurfa"},    {"windows-1251", "Москва", "Новосибирск"},
        {"windows-1253", "Αθήνα", "Θεσσαλονίκη"}, {"macintosh", "Zürich", "Genève"},
        {"windows-949", "제주", "춘천시"},        {"Shift_JIS", "東京", "さいたま"},
        {"IBM850", "Düsseldorf", "Köln"}};
    for (const auto& [encoding, from, to] : cases) {
        const Study study =
            readFlows(encoded(std::string("from,to,volume\n") + from + ',' + to + ",1\n", encoding));
        EXPECT_EQ(idsOf(study), std::string(from) + ' ' + to) << encoding;
        EXPECT_THAT(warningsOf(study), HasSubstr("not in UTF-8"));
    }
}

TEST(Text, TakesTheEncodingThatIsGiven) {
    TableRequest request = flowsFile(encoded("from,to,volume\nGyőr,Pécs,1\n", "windows-1250"));
    request.encoding = "windows-1250";
    EXPECT_EQ(flowsOf(readFlows(request)), "Győr>Pécs:1");
    EXPECT_EQ(warningsOf(readFlows(request)), "");
    request.encoding = "klingon";
    EXPECT_THAT(refusalOf({.flows = request}), HasSubstr("\"klingon\" is not a known encoding"));
}

TEST(Text, FindsACodePageThatShowsOnlyInTheLastLine) {
    const Study study =
        readFlows("from;to;volume\n" + manyRows(40'000, "1") + encoded("Köln;s1;2\n", "windows-1252"));
    EXPECT_TRUE(study.findSite("Köln"));
}

TEST(Text, KeepsCharactersAndQuotesThatStraddleTwoPieces) {
    for (int padding = 0; padding < 24; ++padding) {
        std::string text = "from,to,volume\r\nA,B," + std::string((1 << 18) - 44 + padding, ' ') + "1\r\n";
        text += "\"東\"\"京\",Köln,2\r\nB,A,x\r\n";
        EXPECT_THAT(flowsRefusal(text), HasSubstr("line 4:")) << padding;
        EXPECT_EQ(flowsOf(readFlows(text.substr(0, text.size() - 7))), "A>B:1 東\"京>Köln:2") << padding;
    }
}

TEST(Text, MendsStrayWesternBytesAmongUtf8) {
    const Study study = readFlows("from,to,volume\nŁódź,Köln,1\nM\xFCnchen,Köln,2\n");
    EXPECT_EQ(idsOf(study), "Łódź Köln München");
    EXPECT_THAT(warningsOf(study), HasSubstr("\"München\""));
}

TEST(Text, ReadsEveryLineEndAndDelimiter) {
    for (const std::string end : {"\n", "\r\n", "\r", "\r\r\n"}) {
        for (const std::string cut : {",", ";", "\t", "|", ", ", "   "}) {
            const Study study = readFlows("from" + cut + "to" + cut + "volume" + end + "A" + cut + "B" + cut +
                                          "3" + end + "B" + cut + "C" + cut + "4");
            EXPECT_EQ(flowsOf(study) + warningsOf(study), "A>B:3 B>C:4") << cut;
        }
    }
}

TEST(Text, IsNotFooledByTheOtherDelimiters) {
    EXPECT_EQ(flowsOf(readFlows("a, b;c, d;1,5\ne, f;a, b;2,5\n")), "a, b>c, d:1.5 e, f>a, b:2.5");
    EXPECT_EQ(flowsOf(readFlows("from,to,volume\na;b,c;d,1\nc;d,a;b,2\n")), "a;b>c;d:1 c;d>a;b:2");
    EXPECT_EQ(flowsOf(readFlows("sep=:\nfrom:to:volume\nA:B:1\n")), "A>B:1");
    EXPECT_EQ(idsOf(readSitesAlone("id\nNew York 1\nLos Angeles 2\n")), "New York 1 Los Angeles 2");
}

TEST(Text, ReadsQuotedCells) {
    const Study study = readSitesAlone(
        "id,name\n\"a,1\",\"Two\nlines\"\n=\"007\",\"Say \"\"hi\"\"\"\n b , \"Big\" Apple\n'=1+1,5\" disk\n");
    EXPECT_EQ(idsOf(study), "a,1 007 b =1+1");
    EXPECT_EQ(study.sites[0].name, "Two\nlines");
    EXPECT_EQ(study.sites[1].name, "Say \"hi\"");
    EXPECT_EQ(study.sites[2].name, "\"Big\" Apple");
}

TEST(Text, RefusesAQuoteThatSwallowsRows) {
    EXPECT_THAT(flowsRefusal("from,to,volume\nA,B,1\n\"A,C,2\nB,C,3\n"),
                AllOf(HasSubstr("line 3"), HasSubstr("never closed")));
    EXPECT_THAT(flowsRefusal("from,to,volume\n\"A,B,1\nB\",C,3\n"),
                AllOf(HasSubstr("line 2"), HasSubstr("quote")));
    EXPECT_THAT(warningsOf(readSitesAlone("id,name,cost\nA,\"Big,1\nB,Small\",2\n")),
                AllOf(HasSubstr("line 2"), HasSubstr("quote")));
}

TEST(Text, RefusesMissingEmptyAndBinaryFiles) {
    EXPECT_EQ(refusalOf({.flows = TableRequest{.path = "no/such.csv"}}), "such.csv: There is no such file.");
    EXPECT_THAT(refusalOf({.flows = TableRequest{.path = "tests"}}), HasSubstr("folder"));
    EXPECT_EQ(flowsRefusal("\n ,\n"), "flows.csv: The file is empty.");
    EXPECT_THAT(flowsRefusal("origin,destination,volume\n"), HasSubstr("no flows"));
    EXPECT_THAT(flowsRefusal(std::string("\x89ODD\r\n\x1A\n\0\0\0\rIHDR", 16)), HasSubstr("binary"));
    EXPECT_THAT(flowsRefusal("%PDF-1.7"), HasSubstr("PDF"));
    EXPECT_THAT(flowsRefusal("<html><table>"), HasSubstr("web page"));
    EXPECT_THAT(refusalOf({}), HasSubstr("Give a table"));
}

TEST(DecimalMark, IsDecidedByTheWholeColumn) {
    EXPECT_EQ(flowsOf(readFlows("Von;Nach;Menge\nA;B;1.200\nB;C;10,25\n")), "A>B:1200 B>C:10.25");
    EXPECT_EQ(flowsOf(readFlows("from\tto\tvolume\nA\tB\t1,200\nB\tC\t1,050,000\n")), "A>B:1200 B>C:1050000");
    EXPECT_EQ(flowsOf(readFlows("i;j;Fij\nA;B;17 945\n")), "A>B:17945");
}

TEST(DecimalMark, MayShowOnlyInTheLastLine) {
    const Study study = readFlows("from;to;volume\n" + manyRows(2000, "1.200") + "A;B;2.5\n");
    EXPECT_EQ(study.flows.volume(0, 1), 1.2);
    EXPECT_THAT(warningsOf(study), Not(HasSubstr("decimal mark")));
}

TEST(DecimalMark, IsTakenFromOtherColumnsWhenTheValuesLeaveItOpen) {
    const Study study = readFlows("from;to;volume;from_lat;from_lon\nA;B;1,200;52.5;13.4\n");
    EXPECT_EQ(flowsOf(study), "A>B:1200");
}

TEST(DecimalMark, IsAGuessWithAWarningWhenNothingShowsIt) {
    TableRequest request = flowsFile("from;to;volume\nA;B;1.234\n");
    EXPECT_EQ(flowsOf(readFlows(request)), "A>B:1234");
    EXPECT_THAT(warningsOf(readFlows(request)), HasSubstr("\"1.234\" was read as 1234. If it means 1.234"));
    request.decimalMark = '.';
    EXPECT_EQ(flowsOf(readFlows(request)) + warningsOf(readFlows(request)), "A>B:1.234");

    EXPECT_EQ(warningsOf(readFlows("from,to,volume\nA,B,1.234\nB,A,7\n")), "");
    EXPECT_THAT(warningsOf(readFlows("from,to,volume\nA,B,1.200\nB,A,950\n")), HasSubstr("decimal mark"));
    EXPECT_EQ(flowsOf(readFlows("from\tto\tvolume\nA\tB\t1.200\nB\tA\t950\n")), "A>B:1200 B>A:950");
}

TEST(DecimalMark, MustNotChangeWithinAColumn) {
    EXPECT_THAT(flowsRefusal("from;to;volume\nA;B;1.5\nB;C;2,5\n"),
                AllOf(HasSubstr("lines 2 and 3"), HasSubstr("two ways")));
    TableRequest request = flowsFile("from;to;volume\nA;B;1.5\n");
    request.decimalMark = ',';
    EXPECT_THAT(refusalOf({.flows = request}), HasSubstr("not a number with a decimal comma"));
}

TEST(DecimalMark, UnquotedInACommaFileIsRefused) {
    EXPECT_THAT(flowsRefusal("from,to,volume\nA,B,3\nB,C,1,200\n"),
                AllOf(HasSubstr("line 3"), HasSubstr("4 cells")));
    EXPECT_THAT(flowsRefusal(",A,B,C\nA,0,1,2\nB,1,200,0,3\nC,4,5,0\n"), HasSubstr("line 3"));
}

TEST(Currencies, AreDroppedButNotMixedInSilence) {
    EXPECT_EQ(warningsOf(readSitesAlone("id,cost\nA,$5\nB,$6.50\n")), "");
    EXPECT_THAT(warningsOf(readSitesAlone("id,cost\nA,$5\nB,€6\n")), HasSubstr("Nothing was converted"));
}

}  // namespace
}  // namespace waypost::io
