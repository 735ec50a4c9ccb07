#include <gmock/gmock.h>
#include <waypost/error.h>
#include <waypost/flows.h>

namespace waypost {
namespace {

using testing::ElementsAre;

TEST(Flows, AddsRepeatedPairsAndDropsZeros) {
    const Flows flows(3, std::vector<Flow>{{0, 2, 1}, {0, 1, 4}, {0, 2, 2}, {1, 0, 5}, {1, 0, -5}});
    EXPECT_THAT(flows.from(0), ElementsAre(Flow{0, 1, 4}, Flow{0, 2, 3}));
    EXPECT_EQ(flows.count(), 2U);
    EXPECT_EQ(flows.volume(1, 0), 0);
}

TEST(Flows, AnEditLeavesCopiesAloneAndSharesTheOtherRows) {
    const Flows before(2, std::vector<Flow>{{0, 1, 4}, {1, 0, 5}});
    Flows after = before;
    after.set(std::vector<Flow>{{0, 0, 1}, {0, 1, 0}, {0, 0, 2}});
    EXPECT_THAT(after.from(0), ElementsAre(Flow{0, 0, 2}));
    EXPECT_THAT(before.from(0), ElementsAre(Flow{0, 1, 4}));
    EXPECT_EQ(after.from(1).data(), before.from(1).data());

    after.set(std::vector<Flow>{{0, 0, 0}, {0, 1, 4}});
    EXPECT_EQ(after, before);
}

TEST(Flows, RenumberingMovesAndDropsSites) {
    const Flows flows(3, std::vector<Flow>{{0, 1, 1}, {0, 2, 2}, {1, 2, 3}});
    EXPECT_EQ(flows.renumbered(std::vector{1, -1, 0}, 2), Flows(2, std::vector<Flow>{{1, 0, 2}}));
}

TEST(Flows, EditsOfRowsThatNobodyHasReadKeepTheirOrder) {
    const Flows before(3, std::vector<Flow>{{0, 1, 1}, {0, 2, 2}, {1, 2, 3}, {2, 0, 4}});
    Flows flows = before.renumbered(std::vector{0, -1, 1}, 2).renumbered(std::vector{0, 2}, 3);
    const Flows unrestored = flows;
    flows.set(std::vector<Flow>{{0, 1, 9}, {1, 2, 3}});
    flows.set(std::vector<Flow>{{0, 1, 1}});
    EXPECT_EQ(flows, before);
    EXPECT_EQ(unrestored.count(), 2U);
    EXPECT_EQ(before.renumbered(std::vector{0, 0, -1}, 1), Flows(1, std::vector<Flow>{{0, 0, 1}}));
    EXPECT_THROW((void)before.renumbered(std::vector{0, 1, 2}, 2), InputError);
}

TEST(Flows, RefusesUnknownSitesWithoutChanging) {
    Flows flows(2);
    EXPECT_THROW(flows.set(std::vector<Flow>{{0, 1, 1}, {0, 2, 1}}), InputError);
    EXPECT_EQ(flows.count(), 0U);
}

}  // namespace
}  // namespace waypost
