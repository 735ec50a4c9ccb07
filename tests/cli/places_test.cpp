#include "tests/cli/cli_fixture.h"
#include "tests/geo/gis_tools.h"

namespace waypost::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

class Places : public Cli {
protected:
    static constexpr std::string_view offices =
        "WKT,id,name,cost\n\"POLYGON((7.43 46.94,7.45 46.94,7.45 46.96,7.43 46.96,7.43 "
        "46.94))\",BE,Bern,9\n\"POLYGON((8 47,8.2 47,8.2 47.2,8 47.2,8 "
        "47))\",LU,Küssnacht,4\n";

    /// Inspects, and keeps the answer for the functions below.
    void inspect(const QString& arguments) { answer_ = json("inspect --with-sites " + arguments); }

    [[nodiscard]] QJsonValue site(int index) const { return answer_["site_table"][index]; }
    [[nodiscard]] Position at(int index) const {
        return {site(index)["lon"].toDouble(NAN), site(index)["lat"].toDouble(NAN)};
    }
    [[nodiscard]] std::string warnings() const {
        return answer_["warnings"].toVariant().toStringList().join('\n').toStdString();
    }

    GisFolder gis;

private:
    QJsonValue answer_;
};

TEST_F(Places, GisFilesAreSiteTables) {
    for (const QString name : {"a.shp", "b.shp.zip", "c.gpkg", "d.kml"}) {
        inspect("--sites " + gis.convert(name, offices,
                                         name.endsWith("kml")
                                             ? "-a_srs EPSG:4326"
                                             : "-lco ENCODING=UTF-8 -s_srs EPSG:4326 -t_srs EPSG:2056"));
        EXPECT_EQ(pick(site(1), {"id", "name", "cost"}), R"(["LU","Küssnacht",4])") << name.toStdString();
        EXPECT_THAT(at(0), LiesAt(7.44, 46.95, 1e-4));
        EXPECT_THAT(at(1), LiesAt(8.1, 47.1, 1e-3));
        EXPECT_EQ(warnings(), "");
    }
}

TEST_F(Places, AShapefileWithoutItsSystemStaysPlanarUntilItIsGivenOne) {
    const QString path = gis.convert("a.shp", offices, "-s_srs EPSG:4326 -t_srs EPSG:2056");
    QFile::remove(gis.filePath("a.prj"));
    inspect("--sites " + path);
    EXPECT_NEAR(site(0)["x"].toDouble(), 2.6e6, 1e3);
    EXPECT_THAT(warnings(), HasSubstr(".prj"));
    inspect("--crs 2056 --sites " + path);
    EXPECT_THAT(at(0), LiesAt(7.44, 46.95, 1e-4));
}

TEST_F(Places, GeoJsonIsConvertedUnaskedOnlyFromDegrees) {
    inspect("--sites " +
            gis.convert("a.geojson", "WKT,code\nPOINT(151.21 -33.87),SYD\n", "-a_srs EPSG:7844"));
    EXPECT_THAT(at(0), LiesAt(151.21, -33.87, 1e-4));
    const QString grid = gis.convert("b.geojson", offices, "-s_srs EPSG:4326 -t_srs EPSG:2056");
    inspect("--sites " + grid);
    EXPECT_TRUE(site(0)["lat"].isNull());
    EXPECT_THAT(warnings(), HasSubstr("EPSG:2056"));
    inspect("--crs EPSG:2056 --sites " + grid);
    EXPECT_THAT(at(0), LiesAt(7.44, 46.95, 1e-4));
}

TEST_F(Places, GridColumnsMustFitTheirSystem) {
    folder.write("north.csv", "id,x,y\nA,6651411,500000\nB,6580000,670000\n");
    inspect("--sites north.csv --crs EPSG:3006");
    EXPECT_THAT(at(0), LiesAt(15, 60, 1e-4));
    EXPECT_THAT(warnings(), HasSubstr("x as the northing"));
    expectRefusal("inspect --sites north.csv --crs EPSG:2056", "outside the area of CH1903+");
    expectRefusal("inspect --sites north.csv --crs mars",
                  "north.csv: The coordinate system \"mars\" is not known");

    folder.write("ends.csv",
                 "origin,destination,volume,origin_x,origin_y,destination_x,destination_y\nA,B,1,500000,"
                 "6651411,670000,6580000\n");
    inspect("--flows ends.csv --crs EPSG:3006");
    EXPECT_THAT(at(0), LiesAt(15, 60, 1e-4));
}

