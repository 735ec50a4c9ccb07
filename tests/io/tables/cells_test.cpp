#include "io/tables/cells/degrees.h"
#include "io/tables/cells/numbers.h"
#include "io/tables/pasted_range.h"
#include "tests/io/tables/table_fixtures.h"

namespace waypost::io {
namespace {

TEST(Numbers, ReadsWhatOnlyADecimalPointExplains) {
    const std::map<std::string, double> numbers{
        {"0.125", 0.125},       {"1,234.5", 1234.5}, {"1,050,000", 1050000}, {"12,34,567", 1234567},
        {"1'234.50", 1234.5},   {"$1,200.00", 1200}, {"-£3.5", -3.5},        {"£-3.5", -3.5},
        {"(2.5)", -2.5},        {"\u22122.5", -2.5}, {"1.5E+3", 1500},       {".5", 0.5},
        {"1234.567", 1234.567}, {"CHF 12.-", 12},    {"7.5-", -7.5}};
    for (const auto& [text, value] : numbers) {
        EXPECT_EQ(parseNumber(text).withPoint, value) << text;
        EXPECT_EQ(parseNumber(text).withComma, std::nullopt) << text;
    }
}

TEST(Numbers, ReadsWhatOnlyADecimalCommaExplains) {
    const std::map<std::string, double> numbers{{"0,125", 0.125},
                                                {"1.234,5", 1234.5},
                                                {"1.050.000", 1050000},
                                                {"1\u202F234,5\u00A0€", 1234.5},
                                                {"12,5 zł", 12.5},
                                                {"1,5E-1", 0.15},
                                                {"12,-", 12}};
    for (const auto& [text, value] : numbers) {
        EXPECT_EQ(parseNumber(text).withComma, value) << text;
        EXPECT_EQ(parseNumber(text).withPoint, std::nullopt) << text;
    }
}

TEST(Numbers, LeavesThreeDigitsAfterOneMarkOpen) {
    EXPECT_EQ(parseNumber("1,200").withPoint, 1200);
    EXPECT_EQ(parseNumber("1,200").withComma, 1.2);
}

TEST(Numbers, RefusesWhatMerelyStartsLikeANumber) {
    for (const char* text : {"1O", "12 kg", "5%", "1,2,3", "1.2.3", "12 34", "2024-01-02", "1/2", "nan",
                             "inf", "1e999", "0x10", "--5", "<5", "1e", "."}) {
        EXPECT_FALSE(parseNumber(text).isValid()) << text;
    }
}

TEST(Degrees, ReadsMinutesSecondsAndCompassLetters) {
    const std::map<std::string, double> angles{
        {"40°30'00\"N", 40.5}, {"74°15′W", -74.25}, {"33,75 S", -33.75},    {"S 33 45", -33.75},
        {"-0°30'", -0.5},      {"12:30:36", 12.51}, {"48° 7.5' N", 48.125}, {"6,961", 6.961},
        {"10°36''", 10.01},    {"1.5e1", 15}};
    for (const auto& [text, degrees] : angles) {
        EXPECT_NEAR(parseAngle(text).value_or(Angle{999}).degrees, degrees, 1e-12) << text;
    }
    for (const char* text : {"40°75'", "-40 N", "7 O", "north", "1.5°30'", "N", "1 2 3 4"}) {
        EXPECT_FALSE(parseAngle(text)) << text;
    }
}

TEST(PastedRange, SplitsAtTabsAndKeepsEmptyRows) {
    EXPECT_THAT(splitRange("a\t\"b\t\"\"c\"\"\"\r\n\r\n 1 \r\n"),
                ElementsAre(ElementsAre("a", "b\t\"c\""), ElementsAre("", ""), ElementsAre("1", "")));
    EXPECT_THAT(splitRange("\"open\tb"), ElementsAre(ElementsAre("\"open", "b")));
    EXPECT_THAT(splitRange(""), IsEmpty());
}

TEST(PastedRange, DecidesOneDecimalMarkAndNamesBadCells) {
    const std::vector<std::string> cells{"1.200", "2,5", "", "N/A", "1O"};
    const NumberColumn column = readNumberColumn(cells);
    EXPECT_THAT(column.values, ElementsAre(1200, 2.5, std::nullopt, std::nullopt, std::nullopt));
    EXPECT_THAT(column.badCells, ElementsAre(4));

    const std::vector<std::string> open{"1,200"};
    EXPECT_THAT(readNumberColumn(open, ',').values, ElementsAre(1.2));
    EXPECT_THAT(readNumberColumn(open, '.').values, ElementsAre(1200));
}

TEST(PastedRange, RefusesTheOtherAxissLetter) {
    EXPECT_EQ(readDegrees("10 W", Axis::Longitude), -10);
    EXPECT_EQ(readDegrees("10 W", Axis::Latitude), std::nullopt);
}

}  // namespace
}  // namespace waypost::io
