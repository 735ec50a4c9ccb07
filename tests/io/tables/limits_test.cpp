#include "io/tables/limits.h"

#include "tests/io/tables/table_fixtures.h"

#include <waypost/error.h>

namespace waypost::io {
namespace {

std::string chainOfSites(std::size_t count) {
    std::string text = "from,to,volume\n";
    for (std::size_t site = 1; site < count; ++site) {
        text += std::to_string(site) + ',' + std::to_string(site + 1) + ",1\n";
    }
    return text;
}

TEST(Limits, AllowExactlySoManySites) {
    EXPECT_EQ(readFlows(chainOfSites(limits::sites)).sites.size(), limits::sites);
    EXPECT_THAT(flowsRefusal(chainOfSites(limits::sites + 1)), HasSubstr("more than 200,000 sites"));
}

TEST(Limits, RefuseAGzipBombWhateverSizeItStates) {
    const std::string member = gzipped(std::string(4 * limits::megabyte - 1, ' ') + '\n');
    std::string bomb = gzipped("from,to,volume\nA,B,1\n");
    for (int copy = 0; copy < 200; ++copy) bomb += member;
    EXPECT_THAT(flowsRefusal(bomb), HasSubstr("unpacks to more than"));
}

TEST(Limits, RefuseAZipThatClaimsTooMuchOrLiesAboutIt) {
    const auto withSize = [](std::uint32_t size) {
        std::string archive = zipped({{"a.csv", chainOfSites(100)}});
        const std::size_t sizeField = archive.find("PK\x01\x02") + 24;
        for (int byte = 0; byte < 4; ++byte) {
            archive[sizeField + byte] = static_cast<char>(size >> (8 * byte));
        }
        return archive;
    };
    EXPECT_THAT(flowsRefusal(withSize(2'000'000'000)), HasSubstr("unpacks to more than 128 MB"));
    EXPECT_THAT(flowsRefusal(withSize(10)), HasSubstr("damaged"));
}

TEST(Limits, RefuseEndlessLinesAndRepeats) {
    EXPECT_THAT(flowsRefusal(std::string(limits::rowBytes + limits::megabyte, 'a')),
                HasSubstr("longer than 16 MB"));
    EXPECT_THAT(flowsRefusal("a" + std::string(limits::columns, ',') + "b\n"), HasSubstr("limit"));
    EXPECT_THAT(
        flowsRefusal(odsWithRows(
            R"(<table-row number-rows-repeated="1000000"><table-cell value="1" number-columns-repeated="16000"/></table-row>)")),
        HasSubstr("limit"));
    EXPECT_THAT(
        flowsRefusal(odsWithRows(
            R"(<table-row><table-cell value="1" number-columns-repeated="2000000000"/></table-row>)")),
        HasSubstr("limit"));
}

TEST(Progress, RisesToOne) {
    std::vector<double> shares;
    static_cast<void>(importTables({.flows = flowsFile(chainOfSites(100'000))}, {},
                                   [&](double share) { shares.push_back(share); }));
    ASSERT_GT(shares.size(), 2);
    EXPECT_TRUE(std::ranges::is_sorted(shares));
    EXPECT_EQ(shares.back(), 1);
}

TEST(Progress, StopsAtTheNextReport) {
    std::stop_source stop;
    int reports = 0;
    const auto stopAtOnce = [&](double) {
        ++reports;
        stop.request_stop();
    };
    EXPECT_THROW(static_cast<void>(
                     importTables({.flows = flowsFile(chainOfSites(100'000))}, stop.get_token(), stopAtOnce)),
                 Stopped);
    EXPECT_EQ(reports, 1);
}

}  // namespace
}  // namespace waypost::io
