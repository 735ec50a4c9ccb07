#include "model/measures.h"
#include "tests/support/generators.h"
#include "tests/ui/map/scenes.h"
#include "ui/map/crowd.h"
#include "ui/map/flow_layout.h"
#include "ui/map/framing.h"
#include "ui/map/network_tally.h"
#include "ui/map/scene_data.h"

#include <gmock/gmock.h>
#include <waypost/error.h>

#include <random>

namespace waypost::ui {
namespace {

Projection projectionOver(const std::vector<Position>& positions) {
    return {positions, std::vector<double>(positions.size(), 1)};
}

TEST(Projection, KeepsShapesAndKnowsItsScale) {
    const std::vector<std::vector<Position>> regions{{{-122, 47}, {-74, 41}, {-80, 26}},
                                                     {{116, -32}, {151, -34}},
                                                     {{174, -41}, {-176, -44}},
                                                     {{-118, 34}, {5, 52}, {121, 31}, {151, -34}}};
    for (const std::vector<Position>& region : regions) {
        const Projection projection = projectionOver(region);
        for (const Position& at : region) {
            const QPointF point = projection.project(at);
            for (const Position near : {Position{at.x + 0.01, at.y}, Position{at.x, at.y + 0.01}}) {
                const double drawnKm =
                    QLineF(point, projection.project(near)).length() * projection.kmPerUnit(point);
                EXPECT_NEAR(drawnKm / distanceBetween(at, near, Coordinates::Geographic), 1, 1e-3);
            }
            EXPECT_GT(projection.project({at.x + 0.01, at.y}).x(), point.x());
            EXPECT_LT(projection.project({at.x, at.y + 0.01}).y(), point.y());
        }
    }
}

TEST(Projection, DoesNotCutARegionOnTheDateLine) {
    const Projection projection = projectionOver({{178, -18}, {-175, -21}});
    EXPECT_NEAR(projection.eastOfCentre(-175) - projection.eastOfCentre(178), 7, 1e-9);
}

TEST(Framing, LeavesOutFarSitesOnlyIfTheyCarryLittle) {
    std::vector<QPointF> points;
    points.reserve(401);
    for (int index = 0; index < 400; ++index) points.emplace_back(index % 20, index / 20);
    points.emplace_back(-80, 10);
    std::vector<double> weights(points.size(), 1);
    EXPECT_EQ(frameAround(points, weights), QRectF(0, 0, 19, 19));
    weights.back() = 100;
    EXPECT_EQ(frameAround(points, weights).left(), -80);
}

TEST(FlowLayout, GathersThoseWhoExchangeMostAndPartsAllSites) {
    // Three towns of 20 in a row, a pair on its own, and two sites without mail.
    std::vector<Problem::Link> links{{60, 61, 5}};
    for (int a = 0; a < 60; ++a) {
        for (int b = a + 1; b < 60; ++b) {
            if (a / 20 == b / 20) links.push_back({a, b, 100 + (a * b) % 50});
        }
    }
    links.push_back({0, 20, 400});
    links.push_back({21, 40, 400});
    const Problem problem(std::vector<Problem::SiteTerms>(64), links);
    const std::vector<QPointF> places = layOutByFlows(problem, {});
    EXPECT_EQ(places, layOutByFlows(problem, {}));

    std::array<double, 2> sums{};
    std::array<int, 2> counts{};
    for (int a = 0; a < 64; ++a) {
        for (int b = a + 1; b < 64; ++b) {
            const double distance = QLineF(places[a], places[b]).length();
            EXPECT_GT(distance, 0.7) << a << ' ' << b;
            if (b >= 60) continue;
            sums[a / 20 == b / 20] += distance;
            ++counts[a / 20 == b / 20];
        }
    }
    EXPECT_LT(sums[1] / counts[1], 0.5 * sums[0] / counts[0]);
}

TEST(MapScene, ReusesPlacesUntilASiteMoves) {
    Study study = studyAt({{"A", {0, 0}}, {"B", {5, 5}}}, Coordinates::Planar);
    const MapScene first = sceneOf(study);
    study.sites[0].name = "Renamed";
    EXPECT_EQ(sceneOf(study, first).data().geometry, first.data().geometry);
    study.sites[0].position = {1, 1};
    EXPECT_NE(sceneOf(study, first).data().geometry, first.data().geometry);
}

TEST(MapScene, CanBeStopped) {
    const Study study = test::clusteredStudy(30);
    std::stop_source source;
    source.request_stop();
    EXPECT_THROW((void)makeMapScene(study, {}, makeProblem(study, {}), {}, source.get_token()), Stopped);
}

TEST(NetworkTally, AgreesWithCountingAfresh) {
    // Large enough that not every link is ranked.
    const Study study = test::denseNationalStudy(160);
    const MapScene scene = sceneOf(study);
    const Problem& problem = scene.data().problem;
    ASSERT_FALSE(scene.data().allLinksRanked);

    NetworkTally tally(scene);
    std::mt19937 random(1);
    for (int round = 0; round < 20; ++round) {
        std::vector<int> sites;
        for (int site = 0; site < 160; ++site) {
            if (random() % 40 < static_cast<unsigned>(round % 2 ? round : 3)) sites.push_back(site);
        }
        tally.setNetwork(sites);
        std::vector<Amount> links;
        for (const int site : sites) {
            Amount adds = 0;
            for (const int other : sites) {
                const Amount link = site == other ? 0 : problem.linkBenefit(site, other);
                adds += link;
                if (link != 0 && site < other) links.push_back(link);
            }
            EXPECT_EQ(tally.adds(site), adds + problem.site(site).benefit);
        }
        EXPECT_EQ(tally.servedLinkCount(), std::ssize(links));
        std::ranges::sort(links, std::greater{});
        links.resize(std::min<std::size_t>(links.size(), 100));
        std::vector<Amount> strongest;
        for (const Problem::Link& link : tally.strongestLinks(100)) strongest.push_back(link.benefit);
        EXPECT_EQ(strongest, links);
    }
}

TEST(Crowd, NeverSeesAPointThatIsNotThereNorMissesOneWellInside) {
    std::mt19937 random(1);
    const auto anywhere = [&] { return QPointF(random() % 3300 / 10.0, random() % 2300 / 10.0); };
    const QRectF area(7.5, 3, 301, 203);
    Crowd crowd(area);
    std::vector<QPointF> points(300);
    for (QPointF& point : points) crowd.add(point = anywhere());
    int crowded = 0;
    for (int trial = 0; trial < 5000; ++trial) {
        const QRectF box(anywhere(), QSizeF(1 + random() % 50, 1 + random() % 20));
        const auto holdsAny = [&](const QRectF& part) {
            return part.isValid() &&
                   std::ranges::any_of(points, [&](QPointF point) { return part.contains(point); });
        };
        const bool found = crowd.surelyHasAnyIn(box);
        crowded += found;
        EXPECT_TRUE(found ? holdsAny(box)
                          : !area.contains(box) || !holdsAny(box.adjusted(4.1, 4.1, -4.1, -4.1)));
    }
    EXPECT_GT(crowded, 500);
}

}  // namespace
}  // namespace waypost::ui
