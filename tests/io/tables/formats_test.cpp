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
    EXPECT_THAT(flowsRefusal(zipped({{"notes/letter.xml", "<a/>"}})), HasSubstr("neither"));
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

TEST(Arranging, AListOfTownsWithTheirPopulationsIsSites) {
    const auto isSites = [](const char* text) {
        return arrangeTables({}, {{.text = text}}, {}).sites.has_value();
    };
    EXPECT_TRUE(isSites(
        "Ort;Bundesland;Einwohner\nBerlin;Berlin;37\nKiel;Schleswig-Holstein;2\nHamburg;Hamburg;19\n"));
    EXPECT_TRUE(isSites("city,state,population\nSalem,OR,17\nSalem,MA,4\nBoston,MA,65\nBend,OR,10\n"));
    EXPECT_TRUE(isSites("town,households,population\nYork,9,20\nLeeds,30,80\nHull,11,26\n"));
    EXPECT_FALSE(isSites("office,region,volume\nYork,North,5\nYork,South,2\nLeeds,North,7\nLeeds,South,1\n"));
    EXPECT_FALSE(isSites("town,town,volume\nYork,Leeds,5\nLeeds,Hull,2\nHull,York,7\n"));
    EXPECT_FALSE(isSites("town,York,Leeds,total volume\nYork,0,5,5\nLeeds,2,0,2\n"));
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

TEST(OtherFormats, AreNamedWithTheWayOut) {
    using namespace std::string_literals;
    const std::vector<std::pair<std::string, std::string>> files{
        {"BZh61AY&SY", "bzip2 archive. Unpack"},
        {gzipped("X\n\0\0\0\3"s), "R data file"},
        {"<stata_dta><header>", "Stata"},
        {"CHARSET=\"ANSI\";\nAXIS-VERSION=\"2010\";\n", "PC-Axis"},
        {R"({"class":"dataset","dimension":{}})", "JSON-stat"},
        {"$VISION\n* network\n", "Visum network"},
        {"t nodes init\na* 1 10 20\n", "Emme batch file of a network"},
        {zipped({{"word/document.xml", "<a/>"}}), "Word document"},
        {zipped({{"xl/workbook.bin", "x"}}), ".xlsb"}};
    for (const auto& [bytes, name] : files) EXPECT_THAT(flowsRefusal(bytes), HasSubstr(name));
}

TEST(Comments, AboveAndAmongAListAreSkipped) {
    for (const char* text :
         {"# Directed graph, \"mail; 2024\n# Nodes: 3 Edges: 2\n# "
          "FromNodeId\tToNodeId\tn\n1\t2\t3\n2\t3\t4\n",
          "#mail of 2024, by day\n#origin destination trips\n# -----\n1 2 3\n# second page 7\n2 3 4\n",
          "# 1,2,3\n# source: post, 2024, p. 7\nfrom,to,volume\n1,2,3\n# 9,9,9\n2,3,4\n",
          "#,from,to,volume\n1,1,2,3\n2,2,3,4\n"}) {
        const Study study = readFlows(text);
        EXPECT_EQ(flowsOf(study) + warningsOf(study), "1>2:3 2>3:4") << text;
    }
    EXPECT_EQ(flowsOf(readFlows("% asym weighted\n% 2 3 3\n1 2 3\n2 3 4\n")), "1>2:3 2>3:4");
    EXPECT_EQ(flowsOf(readFlows("# from to\n1 2\n2 3\n1 2\n")), "1>2:2 2>3:1");
    EXPECT_EQ(flowsOf(readFlows("#1,#2,5\nB,#1,6\n")), "#1>#2:5 B>#1:6");
}

TEST(Eurostat, UnpacksItsFirstColumnAndDropsItsFlags) {
    TableRequest request = flowsFile(
        "unit,partner,geo\\time\t2020 \t2019 \nT,BE,AT\t1.250 p\t: \nT,AT,BE\t7 ep\t2 \nT,FR,BE\t: c\t3 "
        "\nKG,AT,FR\t9 \t9 \n");
    request.columns[Role::Value] = "2020";
    request.filters = {{"unit", "T"}};
    const Study study = readFlows(request);
    EXPECT_EQ(flowsOf(study), "AT>BE:1.25 BE>AT:7");
    EXPECT_THAT(warningsOf(study), HasSubstr("flag, such as \"1.250 p\""));
    EXPECT_EQ(flowsOf(readFlows("from,to,volume\nA,B,12 (e)\nB,A,: z\nB,C,4\n")), "A>B:12 B>C:4");
    EXPECT_THAT(flowsRefusal("from,to,volume\nA,B,12 m\n"), HasSubstr("not a number"));
}

}  // namespace
}  // namespace waypost::io
