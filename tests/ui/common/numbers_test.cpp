#include "ui/common/numbers.h"

#include <QLocale>
#include <QScopeGuard>

#include <gmock/gmock.h>

#include <cmath>
#include <random>

namespace waypost::ui {
namespace {

std::string spaced(QString text) {
    return text.replace(QChar(0x00A0), ' ').toStdString();
}

auto useLocale(const char* name) {
    const QLocale before;
    QLocale::setDefault(QLocale(name));
    return qScopeGuard([before] { QLocale::setDefault(before); });
}

TEST(Numbers, CompactKeepsThreeDigits) {
    const std::vector<std::pair<double, std::string>> cases{{0, "0"},         {-0.0, "0"},
                                                            {0.25, "0.25"},   {0.0001234, "0.000123"},
                                                            {412.4, "412"},   {999.4, "999"},
                                                            {999.7, "1 k"},   {41'300, "41.3 k"},
                                                            {999'700, "1 M"}, {-1'200'000, "-1.2 M"},
                                                            {3e9, "3 bn"},    {4.5e15, "4,500 tn"},
                                                            {INFINITY, "∞"}};
    for (const auto& [value, text] : cases) EXPECT_EQ(spaced(formatCompact(value)), text);
}

TEST(Numbers, FullNumbersKeepEveryWholeDigit) {
    EXPECT_EQ(spaced(formatNumber(1'234'567.8)), "1,234,568");
    EXPECT_EQ(spaced(formatNumber(12.3456)), "12.35");
    EXPECT_EQ(spaced(formatNumber(100)), "100");
    EXPECT_EQ(spaced(formatExact(41'300.25)), "41,300.25");
}

TEST(Numbers, PercentagesNeverRoundToNothingOrAll) {
    EXPECT_EQ(spaced(formatPercent(0.612)), "61.2%");
    EXPECT_EQ(spaced(formatPercent(0)), "0%");
    EXPECT_EQ(spaced(formatPercentInColumn(0.08)), "8.0%");
    EXPECT_EQ(spaced(formatPercent(1)), "100%");
    EXPECT_EQ(spaced(formatPercent(0.00004)), "0.004%");
    EXPECT_EQ(spaced(formatPercent(0.9998)), "99.98%");
}

TEST(Numbers, FollowTheLocale) {
    const auto restore = useLocale("de_DE");
    EXPECT_EQ(spaced(formatCompact(1'200'000)), "1,2 M");
    EXPECT_EQ(spaced(formatNumber(41'300)), "41.300");
    EXPECT_EQ(parseNumber("41.300,5"), 41'300.5);
    EXPECT_EQ(parseNumber("1,1 k"), 1100);
}

TEST(Numbers, ReadBackWhatTheyWrite) {
    std::mt19937 random(1);
    for (const char* locale : {"en_US", "de_DE", "fr_FR", "de_CH", "sv_SE", "hi_IN", "ar_EG"}) {
        const auto restore = useLocale(locale);
        for (int round = 0; round < 200; ++round) {
            const double value =
                (round % 2 ? -1 : 1) * std::exp(std::uniform_real_distribution(-9.0, 36.0)(random));
            ASSERT_EQ(parseNumber(formatExact(value)), value) << locale;
            ASSERT_NEAR(parseNumber(formatCompact(value)).value_or(0), value, 0.006 * std::abs(value))
                << locale << ' ' << spaced(formatCompact(value));
        }
    }
}

TEST(Numbers, RefuseOtherText) {
    for (const char* text : {"", "k", "12 apples", "inf", "nan", "1,5", "0,125", "-0,125", "1234,567"}) {
        EXPECT_FALSE(parseNumber(text)) << text;
    }
}

}  // namespace
}  // namespace waypost::ui
