#include "model/districts.h"

#include <gmock/gmock.h>
#include <waypost/error.h>

namespace waypost {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::ThrowsMessage;

/// Four sites in a row, with these cells in the column "depot".
Study townsWithDepots(const std::vector<std::string>& depots) {
    Study study{.coordinates = Coordinates::Planar, .attributeColumns = {"depot"}};
    study.sites = {{"A", "Ayr", Position{0, 0}},
                   {"B", "Bath", Position{0, 4}},
                   {"C", "Crewe", Position{0, 6}},
                   {"D", "Derby", Position{0, 9}}};
    for (int site = 0; site < 4; ++site) {
        study.sites[site].volume = 10 * (site + 1);
        if (!depots[site].empty()) study.sites[site].attributes["depot"] = depots[site];
    }
    study.flows = Flows(4, std::vector<Flow>{{0, 1, 1}, {1, 2, 2}, {1, 3, 4}, {3, 0, 8}, {0, 0, 16}});
    return study;
}

TEST(Districts, MailMovesToTheEndOfEachChainAndBecomesLocalWithinADistrict) {
    const Study study = townsWithDepots({"A", "Ayr", "B", ""});
    const Study merged = mergedIntoDistricts(study, districtsByColumn(study, "depot"));
    ASSERT_EQ(merged.sites.size(), 2U);
    EXPECT_EQ(merged.sites[0].volume, 60);
    EXPECT_EQ(merged.sites[1].id, "D");
    EXPECT_EQ(merged.flows, Flows(2, std::vector<Flow>{{0, 0, 19}, {0, 1, 4}, {1, 0, 8}}));
}

TEST(Districts, ExcludedSitesGoToTheNearestByPositionOrByTheWayFromTheSite) {
    Study study = townsWithDepots({"", "", "", ""});
    study.sites[1].status = Status::Excluded;
    study.scenario().assumptions.statuses["C"] = Status::Excluded;
    EXPECT_THAT(districtsByNearest(study), ElementsAre(0, 0, 3, 3));
    EXPECT_TRUE(
        mergedIntoDistricts(study, districtsByNearest(study)).scenario().assumptions.statuses.empty());

    study.distances = Distances(4, std::vector<Leg>{{0, 1, 9}, {1, 0, 1}, {3, 1, 5}, {0, 2, 7}});
    EXPECT_THAT(districtsByNearest(study), ElementsAre(0, 3, 0, 3));
    study.distances = Distances(4, std::vector<Leg>{{0, 1, 9}});
    EXPECT_THAT([&] { return districtsByNearest(study); },
                ThrowsMessage<InputError>(HasSubstr("no way to site C")));
}

TEST(Districts, RefuseAnUnknownSiteALoopAndTheLossOfARequiredSite) {
    const auto merging = [](const Study& study, const std::string& column = "depot") {
        return [=] { return mergedIntoDistricts(study, districtsByColumn(study, column)); };
    };
    EXPECT_THAT(merging(townsWithDepots({"", "Oslo", "", ""})),
                ThrowsMessage<InputError>(HasSubstr("Site B has \"Oslo\"")));
    EXPECT_THAT(merging(townsWithDepots({"B", "C", "D", "B"})),
                ThrowsMessage<InputError>(HasSubstr("B → C → D → B")));
    EXPECT_THAT(merging(townsWithDepots({"B", "", "", ""}), "hub"),
                ThrowsMessage<InputError>(HasSubstr("It has depot.")));
    Study required = townsWithDepots({"B", "", "", ""});
    required.sites[0].status = Status::Required;
    EXPECT_THAT(merging(required), ThrowsMessage<InputError>(HasSubstr("Site A is required")));
}

}  // namespace
}  // namespace waypost