TEST_F(Places, LocateKeepsGivenPositionsAndNamesWhatItLeaves) {
    folder.write("towns.csv",
                 "name,lat,lon\nBoston,1.5,2.5\nDenver,,\nSeattle,,\nAtlanta,,\nSpringfield,,\nQwzxv,,\n");
    inspect("--sites towns.csv");
    EXPECT_TRUE(site(1)["lat"].isNull());
    static_cast<void>(text("create --sites towns.csv -o towns.waypost"));
    for (const char* input : {"--sites towns.csv", "towns.waypost"}) {
        inspect(input + QString(" --locate"));
        EXPECT_EQ(pick(site(0), {"lat", "located"}), "[1.5,false]");
        EXPECT_TRUE(site(1)["located"].toBool());
        EXPECT_THAT(at(1), LiesAt(-104.98, 39.74, 0.1));
        EXPECT_TRUE(site(4)["lat"].isNull());
        EXPECT_THAT(warnings(), AllOf(HasSubstr("\"Springfield\" (perhaps"), HasSubstr("known for \"Qwzxv\""),
                                      Not(HasSubstr("Boston"))));
    }
    expectRefusal("inspect --locate --sites sites.csv", "planar");
    expectRefusal("inspect --locate-as rivers --sites towns.csv", "us-zip-codes");
}

TEST_F(Places, LocateGoesByTheHeadingsOfAFlowList) {
    folder.write("zips.csv", "origin_zip,destination_zip,volume\n02134,90210,5\n");
    inspect("--flows zips.csv --locate");
    EXPECT_THAT(at(0), LiesAt(-71.13, 42.35, 0.1));
}

TEST_F(Places, PostcodesComeFromAReferenceTable) {
    folder.write("post.csv", "origin,destination,volume\n3011,8001,5\n");
    folder.write("CH.txt",
                 "CH\t3011\tBern\tKanton Bern\tBE\t\t\t\t\t46.95\t7.45\t4\nCH\t8001\tZürich\tKanton "
                 "Zürich\tZH\t\t\t\t\t47.37\t8.54\t4\n");
    folder.write("own.csv",
                 "Ort;PLZ;Breite;Länge\nBern;3011;46,9;7,4\nMatte;3011;47,0;7,5\nZürich;8001;47,37;8,54\n");
    for (const char* reference : {"CH.txt", "own.csv"}) {
        inspect(QString("--flows post.csv --locate-from ") + reference);
        EXPECT_THAT(at(0), LiesAt(7.45, 46.95, 1e-9)) << reference;
        EXPECT_THAT(at(1), LiesAt(8.54, 47.37, 1e-9)) << reference;
    }
    expectRefusal("inspect --flows flows.csv --locate-from CH.txt", "CH.txt: None of its codes");
    expectRefusal("inspect --flows post.csv --locate-from gone.txt", "gone.txt");
}

TEST_F(Places, AGeoPackageHoldsTheSitesAndTheServedLinks) {
    folder.write("far.csv", "id,lat,lon,Island\nA,-18,178,Viti Levu\nB,-14,-172,Upolu\nC,,,\nD,-21,-175,\n");
    const QString path = gis.filePath("plan.gpkg");
    static_cast<void>(text("export --sites far.csv --flows flows.csv --k 3 -o " + path));
    EXPECT_THAT(gis.run("ogrinfo plan.gpkg links"),
                AllOf(HasSubstr("Feature Count: 3"),
                      HasSubstr("MULTILINESTRING ((178 -18,180.0 -17.2),(-180 -17.2,-172 -14))")));
    EXPECT_THAT(gis.run("ogrinfo plan.gpkg sites"),
                AllOf(HasSubstr("Feature Count: 4"), HasSubstr("equipped (Integer(Boolean)) = 1"),
                      HasSubstr("ID[\"EPSG\",4326]")));
    inspect("--sites " + path);
    EXPECT_EQ(pick(site(1), {"id", "lat", "lon"}), R"(["B",-14,-172])");
    expectRefusal("export --flows flows.csv --k 2 -o none.gpkg", "needs positions");
}

TEST_F(Places, GdalIsLoadedOnlyForAFileThatNeedsIt) {
    const auto librariesFor = [&](const QString& sites) {
        return runProgram("env", {"LD_DEBUG=files", WAYPOST_CLI, "inspect", "--sites", sites, "--locate"},
                          folder.path())
            .errors;
    };
    EXPECT_THAT(librariesFor(gis.convert("a.geojson", offices)), Not(HasSubstr("libgdal")));
    EXPECT_THAT(librariesFor(gis.convert("a.gpkg", offices)), HasSubstr("libgdal"));
}

}  // namespace
}  // namespace waypost::test
