#include "model/message.h"

#include <QCoreApplication>

#include <gmock/gmock.h>

namespace waypost {
namespace {

std::string throughQt(const char* source, int count) {
    return QCoreApplication::translate("Test", source, nullptr, count).toStdString();
}

TEST(Plurals, EnglishNeedsNoTranslationFile) {
    const std::vector<std::tuple<const char*, int, std::string>> cases{
        {"%Ln site(s)", 0, "0 sites"},
        {"%Ln site(s)", 1, "1 site"},
        {"%Ln site(s)", 1200, "1,200 sites"},
        {"%n cit(y|ies) (is|are) open", 1, "1 city is open"},
        {"%n cit(y|ies) (is|are) open", 1200, "1200 cities are open"},
        {"(One site loses|%Ln sites lose) money", 1, "One site loses money"},
        {"1) Closed (%Ln site(s)) (km) (", 2, "1) Closed (2 sites) (km) ("},
    };
    for (const auto& [source, count, expected] : cases) {
        EXPECT_EQ(throughQt(source, count), expected);
        EXPECT_EQ(std::string(Message::tr(source, nullptr, count)), expected);
    }
}

TEST(Plurals, ASentenceWithoutACountKeepsItsBrackets) {
    EXPECT_EQ(throughQt("Time (s)", -1), "Time (s)");
    EXPECT_EQ(std::string(Message::tr("Time (s)")), "Time (s)");
}

TEST(Message, ThePlannersTextStaysText) {
    EXPECT_EQ(Message::tr("%2 has %Ln row(s), 5% of %1%", nullptr, 1).arg("%2 (a|b)", std::string("%n%1(s)")),
              "%n%1(s) has 1 row, 5% of %2 (a|b)%");
}

TEST(Message, NumbersHaveThousandsSeparators) {
    EXPECT_EQ(groupedNumber(999), "999");
    EXPECT_EQ(groupedNumber(-100000), "-100,000");
    EXPECT_EQ(groupedNumber(1234567.8912), "1,234,567.8912");
    EXPECT_EQ(groupedNumber(1e300), "1e+300");
}

}  // namespace
}  // namespace waypost
