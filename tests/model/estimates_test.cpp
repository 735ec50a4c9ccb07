#include "model/measures.h"

#include <gmock/gmock.h>
#include <waypost/error.h>

namespace waypost {
namespace {

Study sitesOnALine(const std::vector<double>& volumes) {
    Study study{.coordinates = Coordinates::Planar, .flows = Flows(static_cast<int>(volumes.size()))};
    for (const double volume : volumes) {
        const auto place = static_cast<double>(study.sites.size());
        study.sites.push_back({.id = std::to_string(study.sites.size()),
                               .position = Position{place * place, 0},
                               .volume = volume});
    }
    return study;
}

TEST(Estimates, ProportionalAndNonLocalFollowTheReport) {
    const Study study = sitesOnALine({10, 30, 60});
    EXPECT_EQ(assumedFlows(study, {.estimate = Estimate::Proportional}).volume(0, 1), 3);
    EXPECT_EQ(assumedFlows(study, {.estimate = Estimate::Proportional}).volume(2, 2), 36);
    EXPECT_EQ(assumedFlows(study, {.estimate = Estimate::NonLocal}).volume(2, 0), 15);
    EXPECT_EQ(assumedFlows(study, {.estimate = Estimate::NonLocal}).volume(2, 2), 0);
}

TEST(Estimates, GravityBalancesToTheTotalsEvenWithOneHugeSite) {
    const std::vector<double> volumes{5000, 20, 0, 20, 300};
    const Flows flows =
        assumedFlows(sitesOnALine(volumes), {.estimate = Estimate::Gravity, .distanceDecay = 2});
    for (int site = 0; site < 5; ++site) {
        double sent = 0;
        double received = 0;
        for (int other = 0; other < 5; ++other) {
            sent += flows.volume(site, other);
            received += flows.volume(other, site);
        }
        EXPECT_NEAR(sent, volumes[site], 1e-6);
        EXPECT_NEAR(received, volumes[site], 1e-6);
    }
    EXPECT_GT(flows.volume(0, 1), flows.volume(0, 3));
}

TEST(Estimates, GravityWithoutDecayIsProportional) {
    const Flows flows =
        assumedFlows(sitesOnALine({10, 30, 60}), {.estimate = Estimate::Gravity, .distanceDecay = 0});
    EXPECT_NEAR(flows.volume(0, 1), 3, 1e-9);
}

TEST(Estimates, RefusesWhatItCannotEstimate) {
    const Assumptions gravity{.estimate = Estimate::Gravity};
    Study unplaced = sitesOnALine({1, 2});
    unplaced.sites[1].position.reset();
    EXPECT_THROW((void)assumedFlows(unplaced, gravity), InputError);
    EXPECT_THROW((void)assumedFlows(sitesOnALine({0, 0}), gravity), InputError);
    EXPECT_THROW((void)assumedFlows(sitesOnALine({1, -1}), gravity), InputError);
    EXPECT_THROW((void)assumedFlows(sitesOnALine(std::vector(mostSitesForEstimate + 1, 1.0)), gravity),
                 InputError);
}

}  // namespace
}  // namespace waypost
