#include "model/site_lists.h"

#include <gmock/gmock.h>

#include <numeric>
#include <random>

namespace waypost::test {
namespace {

TEST(SiteLists, AgreesWithTheStandardLibrary) {
    std::mt19937_64 random(1);
    for (const int count : {0, 1, 40, 256, 3000}) {
        for (const Amount range :
             {Amount{1}, Amount{7}, Amount{1024}, Amount{1025}, 2 * Problem::largestTotal}) {
            std::vector<int> sites(count);
            std::iota(sites.begin(), sites.end(), 0);
            std::vector<Amount> amounts(count);
            for (Amount& amount : amounts) amount = Amount(random() % range) - range / 2;
            std::vector<int> expected = sites;
            std::ranges::stable_sort(expected, std::greater{}, [&](int site) { return amounts[site]; });
            EXPECT_EQ(byFallingAmount(sites, amounts), expected) << count << " within " << range;

            std::ranges::transform(amounts, sites.begin(), [](Amount amount) { return int(amount); });
            expected = sites;
            std::ranges::sort(expected);
            sortSites(sites);
            EXPECT_EQ(sites, expected) << count << " within " << range;
        }
    }
}

}  // namespace
}  // namespace waypost::test
