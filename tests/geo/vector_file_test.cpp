#include "geo/vector_file.h"

#include "geo/geopackage_writer.h"
#include "geo/shapes.h"
#include "tests/geo/gis_tools.h"

namespace waypost::geo {
namespace {

using test::GisFolder;
using test::inputErrorOf;
using test::LiesAt;
using testing::ElementsAre;
using testing::HasSubstr;

constexpr std::string_view district =
    "WKT,name\n\"POLYGON((7 46,8 46,8 47,7 47,7 46),(7.2 46.2,7.2 46.4,7.4 46.4,7.2 46.2))\",Thun\n";
const QString toSwissGrid = "-s_srs EPSG:4326 -t_srs EPSG:2056";

std::vector<Feature> featuresIn(VectorFile& file, std::size_t layer = 0) {
    std::vector<Feature> features;
    const std::unique_ptr<FeatureReader> reader = file.read(layer);
    for (Feature feature; reader->next(feature);) features.push_back(feature);
    return features;
}

TEST(Shapes, ComeInDegreesFromEveryFormat) {
    const GisFolder folder;
    for (const char* name : {"a.shp", "b.shp.zip", "c.gpkg", "d.kml", "e.kmz", "f.geojson"}) {
        const bool isKml = QString(name).contains("km");
        const Shapes shapes =
            readShapes(folder.convert(name, district, isKml ? "-f LIBKML -a_srs EPSG:4326" : toSwissGrid));
        ASSERT_EQ(shapes.polygons.size(), 1U) << name;
        ASSERT_EQ(shapes.polygons[0].size(), 2U) << name;
        EXPECT_THAT(shapes.polygons[0][0][0], LiesAt(7, 46, 1e-6)) << name;
        EXPECT_EQ(shapes.coordinates, Coordinates::Geographic);
    }
}

TEST(Shapes, ArePlanarWithoutASystemUnlessTheyCouldBeDegrees) {
    const GisFolder folder;
    EXPECT_EQ(readShapes(folder.convert("a.shp", district, "")).coordinates, Coordinates::Geographic);
    const Shapes road = readShapes(folder.convert("b.gpkg", "WKT,n\n\"LINESTRING(0 0,900 400)\",1\n", ""));
    EXPECT_EQ(road.coordinates, Coordinates::Planar);
    EXPECT_THAT(road.lines, ElementsAre(Outline{{0, 0}, {900, 400}}));
}

TEST(Shapes, AreChosenByLayer) {
    const GisFolder folder;
    folder.convert("a.gpkg", district, "-nln districts");
    const QString path =
        folder.convert("a.gpkg", "WKT,n\n\"CIRCULARSTRING(0 0,1 1,2 0)\",1\n", "-update -nln roads");
    EXPECT_THAT(shapeLayersOf(path), ElementsAre("districts", "roads"));
    EXPECT_GT(readShapes(path, "roads").lines.at(0).size(), 10U);
    EXPECT_THAT(inputErrorOf([&] { return readShapes(path, "rivers"); }), HasSubstr("no layer \"rivers\""));
}

TEST(VectorFile, ReadsAShapefilesTextWithOrWithoutItsCodePage) {
    const GisFolder folder;
    const auto nameAfter = [&](const QString& stem, const QString& encoding, bool keepsCodePage,
                               TextOptions text) {
        const QString path =
            folder.convert(stem + ".shp", "WKT,name\nPOINT(19 52),Łódź\n", "-lco ENCODING=" + encoding);
        if (!keepsCodePage) QFile::remove(folder.filePath(stem + ".cpg"));
        VectorFile file(path, std::move(text));
        return std::get<std::string>(featuresIn(file).at(0).values.at(0));
    };
    EXPECT_EQ(nameAfter("a", "CP1250", true, {}), "Łódź");
    EXPECT_EQ(nameAfter("b", "UTF-8", false, {}), "Łódź");
    EXPECT_EQ(nameAfter("c", "CP1250", false, {.guess = [](std::string_view) { return "windows-1250"; }}),
              "Łódź");
}

TEST(VectorFile, JoinsTheFoldersOfKmlAndFollowsNoLink) {
    const GisFolder folder;
    const auto placemark = [](const std::string& name) {
        return "<Placemark><name>" + name +
               "</name><Point><coordinates>4,45</coordinates></Point></Placemark>";
    };
    const auto document = [](const std::string& body) {
        return R"(<kml xmlns="http://www.opengis.net/kml/2.2"><Document>)" + body + "</Document></kml>";
    };
    const std::string other = folder.write("other.kml", document(placemark("Hidden"))).toStdString();
    VectorFile file(folder.write(
        "a.kml", document("<Folder><name>North</name>" + placemark("Lille") +
                          "</Folder><Folder><name>South</name>" + placemark("Nice") +
                          "</Folder><NetworkLink><Link><href>" + other + "</href></Link></NetworkLink>")));
    EXPECT_THAT(file.read(0)->fields(), ElementsAre("Name", "description", "folder"));
    const std::vector<Feature> features = featuresIn(file);
    ASSERT_EQ(features.size(), 2U);
    EXPECT_EQ(features[1].values, (std::vector<FieldValue>{"Nice", {}, "South"}));
}

TEST(VectorFile, RefusesWhatWouldOpenAnotherFile) {
    const GisFolder folder;
    const QString shapefile = folder.convert("a.shp", district);
    const QString virtualFile = folder.write(
        "b.shp", R"(<OGRVRTDataSource><OGRVRTLayer name="a"><SrcDataSource>)" + shapefile.toStdString() +
                     "</SrcDataSource></OGRVRTLayer></OGRVRTDataSource>");
    EXPECT_THAT(inputErrorOf([&] { return readShapes(virtualFile); }), HasSubstr("not a shapefile"));
    const QString packed = "/vsizip/" + folder.convert("c.shp.zip", district);
    EXPECT_THAT(inputErrorOf([&] { return readShapes(packed); }), HasSubstr("no such file"));

    const std::string system = test::systemThatReads(folder.write("other", "<a> +ellps=GRS80 <>"));
    folder.write("a.prj", system);
    EXPECT_THAT(inputErrorOf([&] { return readShapes(shapefile); }), HasSubstr("another file"));
    const QString package = folder.convert("d.gpkg", district);
    folder.write("edit.sql",
                 "UPDATE gpkg_spatial_ref_sys SET organization = 'x', definition = '" + system + "'");
    folder.run("ogrinfo d.gpkg -sql @edit.sql");
    EXPECT_THAT(inputErrorOf([&] { return readShapes(package); }), HasSubstr("another file"));
}

TEST(VectorFile, SaysThatAFileIsCutShort) {
    const GisFolder folder;
    for (const char* name : {"a.shp", "b.gpkg", "c.kml"}) {
        const QString path = folder.convert(name, district);
        QFile::resize(path, QFile(path).size() * 2 / 3);
        EXPECT_THAT(inputErrorOf([&] { return readShapes(path); }), HasSubstr("damaged")) << name;
    }
}

TEST(GeoPackageWriter, WritesWhatIsReadBack) {
    using Type = GeoPackageWriter::Type;
    const std::vector<GeoPackageWriter::Field> fields{
        {"site"}, {"SITE", Type::Whole}, {"fid", Type::Number}, {"open", Type::YesNo}};
    const std::vector<FieldValue> values{"007", std::int64_t{3}, 0.1, true};
    for (const Coordinates coordinates : {Coordinates::Geographic, Coordinates::Planar}) {
        GeoPackageWriter writer(coordinates);
        writer.startLayer("sites", GeoPackageWriter::Shape::Point, fields);
        writer.add({values, {.points = {{8.5, 47.25}}}});
        writer.add({});
        VectorFile file(writer.finish());
        EXPECT_THAT(file.read(0)->fields(), ElementsAre("site", "SITE_2", "fid_2", "open"));
        EXPECT_EQ(file.read(0)->coordinateSystem(), coordinates == Coordinates::Planar ? "" : "EPSG:4326");
        const std::vector<Feature> features = featuresIn(file);
        ASSERT_EQ(features.size(), 2U);
        EXPECT_EQ(features[0].values, values);
        EXPECT_EQ(features[0].geometry.points, (Outline{{8.5, 47.25}}));
        EXPECT_TRUE(features[1].geometry.empty());
    }
}

}  // namespace
}  // namespace waypost::geo
