#include "geo/backdrop.h"

#include "tests/geo/gis_tools.h"

namespace waypost::geo {
namespace {

using test::inputErrorOf;
using testing::ElementsAre;
using testing::HasSubstr;

constexpr std::uint32_t opaqueRed = 0xFFFF0000;
constexpr std::uint32_t opaqueBlue = 0xFF0000FF;

/// A picture from 8 to 10 degrees east and 46 to 48 north, red above and blue below.
class BackdropTest : public testing::Test {
protected:
    BackdropTest() {
        constexpr int side = 256;
        std::string picture = "P6 256 256 255\n";
        for (int pixel = 0; pixel < side * side; ++pixel)
            picture.append(pixel < side * side / 2 ? "\xFF\0\0" : "\0\0\xFF", 3);
        folder.write("a.ppm", picture);
        folder.run(
            "gdal_translate -a_srs EPSG:4326 -a_ullr 8 48 10 46 -mo TIFFTAG_COPYRIGHT=Survey a.ppm a.tif");
    }

    /// Four pixels: outside to the west, and inside.
    std::vector<std::uint32_t> cornersOf(const QString& name,
                                         Backdrop::Rows rows = Backdrop::Rows::Degrees) const {
        const std::vector<std::uint32_t> pixels =
            Backdrop(folder.filePath(name)).render({6, 46, 10, 48}, 40, 20, rows);
        return {pixels.at(5 * 40 + 5), pixels.at(5 * 40 + 30), pixels.at(15 * 40 + 5),
                pixels.at(15 * 40 + 30)};
    }

    test::GisFolder folder;
};

TEST_F(BackdropTest, ShowsTheSameGroundInEverySystemAndFormat) {
    folder.run("gdalwarp -t_srs EPSG:2056 -dstalpha -co BIGTIFF=YES -co ENDIANNESS=BIG a.tif grid.tif");
    folder.run("gdal_translate a.tif tiles.mbtiles");
    folder.run("gdaladdo tiles.mbtiles 2 4");
    for (const char* name : {"a.tif", "grid.tif", "tiles.mbtiles"}) {
        EXPECT_TRUE(isBackdropFile(folder.filePath(name)));
        EXPECT_THAT(cornersOf(name), ElementsAre(0, opaqueRed, 0, opaqueBlue)) << name;
        EXPECT_THAT(cornersOf(name, Backdrop::Rows::Mercator), ElementsAre(0, opaqueRed, 0, opaqueBlue))
            << name;
        EXPECT_NEAR(Backdrop(folder.filePath(name)).extent().east, 10, 0.2) << name;
    }
    EXPECT_EQ(Backdrop(folder.filePath("a.tif")).attribution(), "Survey");
}

TEST_F(BackdropTest, StretchesOneBandOfNumbersFromBlackToWhite) {
    folder.run("gdal_translate -b 1 -ot Float32 -scale 0 255 400 3000 a.tif heights.tif");
    EXPECT_THAT(cornersOf("heights.tif"), ElementsAre(0, 0xFFFFFFFF, 0, 0xFF000000));
}

TEST_F(BackdropTest, RefusesAPictureThatIsNowhereOrNamesAnotherFile) {
    const auto refusalOf = [&](const QString& name) {
        return inputErrorOf([&] { return Backdrop(folder.filePath(name)).extent(); });
    };
    folder.run("gdal_translate a.ppm nowhere.tif");
    EXPECT_THAT(refusalOf("nowhere.tif"), HasSubstr("where on Earth"));
    folder.run("gdal_translate -of VRT a.tif virtual.tif");
    EXPECT_THAT(refusalOf("virtual.tif"), HasSubstr("neither"));
    EXPECT_THAT(refusalOf("gone.tif"), HasSubstr("no such file"));

    // Each replaces some of the file's text with as much.
    const auto rewritten = [&](const std::string& from, std::string to) {
        std::string bytes = test::contentsOf(folder.filePath("b.tif"));
        to.resize(from.size(), ' ');
        folder.write("c.tif", bytes.replace(bytes.find(from), from.size(), to));
        return refusalOf("c.tif");
    };
    folder.run("gdal_translate -mo " + QString(50, u'X') + "=a.tif a.tif b.tif");
    EXPECT_THAT(rewritten('"' + std::string(50, 'X') + '"', R"("OVERVIEW_FILE" domain="OVERVIEWS")"),
                HasSubstr("another file"));
    EXPECT_THAT(rewritten("WGS 84|", "init=/a"), HasSubstr("another file"));
}

}  // namespace
}  // namespace waypost::geo
