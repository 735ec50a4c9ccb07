#include "io/tables/attempt.h"
#include "io/tables/templates.h"
#include "tests/io/tables/table_fixtures.h"

#include <QFile>
#include <QTemporaryDir>

namespace waypost::io {
namespace {

const std::string smallList = "from,to,volume\nA,B,3\nB,C,4\n";
const std::string smallSites = "id,lat,lon\nA,52.5,13.4\nB,48.1,11.6\nC,50.9,7\n";

std::string collectionOf(const std::string& features, const std::string& more = "") {
    return R"({"type":"FeatureCollection",)" + more + R"("features":[)" + features + "]}";
}

TEST(Gzip, IsUnpackedAcrossItsMembers) {
    EXPECT_EQ(flowsOf(readFlows(gzipped(smallList) + gzipped("C,A,5\n"))), "A>B:3 B>C:4 C>A:5");
}

TEST(Gzip, CutShortIsRefused) {
    const std::string packed = gzipped(smallList);
    EXPECT_THAT(flowsRefusal(packed.substr(0, packed.size() - 6)), HasSubstr("cut short"));
    EXPECT_THAT(flowsRefusal(packed.substr(0, 3)), HasSubstr("cut short"));
}

TEST(Zip, OffersItsTablesAsSheets) {
    const TableRequest archive =
        flowsFile(zipped({{"a.csv", smallSites}, {"b.csv", smallList}, {"readme.pdf", "%PDF"}}));
    const Study study = importTables({archive, archive});
    EXPECT_EQ(flowsOf(study) + warningsOf(study), "A>B:3 B>C:4");
    EXPECT_EQ(study.coordinates, Coordinates::Geographic);
    EXPECT_THAT(flowsRefusal(zipped({{"word/document.xml", "<a/>"}})), HasSubstr("neither"));
}

TEST(Tntp, ReadsTripsAndZonesWithoutAny) {
    const std::string trips =
        "<NUMBER OF ZONES> 3\n<TOTAL OD FLOW> 1301.2\n<END OF METADATA>\n\n~ note; with a semicolon\nOrigin "
        "\t1\n"
        "    1 :      0.0;     2 :    1.200; \nOrigin 2\n 1 : 1300.0;\nOrigin 3\n";
    const Study study = readFlows(trips);
    EXPECT_EQ(flowsOf(study) + warningsOf(study), "1>2:1.2 2>1:1300");
    EXPECT_EQ(idsOf(study), "1 2 3");
    EXPECT_THAT(warningsOf(readFlows(trips.substr(0, trips.find("Origin 2")))),
                HasSubstr("states a total of 1,301.2"));
    EXPECT_THAT(flowsRefusal(trips + "what\n"), HasSubstr("line 11"));
    EXPECT_THAT(flowsRefusal("<NUMBER OF ZONES> 3\n<NUMBER OF LINKS> 5\n"), HasSubstr("road network"));
}

TEST(GeoJson, ReadsPointsAndTheCentresOfPolygons) {
    const Study study = readBoth(
        collectionOf(
            R"({"id":"A","properties":{"name":"Ayr","cost":1.234},"geometry":{"type":"Point","coordinates":[-4.6,55.5,10]}},)"
            R"({"id":"B","properties":{},"geometry":{"type":"Polygon","coordinates":[[[0,0],[1,0],[2,0],[4,0],[4,2],[0,2],[0,0]],[[0,0],[2,0],[2,2],[0,2],[0,0]]]}},)"
            R"({"id":"C","properties":null,"geometry":{"type":"MultiPolygon","coordinates":[[[[179,0],[180,0],[180,2],[179,2]]],[[[-180,0],[-177,0],[-177,2],[-180,2]]]]}},)"
            R"({"id":"D","properties":{},"geometry":null})"),
        smallList);
    EXPECT_EQ(study.sites[0], (Site{"A", "Ayr", Position{-4.6, 55.5}, 1.234}));
    EXPECT_EQ(study.sites[1].position, (Position{3, 1}));
    EXPECT_NEAR(study.sites[2].position.value().x, -179, 1e-9);
    EXPECT_EQ(study.sites[3].position, std::nullopt);
    EXPECT_EQ(warningsOf(study), "");
}

TEST(GeoJson, InAProjectionIsPlanar) {
    const Study study = readSitesAlone(
        collectionOf(R"({"properties":{"code":7},"geometry":{"type":"Point","coordinates":[530000,180000]}})",
                     R"("crs":{"properties":{"name":"urn:ogc:def:crs:EPSG::27700"}},)"));
    EXPECT_EQ(study.coordinates, Coordinates::Planar);
    EXPECT_EQ(idsOf(study), "7");
}

TEST(GeoJson, OfLinesGivesFlows) {
    const Study study = readFlows(collectionOf(
        R"({"properties":{"from":"A","to":"B","count":3},"geometry":{"type":"LineString","coordinates":[[1,50],[2,51]]}})"));
    EXPECT_EQ(flowsOf(study), "A>B:3");
    EXPECT_EQ(study.sites[1].position, (Position{2, 51}));
}

TEST(GeoJson, NamesTheFeatureOrLineAtFault) {
    const std::string feature = R"({"properties":{"id":"A","cost":COST},"geometry":null})";
    const auto with = [&](const char* cost) {
        return QString::fromStdString(feature).replace("COST", cost).toStdString();
    };
    EXPECT_THAT(sitesRefusal(collectionOf(with("1") + ',' + with("2"))), HasSubstr("features 1 and 2"));
    EXPECT_THAT(sitesRefusal("{\"type\":\n\"FeatureCollection\",,}"),
                HasSubstr("line 2: The JSON is damaged"));
}

TEST(Arranging, TellsSitesFromFlowsWhateverTheirNamesAndOrder) {
    const TableRequest sites{.path = "flows.csv", .text = smallSites};
    const TableRequest flows{.path = "sites.csv", .text = smallList};
    EXPECT_EQ(arrangeTables({}, {sites, flows}, {}), (ImportRequest{sites, flows}));
    EXPECT_EQ(arrangeTables({}, {flows, sites}, {}), (ImportRequest{sites, flows}));
    EXPECT_EQ(arrangeTables(arrangeTables({}, {sites}, {}), {flows}, {}), (ImportRequest{sites, flows}));
}

TEST(Templates, CanBeFilledInAndNeverOverwrite) {
    const QTemporaryDir folder;
    const QStringList paths = saveTemplates(folder.path());
    const auto append = [](const QString& path, const char* row) {
        QFile file(path);
        ASSERT_TRUE(file.open(QIODevice::Append));
        file.write(row);
    };
    append(paths[0], "A,Ayr,55.5,-4.6,1,,,\r\nB,,,,,,,\r\n");
    append(paths[1], "A,B,3\r\n");
    EXPECT_THAT(saveTemplates(folder.path()), Not(Contains(paths[0])));

    const Study study = importTables({TableRequest{.path = paths[0]}, TableRequest{.path = paths[1]}});
    EXPECT_EQ(flowsOf(study) + warningsOf(study), "A>B:3");
    EXPECT_EQ(idsOf(readFlows(TableRequest{.path = paths[2]})), "A B C");
    EXPECT_THROW(saveTemplates(folder.filePath("missing")), InputError);
}

TEST(Title, ComesFromTheFileOrItsFolder) {
    EXPECT_EQ(readFlows({.path = "data/mail_2024.csv.gz", .text = smallList}).title, "mail 2024");
    EXPECT_EQ(readFlows(TableRequest{.text = smallList}).title, "Pasted flows");
}

}  // namespace
}  // namespace waypost::io
