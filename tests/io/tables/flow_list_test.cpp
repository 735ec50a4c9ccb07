#include "tests/io/tables/table_fixtures.h"

namespace waypost::io {
namespace {

TEST(FlowList, PlainFileGivesNoWarnings) {
    const Study study =
        readFlows("origin,destination,volume\nA,B,3\nB,A,-1.5\nA,A,2\nC,A,0\nTotal,B,1\nA,Total,9\n");
    EXPECT_EQ(flowsOf(study), "A>A:2 A>B:3 A>Total:9 B>A:-1.5 Total>B:1");
    EXPECT_EQ(idsOf(study), "A B C Total");
    EXPECT_EQ(warningsOf(study), "");
    ASSERT_EQ(study.sources.size(), 1);
    EXPECT_THAT(study.sources[0].note, HasSubstr("value from column \"volume\""));
}

TEST(FlowList, KnowsTheUsualHeaders) {
    for (const std::string header : {"Origin,Destination,Volume",
                                     "source,target,weight",
                                     "o,d,n",
                                     "i,j,Fij",
                                     "Von,Nach,Menge",
                                     "Origine,Destination,Quantité",
                                     "Origen,Destino,Cantidad",
                                     "Quellbezirk,Zielbezirk,Sendungen",
                                     "Wohnort,Arbeitsort,Pendler",
                                     "Van,Naar,Aantal",
                                     "Från,Till,Antal",
                                     "Skąd,Dokąd,Liczba",
                                     "Откуда,Куда,Количество",
                                     "FromNode,ToNode,Flow",
                                     "fromid,toid,total",
                                     "start_station_id,end_station_id,trips",
                                     "Exporter,Importer,Tonnes (2019)",
                                     "h_geocode,w_geocode,S000",
                                     "Area of usual residence,Area of workplace,All categories",
                                     "PULocationID,DOLocationID,trips",
                                     "# from,to,count"}) {
        EXPECT_EQ(flowsOf(readFlows(header + "\n1,2,30\n2,3,40\n")), "1>2:30 2>3:40") << header;
    }
}

TEST(FlowList, TakesColumnsInAnyOrder) {
    const Study study = readFlows("volume,to,from\n3,B,A\n");
    EXPECT_EQ(flowsOf(study) + warningsOf(study), "A>B:3");
}

TEST(FlowList, PairsCodesWithNamesAndIgnoresDescriptions) {
    const Study study = readFlows(
        "To Country_ID,To_Country,From_Country_ID,From_Country,Item Code,Year,Unit,Value\n"
        "9,Chile,19,Peru,486,2019,t,10\n9,Chile,21,Brazil,486,2019,t,20\n");
    EXPECT_EQ(flowsOf(study) + warningsOf(study), "19>9:10 21>9:20");
    EXPECT_EQ(siteOf(study, "21").name, "Brazil");
}

TEST(FlowList, IsNotMisledByOtherColumnsAboutTheEnds) {
    EXPECT_EQ(flowsOf(readFlows("source,from,to,count\nsurvey,A,B,1\nsurvey,B,C,2\n")), "A>B:1 B>C:2");
    EXPECT_EQ(flowsOf(readFlows("start_date,end_date,origin,dest,count\n1.1.24,2.1.24,A,B,1\n")), "A>B:1");
    EXPECT_EQ(flowsOf(readFlows("orig_state,orig_city,dest_state,dest_city,n\nX,A,X,B,1\nX,B,X,C,2\n")),
              "A>B:1 B>C:2");
    EXPECT_EQ(flowsOf(readFlows("origin,dest,origin_pop,dest_pop,movers\nA,B,10,20,1\n")), "A>B:1");
}

TEST(FlowList, RefusesIdsThatAreOnlyPartOfAnId) {
    TableRequest request = flowsFile(
        "y1_statefips,y1_countyfips,y2_statefips,y2_countyfips,returns\n1,1,1,3,5\n1,1,2,3,6\n1,1,2,5,7\n");
    EXPECT_THAT(refusalOf({.flows = request}), HasSubstr("\"y2_statefips+y2_countyfips\""));
    request.columns = {{Role::Origin, "y1_statefips+y1_countyfips"}, {Role::Destination, "3+4"}};
    EXPECT_EQ(flowsOf(readFlows(request)), "1/1>1/3:5 1/1>2/3:6 1/1>2/5:7");
}

TEST(FlowList, AsksWhichColumnIsTheValue) {
    TableRequest request = flowsFile("Origin,Destination,BoxesPerWeek,Revenue_1,TransitTime\nA,B,1,2,3\n");
    EXPECT_THAT(refusalOf({.flows = request}),
                AllOf(HasSubstr("\"BoxesPerWeek\" and \"Revenue_1\""), HasSubstr("--value-column")));
    request.columns[Role::Value] = "boxesperweek";
    EXPECT_EQ(flowsOf(readFlows(request)), "A>B:1");
    request.columns[Role::Value] = "tonnes";
    EXPECT_THAT(refusalOf({.flows = request}), HasSubstr("no column \"tonnes\". The columns are \"Origin\""));

    EXPECT_THAT(flowsRefusal("from,to,letters,parcels\nA,B,1,2\n"), HasSubstr("\"letters\" and \"parcels\""));
    EXPECT_THAT(flowsRefusal("from,to,2019,2020\nA,B,1,2\n"), HasSubstr("\"2019\" and \"2020\""));
    EXPECT_THAT(flowsRefusal("from,to,distance\nA,B,100\n"), HasSubstr("No column looks like"));
    EXPECT_THAT(warningsOf(readFlows("from,to,volume,extra\nA,B,1,2\n")),
                HasSubstr("not from column \"extra\""));
}

TEST(FlowList, ReadsTheLayoutsOfStatisticsOffices) {
    const Study census = readFlows(
        "Districts code,Districts label,District of workplace code,District of workplace "
        "label,Count\nE01,Ayr,E01,Ayr,7\nE01,Ayr,E02,Bath,3\n");
    EXPECT_EQ(flowsOf(census), "E01>E01:7 E01>E02:3");
    const Study eurostat = readFlows(
        "DATAFLOW,freq,partner,unit,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG\nX(1.0),A,BE,T,AT,2022,3,\nX(1.0),A,"
        "AT,T,BE,2022,4,p\n");
    EXPECT_EQ(flowsOf(eurostat), "AT>BE:3 BE>AT:4");
    EXPECT_THAT(warningsOf(eurostat), HasSubstr("\"geo\" was read as the origin"));
    EXPECT_EQ(flowsOf(readFlows("From:,1 May,To:,31 May\nfrom,to,volume\nA,B,3\n")), "A>B:3");
}

TEST(FlowList, NeverTakesAnOddColumnForAnEndOrTheValueInSilence) {
    EXPECT_THAT(flowsRefusal("destination,volume\nA,1.5\nB,2\n"), HasSubstr("No two columns"));
    EXPECT_THAT(flowsRefusal("start,end,bikeid\nA,B,1701\n"), HasSubstr("No column looks like"));
    EXPECT_THAT(flowsRefusal("start,end,user,gender\nA,B,member,2\n"), HasSubstr("No column looks like"));
    EXPECT_THAT(warningsOf(readFlows("start,end,user,seats\nA,B,member,2\n")),
                HasSubstr("read from column \"seats\""));
}

TEST(FlowList, TellsCodesFromNamesAndFiguresWithoutHelpFromTheHeaders) {
    const Study communes = readFlows(
        "CODGEO;LIBGEO;DCLT;L_DCLT;NB_C15\n01001;Ars;01053;Bourg;12.5\n01004;Belley;01004;Belley;7\n01053;"
        "Bourg;01004;Belley;5\n");
    EXPECT_EQ(flowsOf(communes), "01001>01053:12.5 01004>01004:7 01053>01004:5");
    EXPECT_EQ(siteOf(communes, "01053").name, "Bourg");
    EXPECT_EQ(flowsOf(readFlows("asuinkunta;työkunta;2018\nEspoo;Vantaa;230\nVantaa;Espoo;400\n")),
              "Espoo>Vantaa:230 Vantaa>Espoo:400");
    EXPECT_EQ(flowsOf(readFlows("A,B,2018\nB,C,1\nC,B,2\n")), "A>B:2018 B>C:1 C>B:2");

    TableRequest returns =
        flowsFile("y1_statefips,y2_statefips,y2_state_name,n1,n2\n1,13,Georgia,30,60\n1,12,Florida,20,39\n");
    EXPECT_THAT(refusalOf({.flows = returns}), HasSubstr("\"n1\" and \"n2\""));
    returns.columns[Role::Value] = "n1";
    EXPECT_EQ(flowsOf(readFlows(returns)), "1>12:20 1>13:30");
    EXPECT_EQ(siteOf(readFlows(returns), "12").name, "Florida");
}

TEST(FlowList, TakesOriginsThatHeadTheirRows) {
    EXPECT_EQ(flowsOf(readFlows("from,to,volume\nA,,\n,B,3\n,C,4\nB,,11\n,A,5\n,C,6\n")),
              "A>B:3 A>C:4 B>A:5 B>C:6");
}

TEST(FlowList, SkipsNumberedFootnotes) {
    const Study study = readFlows(
        "from,to,volume\n1,2,3\n\nFootnotes:\n1,The period runs from July to June\n7,Provisional\n");
    EXPECT_EQ(idsOf(study) + warningsOf(study), "1 2");
}

TEST(FlowList, CountsRowsWithoutAValueColumn) {
    const Study study = readFlows("from,to\nA,B\nA,B\nB,C\n");
    EXPECT_EQ(flowsOf(study), "A>B:2 B>C:1");
    EXPECT_THAT(warningsOf(study), HasSubstr("counts as one"));
    EXPECT_THAT(warningsOf(study), Not(HasSubstr("more than once")));
}

TEST(FlowList, IgnoresRowNumbersAndStrayCells) {
    for (const char* text : {",from,to,x\n0,A,B,3\n1,B,C,4\n", "from to x\n1 A B 3\n2 B C 4\n",
                             "from,to,count,,\nA,B,3,,77\nB,C,4,,0.5\n"}) {
        const Study study = readFlows(text);
        EXPECT_EQ(flowsOf(study) + warningsOf(study), "A>B:3 B>C:4") << text;
    }
}

TEST(FlowList, WithoutAHeaderKeepsItsFirstRowAndSaysSo) {
    const std::map<std::string, std::string> lists{{"A,B,3\nB,C,4\n", "A>B:3 B>C:4"},
                                                   {"A,B,3\n", "A>B:3"},
                                                   {"1,2,3\n2,3,1\n3,1,2\n", "1>2:3 2>3:1 3>1:2"},
                                                   {"5,A,B\n6,B,A\n", "A>B:5 B>A:6"},
                                                   {"A,B,\nB,C,4\n", "B>C:4"},
                                                   {"3 2\n0 1 7\n0 2 8\n1 2 9\n", "0>1:7 0>2:8 1>2:9"},
                                                   {"O,D,1\nD,O,2\n", "D>O:2 O>D:1"}};
    for (const auto& [text, flows] : lists) {
        const Study study = readFlows(text);
        EXPECT_EQ(flowsOf(study), flows) << text;
        EXPECT_THAT(warningsOf(study), HasSubstr("no header")) << text;
    }
}

TEST(FlowList, WithUnknownHeadersSaysWhichWayItWasRead) {
    for (const char* text : {"lähtöpaikkakunta,päämääräkunta,kpl\n1,2,30\n1,3,40\n",
                             "p,q,2024\n1,2,30\n1,3,40\n2,1,0\n3,1,0\n"}) {
        const Study study = readFlows(text);
        EXPECT_EQ(flowsOf(study), "1>2:30 1>3:40");
        EXPECT_THAT(warningsOf(study), HasSubstr("was read as the origin"));
    }
}

TEST(FlowList, SkipsTitlesBlankRowsAndFootnotes) {
    const Study study = readFlows(
        "Mail from office to office\nYear:,2024\n\n,from,,to,volume\n\n,A,,B,3\n,,,,\n,B,,C,4\n\n"
        "Source: Post Office, 2024, 7\n(1) Figures are rounded, and may not add up, in places\n");
    EXPECT_EQ(flowsOf(study) + warningsOf(study), "A>B:3 B>C:4");
}

TEST(FlowList, JoinsDoubleHeaders) {
    for (const std::string header :
         {"Origin,,Destination,,Volume\ncode,name,code,name,\n",
          "Origin,,Destination,,\ncode,name,code,name,volume\n",
          "from,from name,to,to name,volume\n,,,,(items a day)\n",
          "Von,Von Name,Nach,Nach Name,Menge\nFrom,From name,To,To name,Volume\n"}) {
        const Study study = readFlows(header + "1,Ayr,2,Bath,3\n2,Bath,1,Ayr,4\n");
        EXPECT_EQ(flowsOf(study) + warningsOf(study), "1>2:3 2>1:4") << header;
        EXPECT_EQ(siteOf(study, "2").name, "Bath") << header;
    }
}

TEST(FlowList, NamesTheCellThatIsNoNumberWhereverItIs) {
    EXPECT_EQ(flowsRefusal("origin,destination,volume\nA,B,3\nB,C,1O\n"),
              "flows.csv, line 3: \"1O\" in column 3 (\"volume\") is not a number. Correct it.");
    EXPECT_THAT(flowsRefusal("origin,destination,volume\nA,B,many\nB,C,1\nC,A,2\n"),
                HasSubstr("line 2: \"many\""));
    EXPECT_THAT(flowsRefusal("origin,destination,volume\nA,B,1\n\nNew York,Los Angeles,not known yet\n"),
                HasSubstr("line 4"));
    EXPECT_THAT(flowsRefusal("origin,destination,volume\nA,B,nan\n"), HasSubstr("\"nan\""));
    EXPECT_THAT(flowsRefusal("origin,destination,volume\nA,B,1e308\nB,A,1e308\n"), HasSubstr("too large"));
}

TEST(FlowList, ReportsFiguresThatAreMissingOrWithheld) {
    TableRequest request = flowsFile("from,to,volume\nA,B,3\nA,C,\nB,C,:\nC,A,x\n,A,5\nC\n");
    EXPECT_THAT(refusalOf({.flows = request}), HasSubstr("--no-flow-text"));
    request.blankTexts = {"x"};
    const Study study = readFlows(request);
    EXPECT_EQ(flowsOf(study), "A>B:3");
    EXPECT_THAT(warningsOf(study), AllOf(HasSubstr("line 3: The value is empty"),
                                         HasSubstr("lines 4 and 5: Figures that are not given"),
                                         HasSubstr("lines 6 and 7: The origin or the destination is missing. "
                                                   "Left out 2 rows with a volume of 5")));
}

TEST(FlowList, AddsRepeatedPairsAndPointsAtWhatTellsThemApart) {
    TableRequest request = flowsFile("year,from,to,volume\n2023,A,B,3\n2023,B,A,1\n2024,A,B,4\n");
    const Study both = readFlows(request);
    EXPECT_EQ(flowsOf(both), "A>B:7 B>A:1");
    EXPECT_THAT(warningsOf(both), AllOf(HasSubstr("lines 2 and 4: The flow from \"A\" to \"B\""),
                                        HasSubstr("column \"year\"")));

    request.filters = {{"year", "2024"}};
    EXPECT_EQ(flowsOf(readFlows(request)) + warningsOf(readFlows(request)), "A>B:4");
    request.filters = {{"year", "1999"}};
    EXPECT_THAT(refusalOf({.flows = request}), HasSubstr("No row passes"));
}

TEST(FlowList, LeavesOutTotals) {
    for (const std::string rows :
         {"Total,,12\n", ",,12\n", "Total,Total,12\n", "Grand total,All,12\n", "A,Total,7\nB,Total,5\n",
          "A Total,,7\n", "All,B,3\nAll,C,9\n",
          "A,Insgesamt,7\nB,Insgesamt,5\nInsgesamt,B,3\nInsgesamt,C,9\nInsgesamt,Insgesamt,12\n"}) {
        const Study study = readFlows("from,to,volume\nA,B,3\nA,C,4\nB,C,5\n" + rows);
        EXPECT_EQ(flowsOf(study), "A>B:3 A>C:4 B>C:5") << rows;
        EXPECT_EQ(idsOf(study), "A B C") << rows;
        EXPECT_THAT(warningsOf(study), HasSubstr("Left out")) << rows;
    }
}

TEST(FlowList, FindsAnAggregateByItsSumsAlone) {
    const Study study = readFlows(
        "from,to,volume\nA,EU27,5\nA,B,2\nA,C,3\nB,EU27,11\nB,A,4\nB,C,7\nC,EU27,9\nC,A,1\nC,B,8\nD,EU27,"
        "3\nD,A,1\nD,B,2\n");
    EXPECT_EQ(idsOf(study), "A B C D");
}

TEST(FlowList, FillsDownOriginsThatAPivotTableNamesOnce) {
    const Study study = readFlows("from,to,volume\nA,B,3\n,C,4\nA Total,,7\nB,A,5\n,C,6\n");
    EXPECT_EQ(flowsOf(study), "A>B:3 A>C:4 B>A:5 B>C:6");
    EXPECT_THAT(warningsOf(study), HasSubstr("lines 3 and 6: The origin is empty"));
}

TEST(FlowList, ReadsFilesThatWereJoinedEndToEnd) {
    const Study study = readFlows("from,to,volume\nA,B,3\n\uFEFFfrom,to,volume\nB,C,4\n");
    EXPECT_EQ(flowsOf(study), "A>B:3 B>C:4");
    EXPECT_THAT(warningsOf(study), HasSubstr("line 3: The header comes again"));
}

TEST(FlowList, CarriesItsOwnPositions) {
    const Study study = readFlows(
        "from,to,from_lat,from_lon,to_lat,to_lon,count\nA,B,52.5,13.4,48.1,11.6,3\nB,A,48.1,11.6,50.9,7.0,"
        "4\n");
    EXPECT_EQ(study.coordinates, Coordinates::Geographic);
    EXPECT_EQ(siteOf(study, "A").position, (Position{13.4, 52.5}));
    EXPECT_EQ(siteOf(study, "B").position, (Position{11.6, 48.1}));
    EXPECT_THAT(warningsOf(study), HasSubstr("line 3: A site, first \"A\", has other coordinates"));

    EXPECT_EQ(readFlows("o,d,o_x,o_y,d_x,d_y,n\nA,B,0,0,300,400,1\n").coordinates, Coordinates::Planar);
    const Study bare = readFlows("lat1,lon1,lat2,lon2,count\n52.5,13.4,48.1,11.6,3\n");
    EXPECT_EQ(flowsOf(bare), "52.5/13.4>48.1/11.6:3");
    EXPECT_EQ(bare.sites[1].position, (Position{11.6, 48.1}));
}

TEST(FlowList, RefusesASiteTable) {
    EXPECT_THAT(flowsRefusal("id,lat,lon\nA,1,2\nB,3,4\n"), HasSubstr("looks like a site table"));
    EXPECT_THAT(flowsRefusal("id,x,y,cost\n1,1,2,5\n2,3,4,6\n"), HasSubstr("looks like a site table"));
    EXPECT_THAT(flowsRefusal("Dear all,\nplease find the flows attached.\n"), Not(HasSubstr("(no error)")));
}

TEST(FlowList, ObeysEveryOverride) {
    TableRequest request = flowsFile("skip:me:9\nfrom:to:n\nA:B:3\n");
    request.delimiter = ':';
    request.headerRow = 2;
    request.columns = {{Role::Origin, "to"}, {Role::Destination, "from"}};
    EXPECT_EQ(flowsOf(readFlows(request)) + warningsOf(readFlows(request)), "B>A:3");
    request.columns = {{Role::Value, ""}};
    EXPECT_EQ(flowsOf(readFlows(request)), "A>B:1");
    request.columns = {{Role::Origin, "to"}};
    EXPECT_EQ(flowsOf(readFlows(request)), "B>A:3");
}

TEST(FlowList, FillsDownWhicheverEndAPivotTableNamesOnce) {
    EXPECT_EQ(
        flowsOf(readFlows(
            "Nach,Von,Summe von Menge\nA,B,3\n,C,4\nA Ergebnis,,7\nB,A,5\nB Ergebnis,,5\nC,A,6\n,B,1\n")),
        "A>B:5 A>C:6 B>A:3 B>C:1 C>A:4");
    EXPECT_THAT(flowsRefusal("Row Labels,Sum of Items\n10,7\n20,7\n20,5\n10,5\n"), HasSubstr("pivot table"));
}

TEST(FlowList, CountsItemsRatherThanAddUpTheirCategories) {
    std::string rows;
    for (int item = 0; item < 24; ++item)
        rows += "RR" + std::to_string(item) + (item < 9 ? ",A,B," : ",B,A,") + std::to_string(1 + item % 3) +
                '\n';
    for (const std::string header : {"weight_band", "Priority", "laji"}) {
        const Study study = readFlows("barcode,from,to," + header + '\n' + rows);
        EXPECT_EQ(flowsOf(study), "A>B:9 B>A:15") << header;
        EXPECT_THAT(warningsOf(study), HasSubstr("each row counts as one"));
    }
    EXPECT_EQ(flowsOf(readFlows("barcode,from,to,boxes\n" + rows)), "A>B:18 B>A:30");
    EXPECT_EQ(flowsOf(readFlows("from,to,Priority\nA,B,1200\nB,A,35\n")), "A>B:1200 B>A:35");
}

TEST(FlowList, TellsColumnsApartByTheYearAboveOrBelow) {
    for (const std::string header :
         {",,2023,2024\nfrom,to,Letters,Letters\n", "from,to,Letters,\n,,2023,2024\n",
          "from,to,2023,2024\n,,Letters,Letters\n"}) {
        TableRequest request = flowsFile(header + "A,B,1,2\nB,A,3,4\n");
        EXPECT_THAT(refusalOf({.flows = request}), HasSubstr("\"Letters (2023)\" and \"Letters (2024)\""))
            << header;
        request.columns[Role::Value] = "2024";
        EXPECT_EQ(flowsOf(readFlows(request)), "A>B:2 B>A:4") << header;
    }
}

TEST(FlowList, TakesNeitherIdsNorNamesFromWhatOnlyDescribesTheEnds) {
    const Study study = readFlows(
        "purpose_from,purpose_to,zone_from,zone_to,from_region_name,to_region_name,n\n"
        "a,b,1,2,North,South,3\nc,d,2,1,South,North,4\ne,f,1,2,North,South,5\n");
    EXPECT_EQ(flowsOf(study), "1>2:8 2>1:4");
    EXPECT_EQ(siteOf(study, "1").name, "");
    EXPECT_EQ(idsOf(readFlows("from_state,from_city_name,to_state,to_city_name,n\nX,A,X,B,1\nX,B,X,C,2\n")),
              "A B C");
}

}  // namespace
}  // namespace waypost::io
