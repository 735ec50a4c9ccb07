#include "ui/map/map_painter.h"

#include "tests/support/generators.h"
#include "tests/ui/map/scenes.h"
#include "ui/map/map_panels.h"
#include "ui/map/scene_data.h"

#include <QPainter>

#include <gmock/gmock.h>

#include <numeric>
#include <random>
#include <set>

namespace waypost::ui {
namespace {

using testing::Contains;
using Kind = Mark::Kind;

struct Painted {
    QImage image{900, 500, QImage::Format_RGB32};
    Viewport viewport;
    MapDrawing drawing;

    Painted(const Study& study, MapContent content, const MapStyle& style = {}, int selected = -1) {
        MapPainter map(sceneOf(study));
        map.state().setStyle(style);
        map.state().setSelection({selected}, selected);
        map.setContent(std::move(content));
        viewport = MapPainter::viewportFor(map.scene().data().frame, image.size(), QFont());
        QPainter painter(&image);
        drawing = map.paintVectors(painter, viewport, Theme::print(), QFont());
        projection = map.scene().data().geometry->projection;
    }

    [[nodiscard]] std::map<int, Kind> kinds() const {
        std::map<int, Kind> result;
        for (const MapDrawing::PlacedMark& each : drawing.marks) result[each.site] = each.mark.kind;
        return result;
    }

    [[nodiscard]] QColor colourAt(Position position) const {
        return image.pixelColor(viewport.toPixel(projection->project(position)).toPoint());
    }

