#include "ui/map/map_painter.h"

#include "tests/support/generators.h"
#include "tests/ui/map/scenes.h"
#include "ui/map/scene_data.h"

#include <QPainter>

#include <gmock/gmock.h>

#include <numeric>

namespace waypost::ui {
namespace {

using testing::Contains;
using Kind = Mark::Kind;

struct Painted {
    QImage image{900, 500, QImage::Format_RGB32};
    Viewport viewport;
    MapPainter::Drawing drawing;

    Painted(const Study& study, MapContent content) {
        MapPainter map(sceneOf(study));
        map.setContent(std::move(content));
        viewport = MapPainter::viewportFor(map.scene().data().frame, image.size(), QFont());
        QPainter painter(&image);
        drawing = map.paintVectors(painter, viewport, Theme::print(), QFont());
        projection = map.scene().data().geometry->projection;
    }

    [[nodiscard]] std::map<int, Kind> kinds() const {
        std::map<int, Kind> result;
        for (const MapPainter::PlacedMark& each : drawing.marks) result[each.site] = each.mark.kind;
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

TEST(MapPainter, CopesWithOddStudies) {
    Study partial = studyAt(usCities);
    partial.sites[2].position.reset();
    const Painted some(partial, {{-1, 0, 2, 99}});
    EXPECT_EQ(some.drawing.marks.size(), 1);
    EXPECT_THAT(some.drawing.legend, Contains("1 without a position"));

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
