#include "geo/coordinate_system.h"

#include "tests/geo/gis_tools.h"

namespace waypost::geo {
namespace {

using test::inputErrorOf;
using test::LiesAt;
using testing::HasSubstr;

Position inDegrees(Position position, std::string_view system) {
    convertToDegrees({&position, 1}, coordinateSystemOf(system));
    return position;
}

TEST(CoordinateSystem, IsKnownByEverySpellingOfItsCodeAndByName) {
    for (const char* text : {"EPSG:2056", " epsg 2056", "2056", "urn:ogc:def:crs:EPSG::2056",
                             "urn:ogc:def:crs:EPSG:6.6:2056", "ch1903+ / lv95"}) {
        EXPECT_EQ(coordinateSystemOf(text).title(), "CH1903+ / LV95 (EPSG:2056)") << text;
    }
}

TEST(CoordinateSystem, IsSearchedByCodeNameOrArea) {
    EXPECT_EQ(searchCoordinateSystems("2056", 5).at(0).code, "EPSG:2056");
    EXPECT_EQ(searchCoordinateSystems("grid british national", 5).at(0).code, "EPSG:27700");
    EXPECT_EQ(searchCoordinateSystems("switzerland", 5).at(0).code, "EPSG:2056");
}

TEST(CoordinateSystem, TakesTheEastingFirstWhateverOrderItsAxesHave) {
    // The Swiss grid's origin is the old observatory of Bern. Sweden's grid lists the northing first.
    EXPECT_THAT(inDegrees({2'600'000, 1'200'000}, "EPSG:2056"), LiesAt(7.43863, 46.95108, 1e-4));
    EXPECT_THAT(inDegrees({500'000, 6'651'411}, "EPSG:3006"), LiesAt(15, 60, 1e-4));
    EXPECT_THAT(inDegrees({500'000, 0}, "+proj=utm +zone=31 +datum=WGS84"), LiesAt(3, 0, 1e-9));
}

TEST(CoordinateSystem, ConvertsAnglesOfOtherUnitsAndMeridians) {
    EXPECT_TRUE(coordinateSystemOf("EPSG:4807").geographic);
    EXPECT_THAT(inDegrees({0, 54}, "EPSG:4807"), LiesAt(2.337, 48.6, 2e-3));
}

TEST(CoordinateSystem, MarksAPositionThatIsNotOnTheGlobe) {
    EXPECT_TRUE(std::isnan(inDegrees({1e12, 1e12}, "EPSG:32631").x));
}

TEST(CoordinateSystem, KnowsItsAreaAcrossTheDateLine) {
    const CoordinateSystem fiji = coordinateSystemOf("EPSG:3460");
    EXPECT_TRUE(fiji.covers({178.4, -18.1}));
    EXPECT_TRUE(fiji.covers({-179, -17}));
    EXPECT_FALSE(fiji.covers({0, -17}));
}

TEST(CoordinateSystem, RefusesWhatIsNoMapSystem) {
    EXPECT_THAT(inputErrorOf([] { return coordinateSystemOf("EPSG:99999"); }), HasSubstr("is not known"));
    EXPECT_THAT(inputErrorOf([] { return coordinateSystemOf("EPSG:5701"); }),
                HasSubstr("does not give positions"));
}

TEST(CoordinateSystem, NeverReadsAFile) {
    const test::Folder folder;
    const QString path = folder.write("grid.prj", "+proj=utm +zone=31 +datum=WGS84");
    EXPECT_THAT(inputErrorOf([&] { return coordinateSystemOf(path.toStdString()); }),
                HasSubstr("is not known"));
    for (const std::string& text :
         {test::systemThatReads(path), "+proj=longlat +nadgrids=" + path.toStdString(),
          std::string("+proj=longlat +nadgrids=a,../b"), std::string("+proj=utm +init = a/b:c")}) {
        EXPECT_THAT(inputErrorOf([&] { return coordinateSystemOf(text); }), HasSubstr("another file"))
            << text;
    }
    EXPECT_NO_THROW(refuseFileReferences("+proj=merc +nadgrids=@null +wktext"));
}

}  // namespace
}  // namespace waypost::geo