    std::optional<Projection> projection;
};

const std::vector<std::pair<std::string, Position>> usCities{{"New York", {-74, 40.7}},
                                                             {"Los Angeles", {-118.2, 34}},
                                                             {"Seattle", {-122.3, 47.6}},
                                                             {"Miami", {-80.2, 25.8}}};

TEST(MapPainter, DrawsLandAndWaterWhereTheyAre) {
    const Theme theme = Theme::print();
    const Painted us(studyAt(usCities), {});
    EXPECT_EQ(us.colourAt({-98.5, 38.5}), theme.land);
    EXPECT_EQ(us.colourAt({-90, 27}), theme.water);
    EXPECT_EQ(us.colourAt({-72, 32}), theme.water);
    EXPECT_EQ(us.colourAt({-87, 43}), theme.water) << "Lake Michigan";

    // So close that no coast is in view.
    const Painted alps(studyAt({{"Zürich", {8.5, 47.4}}, {"Bern", {7.4, 46.9}}}), {});
    EXPECT_EQ(alps.colourAt({8, 47.1}), theme.land);

    const Painted south(
        studyAt({{"Perth", {115.9, -32}}, {"Auckland", {174.8, -36.9}}, {"Cairns", {145.8, -17}}}), {});
    EXPECT_EQ(south.colourAt({134, -25}), theme.land);
    EXPECT_EQ(south.colourAt({162, -33}), theme.water);
}

TEST(MapPainter, ProvincesRiversAndTownsComeWithTheZoom) {
    const MapScene scene = sceneOf(studyAt({{"West", {29, 39}}, {"East", {41, 39}}}));
    const MapGeometry& geometry = *scene.data().geometry;
    const auto passesNear = [&](Basemap::Part part, Position position, double widthKm) {
        const QPointF point = geometry.projection->project(position);
        const double half = widthKm / 2 / geometry.projection->kmPerUnit(point);
        const Viewport viewport({point - QPointF(half, half), point + QPointF(half, half)}, {500, 500}, {});
        for (const QPolygonF& outline : geometry.basemap->inView(part, viewport, 2)) {
            for (qsizetype end = 1; end < outline.size(); ++end) {
                if (distanceBetween(QLineF(outline[end - 1], outline[end]), {250, 250}) < 15) return true;
            }
        }
        return false;
    };
    const Position euphratesAtBirecik{37.98, 37.03};
    const Position betweenAnkaraAndKonya{32.6, 39.1};
    EXPECT_TRUE(passesNear(Basemap::Part::Rivers, euphratesAtBirecik, 300));
    EXPECT_FALSE(passesNear(Basemap::Part::Rivers, euphratesAtBirecik, 9000));
    EXPECT_TRUE(passesNear(Basemap::Part::Provinces, betweenAnkaraAndKonya, 600));
    EXPECT_FALSE(passesNear(Basemap::Part::Provinces, betweenAnkaraAndKonya, 9000));

    const Study study = studyAt({{"West", {29, 39}}, {"East", {41, 39}}, {"Adana", {35.33, 37}}});
    const QStringList towns = Painted(study, {{0, 2}}).drawing.townLabels;
    EXPECT_THAT(towns, testing::AllOf(Contains("Ankara"), testing::Not(Contains("Adana"))));
    EXPECT_THAT(Painted(study, {}, {.showsTowns = false}).drawing.townLabels, testing::IsEmpty());
}

TEST(MapPainter, LeavesOutRiversAndProvincesAmongStreets) {
    const auto colourCount = [](double degreesAcross) {
        const Position thames{-0.12, 51.48};
        const Painted map(studyAt({{"A", {thames.x - degreesAcross / 2, thames.y}},
                                   {"B", {thames.x + degreesAcross / 2, thames.y}}}),
                          {}, {.showsTowns = false});
        std::set<QRgb> colours;
        for (int y = 0; y < 400; ++y) colours.insert(map.image.pixel(450, y));
        return colours.size();
    };
    EXPECT_GT(colourCount(1.5), 1);
    EXPECT_EQ(colourCount(0.2), 1);
}

TEST(MapPainter, PutsNoTownsDotInTheRingOfASite) {
    std::vector<std::pair<std::string, Position>> sites{{"West", {29, 39}}, {"East", {41, 39}}};
    const Painted bare(studyAt(sites), {});
    ASSERT_THAT(bare.drawing.townLabels, Contains("Ankara"));
    EXPECT_EQ(std::ssize(bare.drawing.townDots), bare.drawing.townLabels.size());

    // So many that none is named, which leaves the town its name.
    const Position ankara{32.854, 39.92};
    for (int site = 0; site < 200; ++site) sites.emplace_back("Depot " + std::to_string(site), ankara);
    const Painted crowded(studyAt(sites), {});
    ASSERT_THAT(crowded.drawing.townLabels, Contains("Ankara"));
    EXPECT_EQ(std::ssize(crowded.drawing.townDots), crowded.drawing.townLabels.size() - 1);
}

TEST(Outlines, KeepTheirShapeAtEveryScaleWithFewPoints) {
    std::mt19937 random(1);
    std::normal_distribution step(0.0, 1.0);
    std::vector<Position> walk{{0, 0}};
    for (int point = 0; point < 5000; ++point)
        walk.push_back({walk.back().x + step(random), walk.back().y + step(random)});
    Outlines outlines;
    outlines.add(sizePoints(walk, Coordinates::Planar));
    for (const double half : {2000.0, 400.0}) {
        const Viewport viewport({-half, -half, 2 * half, 2 * half}, {400, 400}, {});
        const QPolygonF drawn = outlines.inView(viewport, 4).at(0);
        EXPECT_LT(drawn.size(), 1500);
        for (std::size_t point = 0; point < walk.size(); point += 25) {
            double nearest = 1e9;
            for (qsizetype end = 1; end < drawn.size(); ++end) {
                nearest =
                    std::min(nearest, distanceBetween(QLineF(drawn[end - 1], drawn[end]),
                                                      viewport.toPixel({walk[point].x, -walk[point].y})));
            }
            EXPECT_LE(nearest, 1.001);
        }
    }
}

TEST(MapPainter, LinksGoTheShortWayRound) {
    const Study study = studyAt({{"Los Angeles", {-118, 34}},
                                 {"Shanghai", {121, 31}},
                                 {"Rotterdam", {4, 52}},
                                 {"Santos", {-46, -24}},
                                 {"Dubai", {55, 25}}});
    const Painted painted(study, {{0, 1}});
    ASSERT_EQ(painted.drawing.links.size(), 2);
    for (const QLineF& part : painted.drawing.links) EXPECT_LT(part.length(), 300);
}

TEST(MapPainter, EachStateHasItsOwnShape) {
    Study study = studyAt(usCities);
    study.sites[1].status = Status::Required;
    study.sites[3].status = Status::Excluded;
    const Painted plan(study, {{0, 1}});
    EXPECT_EQ(plan.kinds(),
              (std::map<int, Kind>{{0, Kind::Equipped}, {1, Kind::Required}, {3, Kind::Excluded}}));
    EXPECT_THAT(plan.drawing.legend, Contains("Required"));

    const Painted left(studyAt(usCities), {{0, 1}, MapComparison{MapSide::Left, {0, 2}}});
    EXPECT_EQ(left.kinds(),
              (std::map<int, Kind>{{0, Kind::Equipped}, {1, Kind::OnlyLeft}, {2, Kind::MissingRight}}));

    const Painted shares(studyAt(usCities),
                         {{0}, {}, {{Standing::Core, 1}, {Standing::Marginal, 0.4}, {}, {}}});
    EXPECT_EQ(shares.kinds(), (std::map<int, Kind>{{0, Kind::Equipped}, {1, Kind::Marginal}}));
}

TEST(MapPainter, LabelsNeverOverlapAndTheLegendCountsTheLinks) {
    for (const unsigned seed : {1U, 2U, 3U}) {
        const Study study = test::denseNationalStudy(120, seed);
        std::vector<int> all(120);
        std::iota(all.begin(), all.end(), 0);
        const Painted painted(study, {all});
        const auto& labels = painted.drawing.labels;
        ASSERT_GT(labels.size(), 10);
        for (std::size_t a = 0; a < labels.size(); ++a) {
            EXPECT_TRUE(painted.viewport.rect().contains(labels[a].box));
            for (std::size_t b = 0; b < a; ++b) EXPECT_FALSE(labels[a].box.intersects(labels[b].box));
        }
        const qint64 served = static_cast<qint64>(makeProblem(study, {}).linkCount());
        EXPECT_THAT(painted.drawing.legend, Contains(QString("Strongest 150 of %L1 links").arg(served)));
    }
}

std::vector<int> firstSites(int count) {
    std::vector<int> sites(count);
    std::iota(sites.begin(), sites.end(), 0);
    return sites;
}

TEST(MapPainter, ALabelIsNearestItsOwnSiteOrHasALeader) {
    int beside = 0;
    int onLeaders = 0;
    for (const int size : {15, 60, 200}) {
        const Painted painted(test::denseNationalStudy(200, size), {firstSites(size)}, {}, size / 2);
        for (const MapDrawing::PlacedLabel& label : painted.drawing.labels) {
            const auto& marks = painted.drawing.marks;
            const auto own = std::ranges::find(marks, label.site, &MapDrawing::PlacedMark::site);
            if (own == marks.end()) continue;
            ++(label.hasLeader ? onLeaders : beside);
            if (label.hasLeader) continue;
            for (const MapDrawing::PlacedMark& other : marks) {
                if (other.site == label.site) continue;
                EXPECT_LT(distanceBetween(label.box, own->centre), distanceBetween(label.box, other.centre));
            }
        }
    }
    EXPECT_GT(beside, 20);
    EXPECT_GT(onLeaders, 0);
}

TEST(MapPainter, ASelectedSiteLightsItsLinksAndThePlannerChoosesHowManyOthersShow) {
    const Painted lit(studyAt(usCities), {{0, 1, 2}}, {.linkCount = 2}, 2);
    EXPECT_EQ(lit.drawing.links.size(), 2);
    ASSERT_EQ(lit.drawing.litLinks.size(), 3);
    for (const QLineF& link : lit.drawing.litLinks) {
        EXPECT_EQ(link.p1(), lit.viewport.toPixel(lit.projection->project(usCities[2].second)));
    }
    EXPECT_THAT(lit.drawing.legend,
                testing::IsSupersetOf({"Its main links", "Its links not served", "Strongest 2 of 3 links"}));
    EXPECT_THAT(Painted(studyAt(usCities), {{0, 1, 2}}, {.linkCount = 0}).drawing.links, testing::IsEmpty());
}

TEST(SiteColouring, SortsTextsAsPeopleDoAndFindsEachSitesPeriod) {
    Study study = studyAt(usCities);
    study.sites[0].attributes["Zone"] = "Zone 10";
    study.sites[1].attributes["Zone"] = "Zone 2";
    study.sites[3].attributes["Zone"] = "Zone 10";
    const SiteColouring zones = colourByAttribute(study, "Zone");
    EXPECT_EQ(zones.classes, QStringList({"Zone 2", "Zone 10"}));
    EXPECT_EQ(zones.classOf, (std::vector{1, 0, -1, 1}));

    const QStringList years{"2027", "2028", "2029"};
    const SiteColouring openings = colourByPeriod(4, years, std::vector<std::vector<int>>{{2}, {2}, {0, 2}});
    EXPECT_EQ(openings.classOf, (std::vector{2, -1, 0, -1}));
    const SiteColouring closings =
        colourByPeriod(4, years, std::vector<std::vector<int>>{{0, 1, 2}, {0, 2}, {2}});
    EXPECT_EQ(closings.title, "Closes in");
    EXPECT_EQ(closings.classes.at(closings.classAt(1)), "2028");
    EXPECT_EQ(closings.classes.at(closings.classAt(0)), "2029");
    EXPECT_EQ(closings.classAt(2), -1);
}

TEST(MapPainter, FiftyClassesAllLookDifferentAndTheLegendNamesThem) {
    Study study = test::denseNationalStudy(100);
    study.attributeColumns = {"State"};
    for (int site = 0; site < 100; ++site)
        study.sites[site].attributes["State"] = "S" + std::to_string(site % 50);
    const Painted painted(study, {firstSites(50)}, {.colourColumn = "State"});
    std::set<std::pair<Mark::Shape, QRgb>> looks;
    for (const MapDrawing::PlacedMark& each : painted.drawing.marks)
        looks.emplace(each.mark.shape, each.mark.colour);
    EXPECT_EQ(looks.size(), painted.drawing.marks.size());
    EXPECT_GT(looks.size(), 45);
    EXPECT_EQ(painted.drawing.classKeys.size(), 50);

    for (Site& site : study.sites) site.attributes["State"] = "A district with a long name, " + site.id;
    const Painted crowded(study, {firstSites(3)}, {.colourColumn = "State"});
    const auto left = 100 - std::ssize(crowded.drawing.classKeys);
    EXPECT_THAT(crowded.drawing.legend, Contains(QString("and %1 more").arg(left)));
    EXPECT_LT(crowded.drawing.legendHeight, crowded.image.height() / 3);
}

TEST(MapPainter, PeriodsGrowLighterSoThatTheirOrderShowsInGrey) {
    for (const auto scheme : {SiteColouring::Scheme::Openings, SiteColouring::Scheme::Closings}) {
        const SiteColouring years{.scheme = scheme, .classes = QString("1 2 3 4 5 6 7").split(' ')};
        const auto markOf = [&](int year) {
            return classMark(years, year, Theme::print(), Kind::InClass, 5);
        };
        for (int year = 1; year < 7; ++year) {
            EXPECT_GT(contrastRatio(markOf(year).colour, Qt::black),
                      1.15 * contrastRatio(markOf(year - 1).colour, Qt::black));
            EXPECT_NE(markOf(year).shape, markOf(year - 1).shape);
        }
    }
}

TEST(MapPainter, ACatchmentHoldsItsTownsAndNoOthers) {
    Study study = studyAt({{"Hub", {0, 0}},
                           {"Other hub", {100, 0}},
                           {"North", {5, 10}},
                           {"West", {-10, 0}},
                           {"East", {108, 0}},
                           {"Far", {50, 40}}},
                          Coordinates::Planar);
    study.scenario().assumptions.reach = 15;
    const Painted painted(study, {{0, 1}});
    ASSERT_EQ(painted.drawing.catchments.size(), 2);
    const std::vector serving{0, 1, 0, 0, 1, -1};
    for (int town = 0; town < 6; ++town) {
        const Position at = *study.sites[town].position;
        for (const int site : {0, 1}) {
            EXPECT_EQ(painted.drawing.catchments[site].containsPoint(painted.viewport.toPixel({at.x, -at.y}),
                                                                     Qt::OddEvenFill),
                      serving[town] == site);
        }
    }
    EXPECT_EQ(painted.drawing.links.size(), 1);
    EXPECT_THAT(painted.drawing.legend, testing::IsSupersetOf({"5 reached", "1 left out", "Catchment"}));
}

TEST(CatchmentTally, AgreesWithGatheringAfresh) {
    const MapScene scene = sceneOf(test::denseNationalStudy(40));
    CatchmentTally tally(scene);
    std::mt19937 random(1);
    std::vector<int> serving(40, -1);
    for (int round = 0; round < 30; ++round) {
        for (int moves = 0; moves < 9; ++moves) serving[random() % 40] = static_cast<int>(random() % 7) - 1;
        tally.setServing(serving);
        std::map<std::pair<int, int>, Amount> expected;
        for (int a = 0; a < 40; ++a) {
            for (int b = 0; b < 40; ++b) {
                const Amount benefit = a == b ? 0 : scene.data().problem.linkBenefit(a, b);
                if (serving[a] >= 0 && serving[a] < serving[b] && benefit != 0)
                    expected[{serving[a], serving[b]}] += benefit;
            }
        }
        std::map<std::pair<int, int>, Amount> gathered;
        for (const Problem::Link& link : tally.strongestLinks(100))
            gathered[{link.first, link.second}] = link.benefit;
        EXPECT_EQ(gathered, expected);
        EXPECT_EQ(tally.townCount(2), std::ranges::count(serving, 2));
    }
}

TEST(MapPanels, ShareAFrameAndAScaleAndNameWhatIsNew) {
    const MapPanels panels(sceneOf(studyAt(usCities)),
                           {{"2027", {{0, 1}}}, {"2028", {{0, 1, 2}}}, {"2029", {{0, 1, 2, 3}}}});
    const double height = panels.heightFor(700, 900, QFont());
    EXPECT_LE(height, 900);
    QImage page(700, qCeil(height), QImage::Format_RGB32);
    QPainter painter(&page);
    const std::vector<MapDrawing> maps = panels.paint(painter, page.size(), Theme::print(), QFont());
    ASSERT_EQ(maps.size(), 3);
    EXPECT_EQ(maps[0].marks.front().centre, maps[2].marks.front().centre);
    EXPECT_LT(maps[0].radiusOf(0), maps[2].radiusOf(0));
    ASSERT_EQ(maps[1].labels.size(), 1);
    EXPECT_EQ(maps[1].labels.front().site, 2);
}

TEST(MapPainter, CopesWithOddStudies) {
    Study partial = studyAt(usCities);
    partial.sites[2].position.reset();
    const Painted some(partial, {{-1, 0, 2, 99}});
    EXPECT_EQ(some.drawing.marks.size(), 1);
    EXPECT_THAT(some.drawing.legend, Contains("1 without a position (1 equipped)"));
    EXPECT_THAT(Painted(partial, {{0}}).drawing.legend, Contains("1 without a position"));

    const std::vector<Study> studies{
        studyAt({{"Alone", {10, 50}}}),
        studyAt({{"Pole", {0, 90}}, {"Other pole", {180, -90}}}),
        studyAt({{"Arctic", {0, 89}}, {"Near it", {20, 90}}}),
        studyAt({{"Twin", {3, 3}}, {"Twin", {3, 3}}}, Coordinates::Planar),
        studyAt({{"Tiny", {1e-9, 0}}, {"Units", {3e-9, 0}}}, Coordinates::Planar),
        studyAt({{"No", {}}, {"Positions", {}}}, Coordinates::None)};
    for (const Study& study : studies) {
        const Painted painted(study, {{0}});
        ASSERT_EQ(painted.drawing.marks.size(), 1) << study.sites[0].name;
        EXPECT_TRUE(painted.viewport.rect().contains(painted.drawing.marks[0].centre)) << study.sites[0].name;
    }
}

}  // namespace
}  // namespace waypost::ui
