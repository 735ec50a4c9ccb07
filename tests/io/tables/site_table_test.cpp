#include "tests/io/tables/table_fixtures.h"

namespace waypost::io {
namespace {

TEST(SiteTable, PlainFileGivesEveryFieldAndNoWarnings) {
    const Study study = readBoth(
        "id,name,lat,lon,x,y,cost,site_benefit,volume,status\nA,Ayr,55.5,-4.6,,,10,-2.5,100,required\n"
        "B,,,,,,,,,\nC,Cork,51.9,-8.5,,,0,0,7,Excluded\nTotal,Total,48.9,2.3,,,3,1,5,candidate\n",
        "origin,destination,volume\nA,Total,-3\n");
    EXPECT_EQ(study.sites[0], (Site{"A", "Ayr", Position{-4.6, 55.5}, 10, -2.5, 100, Status::Required}));
    EXPECT_EQ(study.sites[1], Site{"B"});
    EXPECT_EQ(study.sites[2].status, Status::Excluded);
    EXPECT_EQ(idsOf(study), "A B C Total");
    EXPECT_EQ(study.coordinates, Coordinates::Geographic);
    EXPECT_EQ(study.scenario().assumptions.estimate, Estimate::None);
    EXPECT_EQ(flowsOf(study) + warningsOf(study), "A>Total:-3");
}

TEST(SiteTable, TellsASiteWithOnlyALongNameFromANote) {
    const Study study = readSitesAlone(
        "id,cost\nA,1\nThe big sorting centre of the north,\n\nAll costs are those of the last year,\n");
    EXPECT_EQ(idsOf(study), "A The big sorting centre of the north");
    EXPECT_THAT(warningsOf(study), HasSubstr("line 5: Skipped as notes"));
}

TEST(SiteTable, MayHaveNoFlowsAtAll) {
    const Study study = readBoth("id\nA\nB\n", "origin,destination,volume\n");
    EXPECT_EQ(idsOf(study) + warningsOf(study), "A B");
    EXPECT_EQ(study.flows.siteCount(), 2);
}

TEST(SiteTable, AloneWithVolumesEstimatesItsFlows) {
    EXPECT_EQ(readSitesAlone("id,volume\nA,5\nB,6\n").scenario().assumptions.estimate,
              Estimate::Proportional);
    EXPECT_EQ(readSitesAlone("id,cost\nA,5\n").scenario().assumptions.estimate, Estimate::None);
    const Study towns = readSitesAlone("town,population\nA,5\nB,6\n");
    EXPECT_EQ(towns.sites[1].volume, 6);
    EXPECT_THAT(warningsOf(towns), HasSubstr("from column \"population\", the nearest match"));
}

TEST(SiteTable, KnowsTheUsualHeaders) {
    for (const std::string header :
         {"Standort;Breite;Länge;Kosten", "stop_id;stop_lat;stop_lon;Fixed cost (EUR)",
          "Código;Latitud;Longitud;Coste", "GEOID;INTPTLAT;INTPTLONG;COST",
          "Ville;Latitude WGS84;Longitude WGS84;Coût", "Sites 2024\n\nid;lat;lng;cost\n;deg;deg;EUR"}) {
        const Study study = readSitesAlone(header + "\nA;50,94;6,961;1.200\nB;48,14;11,58;950\n");
        EXPECT_EQ(study.sites.at(0), (Site{.id = "A", .position = Position{6.961, 50.94}, .cost = 1200}))
            << header;
        EXPECT_EQ(warningsOf(study), "") << header;
    }
}

TEST(SiteTable, SaysWhenItPassesOverALookAlike) {
    TableRequest request = sitesFile("id,CostPerFULL\nA,5\n");
    const Study study = importTables({.sites = request});
    EXPECT_EQ(study.sites[0].cost, std::nullopt);
    EXPECT_THAT(warningsOf(study), HasSubstr("Did not take the site's cost from column \"CostPerFULL\""));
    request.columns[Role::Cost] = "CostPerFULL";
    EXPECT_EQ(importTables({.sites = request}).sites[0].cost, 5);
}

TEST(SiteTable, WithoutAHeaderKeepsItsFirstRow) {
    const Study study = readSitesAlone("1,Port Louis,-20.16,57.5\n2,Mexico City,19.43,-99.13\n");
    EXPECT_EQ(study.sites.at(0), (Site{"1", "Port Louis", Position{57.5, -20.16}}));
    EXPECT_THAT(warningsOf(study), HasSubstr("no header"));
    EXPECT_EQ(idsOf(readBoth("A\nX\nY\n", "from,to,n\nA,X,1\n")), "A X Y");
    EXPECT_EQ(idsOf(readBoth("X,1,2\nY,3,4\n", "from,to,n\nX,Y,1\n")), "X Y");
    EXPECT_EQ(idsOf(readSitesAlone("id,name\nA,Port City\nname,Site Code\n")), "A name");
}

TEST(SiteTable, RefusesRepeatedIdsButNotRepeatedRows) {
    EXPECT_THAT(sitesRefusal("id,cost\nA,5\nB,6\nA,7\n"),
                HasSubstr("lines 2 and 4: The id \"A\" is used twice"));
    EXPECT_THAT(warningsOf(readSitesAlone("id,cost\nA,5\nA,5\n")), HasSubstr("line 3: An exact copy"));
}

TEST(SiteTable, NamesBadCells) {
    EXPECT_THAT(sitesRefusal("id,cost\nA,5\nB,tbd\n"), HasSubstr("line 3: \"tbd\" in column \"cost\""));
    EXPECT_THAT(sitesRefusal("id,cost\nA,5\nB,#REF!\n"), HasSubstr("line 3: \"#REF!\""));
    EXPECT_THAT(sitesRefusal("id,cost\nA,-5\n"), HasSubstr("negative"));
    EXPECT_THAT(sitesRefusal("id,lat,lon\nA,52,east\n"), HasSubstr("line 2: \"east\" in column \"lon\""));
    EXPECT_THAT(sitesRefusal("id,name,lat,lon\nA,Washington, DC,38.9,-77\n"),
                HasSubstr("line 2: There are 5 cells"));
    EXPECT_THAT(sitesRefusal("id,status\nA,required\nB,requiered\n"), HasSubstr("line 3: \"requiered\""));
    EXPECT_THAT(sitesRefusal("id,name\n"), HasSubstr("no site"));
    EXPECT_THAT(warningsOf(readSitesAlone("id,status\nA,open\nB,closed\n")),
                HasSubstr("The column was not used"));
    EXPECT_THAT(warningsOf(readSitesAlone("id,name,cost\nA,Ayr,1\n,Bath,2\nC,Cork,7\n")),
                HasSubstr("line 3: There is no id"));
}

TEST(SiteTable, LeavesOutItsTotalAndFootnotes) {
    for (const std::string total : {"Total", ""}) {
        const Study study = readSitesAlone("id,cost\nA,5\nB,6\n" + total + ",11\n\nSource: accounts, 2024\n");
        EXPECT_EQ(idsOf(study), "A B");
        EXPECT_THAT(warningsOf(study), HasSubstr("line 4: Left out"));
    }
    EXPECT_EQ(idsOf(readBoth("id,cost\nA,5\nB,6\nTotal,11\n", "from,to,n\nA,B,1\nA,Total,7\n")), "A B Total");
}

TEST(Positions, ReadsDegreesWithMinutesAndLetters) {
    const Study study =
        readSitesAlone("id,latitude,longitude\nA,\"40°30'00\"\"N\",74°15'W\nB,33.75 S,151.25 E\nC,1.5,350\n");
    EXPECT_EQ(study.sites[0].position, (Position{-74.25, 40.5}));
    EXPECT_EQ(study.sites[1].position, (Position{151.25, -33.75}));
    EXPECT_EQ(study.sites[2].position, (Position{-10, 1.5}));
}

TEST(Positions, TakeTheirSignFromTheHeaderOrFromBrackets) {
    for (const char* text : {"id,Lat (N),Long (W)\nA,40.7,74\n", "```csv\nid,lat,lon\nA,40.7,(74)\n```\n"}) {
        const Study study = readSitesAlone(text);
        ASSERT_EQ(idsOf(study), "A");
        EXPECT_EQ(study.sites[0].position, (Position{-74, 40.7})) << text;
    }
}

TEST(Positions, MayShareOneCell) {
    for (const char* text : {"id,lat/lon\nA,\"52.5, 13.4\"\n", "id,geometry\nA,POINT (13.4 52.5)\n",
                             "id;geo_point_2d\nA;52.5,13.4\n"}) {
        EXPECT_EQ(readSitesAlone(text).sites[0].position, (Position{13.4, 52.5})) << text;
    }
}

TEST(Positions, ThatCannotBeLatitudesAreSwappedBack) {
    for (const char* text :
         {"id,lat,lon\nA,-118.2,34.1\nB,-74,40.7\n", "id,lat,lon\nA,118.2W,34.1N\nB,74W,40.7N\n"}) {
        const Study study = readSitesAlone(text);
        EXPECT_EQ(study.sites[1].position, (Position{-74, 40.7}));
        EXPECT_THAT(warningsOf(study), HasSubstr("swapped"));
    }
}

TEST(Positions, ThatLieAtSeaGetAWarning) {
    const std::string swapped = "Hamburg,10.0,53.55\nBerlin,13.4,52.52\nBremen,8.8,53.08\n";
    EXPECT_THAT(warningsOf(readSitesAlone("id,lat,lon\n" + swapped)), HasSubstr("look swapped"));
    EXPECT_EQ(warningsOf(readSitesAlone("id,lon,lat\n" + swapped)), "");
    EXPECT_THAT(
        warningsOf(readSitesAlone("id,lat,lon\nKöln,6.96,50.94\nMünchen,11.58,48.14\nBerlin,13.4,52.52\n")),
        HasSubstr("look swapped"));
    EXPECT_EQ(
        warningsOf(readSitesAlone("id,lat,lon\nAden,12.8,45.0\nMogadishu,2.04,45.3\nDjibouti,11.6,43.1\n")),
        "");
}

TEST(Positions, OfSingleBadRowsAreLeftUnknown) {
    const Study study = readSitesAlone("id,lat,lon\nA,35.7,139.7\nB,135.5,34.7\nC,51.5,\n");
    EXPECT_EQ(study.sites[1].position, std::nullopt);
    EXPECT_THAT(warningsOf(study), AllOf(HasSubstr("line 3: Latitude and longitude look swapped for \"B\""),
                                         HasSubstr("line 4: Only one coordinate")));
}

TEST(Positions, TellPlanarFromDegrees) {
    const Study plain = readSitesAlone("id,x,y\nA,13.405,52.521\nB,11.582,48.135\n");
    EXPECT_EQ(plain.coordinates, Coordinates::Planar);
    EXPECT_EQ(warningsOf(plain), "");

    TableRequest request = sitesFile("Town,X,Y\nA,13.405,52.521\nB,11.582,48.135\n");
    EXPECT_EQ(importTables({.sites = request}).coordinates, Coordinates::Geographic);
    EXPECT_THAT(warningsOf(importTables({.sites = request})), HasSubstr("look like degrees"));
    request.columns[Role::X] = "X";
    EXPECT_EQ(importTables({.sites = request}).coordinates, Coordinates::Planar);

    EXPECT_EQ(readSitesAlone("Node\tX\tY\t;\n1\t50000\t510000\t;\n2\t320000\t510000\t;\n").sites[1].position,
              (Position{320000, 510000}));
    EXPECT_EQ(readSitesAlone("id,lat,lon\nA,5800000,400000\n").coordinates, Coordinates::Planar);
}

TEST(SiteTable, KeepsOtherColumnsAsTextAttributes) {
    const Study study =
        readSitesAlone("id,Sales Area,cost,Tier,Tier,status\nA,North,5,01,x,open\nB,,6,2.50,y,shut\n");
    EXPECT_THAT(study.attributeColumns, ElementsAre("Sales Area", "Tier", "Tier (2)", "status"));
    using Attributes = std::map<std::string, std::string>;
    EXPECT_EQ(siteOf(study, "B").attributes,
              (Attributes{{"Tier", "2.50"}, {"Tier (2)", "y"}, {"status", "shut"}}));
    EXPECT_EQ(siteOf(study, "A").attributes.at("Tier"), "01");
}

TEST(SiteTable, ARegionIsNoName) {
    for (const std::string header : {"region", "District", "Province name", "country"}) {
        const Study study = readSitesAlone("id," + header + "\nA,North\nB,South\nC,South\n");
        EXPECT_EQ(siteOf(study, "A").name, "") << header;
        EXPECT_EQ(siteOf(study, "A").attributes.at(header), "North");
    }
    EXPECT_EQ(siteOf(readSitesAlone("id,region,town\nA,North,Ayr\nB,South,Bath\n"), "A").name, "Ayr");
    EXPECT_EQ(siteOf(readSitesAlone("region_code,region\nN,North\nS,South\n"), "N").name, "North");
}

TEST(SiteTable, MakesOneSiteOfAPostcodesVillages) {
    EXPECT_EQ(
        readBoth("zip,place\n12345,Ash\n12345,Elm\n20000,Oak\n", "from,to,n\n12345,20000,1\n").sites.size(),
        2);
    TableRequest request =
        sitesFile("zip,place,county,volume\n12345,Ash,Kent,5\n12345,Elm,Sussex,7\n20000,Oak,Kent,1\n");
    request.columns[Role::Id] = "zip";
    const Study byZip = importTables({.sites = request});
    EXPECT_EQ(idsOf(byZip), "12345 20000");
    EXPECT_EQ(byZip.sites[0].volume, 12);
    EXPECT_THAT(warningsOf(byZip),
                HasSubstr("lines 2 and 3: A postcode is listed more than once: \"12345\""));
    EXPECT_THAT(
        refusalOf({sitesFile("zip,cost\n12345,1\n12345,2\n"), flowsFile("from,to,n\n12345,12345,1\n")}),
        HasSubstr("used twice"));
}

TEST(Positions, ThatOnlyStandForUnknownAreUnknown) {
    const Study study =
        readSitesAlone("id,lat,lon\nAccra,5.6,-0.2\nLomé,6.1,1.2\nB,0.0,0.0\nC,nan,nan\nD,None,None\n");
    EXPECT_EQ(std::ranges::count_if(study.sites, [](const Site& site) { return site.position.has_value(); }),
              2);
    EXPECT_THAT(warningsOf(study), HasSubstr("line 4: The position 0, 0"));
    EXPECT_FALSE(readSitesAlone("id,x,y\nA,2600000,1200000\nB,2683000,1248000\nC,2500000,1118000\nD,0,0\n")
                     .sites[3]
                     .position);
    EXPECT_TRUE(readSitesAlone("id,x,y\nA,30,40\nB,60,10\nC,5,5\nD,0,0\n").sites[3].position);
}

TEST(Positions, UnderUnknownHeadersAreReadOrMentioned) {
    for (const std::string header : {"id,Ost,Nord", "id,ilguma,platuma"}) {
        const Study study = readSitesAlone(header + "\nA,25.28,54.69\nB,23.90,54.90\nC,21.14,55.70\n");
        EXPECT_EQ(study.sites[0].position, (Position{25.28, 54.69})) << header;
        EXPECT_THAT(study.warnings, ElementsAre(HasSubstr("were read as")));
    }
    EXPECT_THAT(
        warningsOf(readSitesAlone("id,RW,HW\nA,691000,5334000\nB,565000,5933000\nC,356000,5645000\n")),
        HasSubstr("no positions"));
    EXPECT_EQ(readSitesAlone("id,geom\nA,\nB,SRID=4326;Point Z (13.4 52.5 34)\n").sites[1].position,
              (Position{13.4, 52.5}));
    EXPECT_EQ(readSitesAlone("id,rate,fee\nA,9.05,7.49\nB,12.00,8.52\n").coordinates, Coordinates::None);
}

TEST(SiteTable, WarnsOfIdsThatASpreadsheetRewrote) {
    EXPECT_THAT(warningsOf(readSitesAlone("id,cost\n1.20035E+11,1\nB,2\n")),
                HasSubstr("line 2: A spreadsheet seems"));
}

TEST(SiteTable, AStateThatLooksTheSameIsOneState) {
    const Study study = readSitesAlone("id,state\nA,Th\u00FCringen\nB,Thu\u0308ringen\nC,Thu\u0308ringen\n");
    for (const Site& site : study.sites) EXPECT_EQ(site.attributes.at("state"), "Th\u00FCringen");
    EXPECT_EQ(warningsOf(study), "");
}

TEST(SiteTable, WarnsOfAStateInTwoSpellings) {
    const Study study =
        readSitesAlone("id,state,remark\nA,Ohio,new\nB,OHIO,New\nC,Texas,old\nD,Texas.,shut\nE,Ohio,sold\n");
    EXPECT_THAT(
        study.warnings,
        ElementsAre(HasSubstr(
            R"(lines 2, 3, 4 and 5: The column "state" has "Ohio" beside "OHIO" and "Texas" beside "Texas.".)")));
    EXPECT_EQ(siteOf(study, "B").attributes.at("state"), "OHIO");
}

TEST(SiteTable, WarnsWhenOnlyAVolumeTellsTheSitesApart) {
    EXPECT_THAT(warningsOf(readSitesAlone("state,population\nOhio,900\nOhio,300\nTexas,700\n")),
                HasSubstr("id from column \"population\", although it looks like a volume"));
}

}  // namespace
}  // namespace waypost::io
