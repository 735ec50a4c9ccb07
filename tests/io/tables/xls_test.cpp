#include "tests/io/tables/table_fixtures.h"

#include <bit>

namespace waypost::io {
namespace {

using namespace std::string_literals;

std::string littleBytes(std::uint64_t number, int count = 2) {
    std::string bytes;
    for (int byte = 0; byte < count; ++byte, number >>= 8) bytes += static_cast<char>(number & 0xFF);
    return bytes;
}

std::string biffRecord(unsigned type, const std::string& body = {}) {
    return littleBytes(type) + littleBytes(body.size()) + body;
}

std::string biffCell(unsigned type, int row, int column, const std::string& content, int style = 0) {
    return biffRecord(type, littleBytes(row) + littleBytes(column) + littleBytes(style) + content);
}

std::string biffText(const std::string& text) {
    return littleBytes(text.size()) + '\0' + text;
}

std::string biffLabels(int row, const std::vector<std::string>& texts) {
    std::string records;
    for (int column = 0; column < std::ssize(texts); ++column)
        records += biffCell(0x204, row, column, biffText(texts[column]));
    return records;
}

std::string biffNumber(int row, int column, double number, int style = 0) {
    return biffCell(0x203, row, column, littleBytes(std::bit_cast<std::uint64_t>(number), 8), style);
}

std::string biffPart(unsigned kind, const std::string& records, unsigned version = 0x600) {
    return biffRecord(0x809, littleBytes(version) + littleBytes(kind)) + records + biffRecord(0x0A);
}

/// A workbook's stream, without its container.
std::string biffBook(const std::string& shared, const std::string& cells) {
    const auto book = [&](std::size_t offset) {
        return biffPart(5, shared + biffRecord(0x85, littleBytes(0, 4) + "\0\2\1\0C"s) +
                               biffRecord(0x85, littleBytes(offset, 4) + "\0\0\1\0S"s));
    };
    return book(book(0).size()) + biffPart(0x10, cells);
}

const std::string biffHeader = biffLabels(0, {"from", "to", "volume"});

TEST(XlsRecords, SharedTextRunsOnAndChangesItsWidth) {
    const std::string shared = biffRecord(0xFC, littleBytes(3, 4) + littleBytes(3, 4) + biffText("") +
                                                    littleBytes(4) + "\x08\1\0Gy"s) +
                               biffRecord(0x3C, "\1\x51\1r\0\0\0"s) +
                               biffRecord(0x3C, "\0\0"s + biffText("P\xE9"
                                                                   "cs"));
    const std::string cells = biffCell(0xFD, 1, 0, littleBytes(1, 4)) +
                              biffCell(0xFD, 1, 1, littleBytes(2, 4)) + biffNumber(1, 2, 5) +
                              biffCell(0xFD, 1, 3, littleBytes(0, 4));
    EXPECT_EQ(flowsOf(readFlows(biffBook(shared, biffHeader + cells))), "Győr>Pécs:5");
}

TEST(XlsRecords, PassesOverChartsAndSortsItsCells) {
    const std::string run = littleBytes(7 << 2 | 2, 4) + littleBytes(0) + littleBytes(8 << 2 | 2, 4) +
                            littleBytes(0) + littleBytes(static_cast<std::uint32_t>(-150 * 4) | 3, 4) +
                            littleBytes(2);
    const std::string chart = biffPart(0x20, biffNumber(1, 2, 999));
    EXPECT_EQ(flowsOf(readFlows(biffBook({}, biffCell(0xBD, 1, 0, run) + chart + biffHeader))), "7>8:-1.5");
}

TEST(XlsRecords, KnowsMergedCellsHiddenRowsAndDatesFrom1904) {
    const std::string shared = biffRecord(0x22, littleBytes(1)) + biffRecord(0xE0, littleBytes(0, 4)) +
                               biffRecord(0xE0, littleBytes(0) + littleBytes(14));
    const std::string cells =
        biffLabels(0, {"id", "status", "opened"}) + biffLabels(1, {"A", "excluded"}) +
        biffNumber(1, 2, 366, 1) + biffLabels(2, {"B"}) +
        biffRecord(0x208, littleBytes(2, 12) + littleBytes(0x20, 4)) +
        biffRecord(0xE5, littleBytes(1) + littleBytes(1) + littleBytes(2) + littleBytes(1) + littleBytes(1));
    const Study study = readSitesAlone(biffBook(shared, cells));
    EXPECT_EQ(siteOf(study, "B").status, Status::Excluded);
    EXPECT_EQ(siteOf(study, "A").attributes.at("opened"), "1905-01-01");
    EXPECT_THAT(warningsOf(study), AllOf(HasSubstr("row 3: Hidden"), HasSubstr("row 3: A merged cell")));
}

TEST(XlsRecords, RefusesAFormulaThatWasNeverCalculated) {
    const std::string formula =
        biffCell(0x06, 2, 2, littleBytes(0xFFFF000000000003, 8) + littleBytes(0, 6) + "\3\0\x1E\1\0"s);
    EXPECT_THAT(flowsRefusal(biffBook({}, biffHeader + biffLabels(1, {"A", "B"}) + biffNumber(1, 2, 4) +
                                              biffLabels(2, {"B", "A"}) + formula)),
                HasSubstr("row 3: A formula was never calculated"));
}

TEST(XlsRecords, OlderTextIsInTheFilesCodePage) {
    std::string cells = biffRecord(0x42, littleBytes(1250));
    cells += biffCell(0x204, 0, 0, littleBytes(2) + "id") + biffCell(0xD6, 1, 0,
                                                                     littleBytes(4) +
                                                                         "\xA3\xF3"
                                                                         "d\x9F\1\0\0"s);
    EXPECT_EQ(idsOf(readSitesAlone(biffPart(0x10, cells, 0x500))), "Łódź");
}

}  // namespace
}  // namespace waypost::io
