#include "io/tables/cells/text.h"
#include "tests/io/tables/table_fixtures.h"

#include <random>

namespace waypost::io {
namespace {

/// A label and the towns, counted from 0, whose mail it holds.
using LabelledTowns = std::pair<std::string, std::vector<int>>;

std::vector<LabelledTowns> plainTowns(int count) {
    std::vector<LabelledTowns> towns;
    towns.reserve(count);
    for (int town = 0; town < count; ++town) towns.push_back({"t" + std::to_string(town), {town}});
    return towns;
}

/// Mail between towns of very different sizes.
class TownMail {
public:
    explicit TownMail(int count, unsigned seed = 1) : mail_(count) {
        std::mt19937 random(seed);
        std::vector<double> sizes(count);
        for (double& size : sizes) size = 1 << random() % 6;
        for (int from = 0; from < count; ++from) {
            for (int to = 0; to < count; ++to)
                mail_[from].push_back(
                    from == to ? 0 : sizes[from] * sizes[to] * static_cast<double>(random() % 90));
        }
    }

    [[nodiscard]] std::string between(const LabelledTowns& origin, const LabelledTowns& destination) const {
        double sum = 0;
        for (const int from : origin.second) {
            for (const int to : destination.second) sum += mail_[from][to];
        }
        return exactText(sum);
    }

    [[nodiscard]] std::string matrix(const std::vector<LabelledTowns>& rows,
                                     const std::vector<LabelledTowns>& columns) const {
        std::string text;
        for (const LabelledTowns& column : columns) text += ',' + column.first;
        for (const LabelledTowns& row : rows) {
            text += '\n' + row.first;
            for (const LabelledTowns& column : columns) text += ',' + between(row, column);
        }
        return text + '\n';
    }

    [[nodiscard]] std::string list(const std::vector<LabelledTowns>& origins,
                                   const std::vector<LabelledTowns>& destinations) const {
        std::string text = "from,to,volume\n";
        for (const LabelledTowns& origin : origins) {
            for (const LabelledTowns& destination : destinations) {
                text += origin.first + ',' + destination.first + ',' + between(origin, destination) + '\n';
            }
        }
        return text;
    }

private:
    std::vector<std::vector<double>> mail_;
};

TEST(Subtotals, AreFoundWhereverTheyStand) {
    const std::vector<LabelledTowns> towns = plainTowns(7);
    const auto with = [&](const std::vector<std::pair<int, LabelledTowns>>& regions) {
        std::vector<LabelledTowns> labels = towns;
        for (const auto& [place, region] : regions) labels.insert(labels.begin() + place, region);
        return labels;
    };
    const std::vector<std::vector<LabelledTowns>> layouts{
        with({{6, {"Isle", {6}}}, {3, {"Vale", {3, 4, 5}}}, {0, {"Fell", {0, 1, 2}}}}),
        with({{7, {"Odd", {1, 3, 5}}}, {7, {"Even", {0, 2, 4, 6}}}}),
        with({{7, {"Realm", {0, 1, 2, 3, 4, 5, 6}}},
              {7, {"West", {4, 5, 6}}},
              {4, {"East", {0, 1, 2, 3}}},
              {4, {"Moor", {2, 3}}},
              {2, {"Fen", {0, 1}}}})};
    const TownMail mail(7);
    const std::string expected = flowsOf(readFlows(mail.matrix(towns, towns)));
    for (const std::vector<LabelledTowns>& labels : layouts) {
        for (const std::string& text : {mail.matrix(labels, labels), mail.matrix(labels, towns),
                                        mail.matrix(towns, labels), mail.list(labels, labels)}) {
            const Study study = readFlows(text);
            EXPECT_EQ(flowsOf(study), expected) << text;
            EXPECT_THAT(warningsOf(study), HasSubstr("only adds up"));
        }
    }
}

TEST(Subtotals, AreFoundInALargeTable) {
    const std::vector<LabelledTowns> towns = plainTowns(90);
    std::vector<LabelledTowns> labels;
    std::vector<int> region;
    for (const LabelledTowns& town : towns) {
        labels.push_back(town);
        region.push_back(town.second.front());
        if (region.size() == 6) labels.emplace_back("r" + town.first, std::exchange(region, {}));
    }
    EXPECT_EQ(readFlows(TownMail(90).matrix(labels, labels)).sites.size(), 90);
}

TEST(Subtotals, AreNotSeenWhereThereAreNone) {
    for (unsigned seed = 0; seed < 150; ++seed) {
        const std::vector<LabelledTowns> towns = plainTowns(3 + static_cast<int>(seed % 10));
        const std::string text = TownMail(static_cast<int>(towns.size()), seed).list(towns, towns);
        EXPECT_EQ(readFlows(text).sites.size(), towns.size()) << text;
    }
    // In proportion to sizes 1, 2, 3, 5 and 8.
    EXPECT_EQ(idsOf(readFlows(
                  ",A,B,C,D,E\nA,100,200,300,500,800\nB,200,400,600,1000,1600\nC,300,600,900,1500,2400\n"
                  "D,500,1000,1500,2500,4000\nE,800,1600,2400,4000,6400\n")),
              "A B C D E");
}

TEST(Subtotals, StayOnlyIfTheSiteTableListsThemAsSites) {
    std::vector<LabelledTowns> labels = plainTowns(4);
    labels.push_back({"North", {0, 1, 2}});
    const std::string flows = TownMail(4).matrix(labels, labels);
    EXPECT_THAT(readBoth("id,region\nt0,North\nt1,North\nt2,North\nt3,South\n", flows).warnings,
                ElementsAre(HasSubstr("Left out \"North\"")));
    EXPECT_THAT(warningsOf(readBoth("id\nt0\nt1\nt2\nt3\nNorth\n", flows)), HasSubstr("count twice"));
}

TEST(Subtotals, OfASiteTableAreLeftOut) {
    EXPECT_EQ(
        idsOf(readSitesAlone("id,volume\nA,5\nB,6\nNorth total,11\nC,2\nD,1\nSouth total,3\nTotal,14\n")),
        "A B C D");
}

TEST(Totals, MayBeLargerThanTheirPartsOrHaveACode) {
    for (const std::string total : {"All countries", "000"}) {
        const Study study = readFlows("from,to,volume\nA," + total + ",900\nA,B,20\nA,C,30\nB," + total +
                                      ",700\nB,A,40\nB,C,70\nC," + total + ",95\nC,A,10\nC,B,80\n");
        EXPECT_EQ(idsOf(study), "A B C") << total;
        EXPECT_THAT(warningsOf(study), HasSubstr("Left out \"" + total));
    }
}

TEST(Margins, AreToldByTheirFiguresOrTheirNames) {
    const Study study = readFlows(
        ",A,B,C,Lähti,Tuli,Erotus,Osuus,Rank\nA,0,100,200,300,70,-230,73.2,1\nB,50,0,10,60,130,70,14.6,2\nC,"
        "20,30,0,50,210,160,12.2,3\n"
        "Keskiarvo,35,65,105,,,,,\n");
    EXPECT_EQ(flowsOf(study), "A>B:100 A>C:200 B>A:50 B>C:10 C>A:20 C>B:30");
    EXPECT_EQ(idsOf(study), "A B C");
    EXPECT_EQ(idsOf(readFlows(",DE,FR,IN\nDE,0,1,2\nFR,3,0,9\n")), "DE FR IN");
}

TEST(Placeholders, AreNoSites) {
    const Study study =
        readFlows("from,to,n\nAyr,Bath,3\n#N/A,Ayr,10\nBath,(blank),20\n(Leer),Unknown,30\nNA,Ayr,5\n");
    EXPECT_EQ(idsOf(study), "Ayr Bath");
    EXPECT_THAT(warningsOf(study), AllOf(HasSubstr("\"#N/A\", \"(blank)\""), HasSubstr("volume of 65")));
    EXPECT_EQ(idsOf(readFlows("from,to,n\nZA,NA,3\nNAN,ZA,1\nNan,ZA,1\n")), "ZA NA NAN Nan");
    EXPECT_EQ(idsOf(readBoth("id\nNone\nTorino\nNULL\n", "from,to,n\nNone,Torino,3\nNULL,None,9\n")),
              "None Torino");
    EXPECT_EQ(idsOf(readFlows(
                  ",A,B,(blank),Grand Total\nA,,3,4,7\nB,5,,1,6\n(blank),2,9,,11\nGrand Total,7,12,5,24\n")),
              "A B");
}

TEST(Footers, AreNoSites) {
    const std::string list = "from,to,n\nA,B,3\nB,C,4\nC,A,5\n";
    for (const char* footer :
         {"Run by,jsmith,\n", "Seite,1,1\n", "Exported:,Monday,10:15\nConfidential,internal use,only\n",
          "Figures,provisional,\n"}) {
        EXPECT_EQ(idsOf(readFlows(list + footer)), "A B C") << footer;
    }
    EXPECT_EQ(idsOf(readFlows(list + "Page,A,7\nD,E,0\n")), "A B C Page D E");
    EXPECT_EQ(idsOf(readFlows(",A,B,C\nA,0,1,2\nB,3,0,9\nC,5,6,0\nPrinted:,2024-03-01\nPage,1\n")), "A B C");
    EXPECT_EQ(idsOf(readSitesAlone("id,lat,lon\nA,52,13\nPage,37,-111\nPage 1 of 1,,\n")), "A Page");
}

TEST(Namesakes, AreToldApartHoweverLateTheyCome) {
    std::string flows = "from_town,from_state,to_town,to_state,n\n";
    for (int row = 0; row < 600; ++row) flows += "Salem,OR,t" + std::to_string(row) + ",ID,1\n";
    const Study study = readFlows(flows + "Salem,MA,Salem,OR,7\nt1,,t2,ID,2\n");
    EXPECT_EQ(study.sites.size(), 602);
    EXPECT_THAT(flowsOf(study), AllOf(HasSubstr("Salem/MA>Salem/OR:7"), HasSubstr("t1>t2:2")));
    EXPECT_THAT(warningsOf(study), HasSubstr("Several sites are called \"Salem\""));
}

TEST(Namesakes, MatchASiteTableThatHasOneOrBoth) {
    const std::string flows = "Von,PLZ,Nach,PLZ,Menge\nAu,9434,Bern,3000,9\nAu,8804,Bern,3000,2\n";
    EXPECT_EQ(flowsOf(readFlows(flows)), "Au/8804>Bern:2 Au/9434>Bern:9");
    EXPECT_EQ(flowsOf(readBoth("PLZ\n9434\n8804\n3000\n", flows)), "8804>3000:2 9434>3000:9");

    const std::string towns = "origin_city,origin_state,dest_city,dest_state,n\nSalem,OR,Bend,OR,9\n";
    EXPECT_EQ(flowsOf(readBoth("city,state\nSalem,MA\nSalem,OR\nBend,OR\n", towns)), "Salem/OR>Bend:9");
    EXPECT_EQ(flowsOf(readBoth("city,state\nSalem,OR\nBend,OR\n", towns + "Salem,MA,Bend,OR,1\n")),
              "Salem>Bend:9");
}

TEST(Spellings, ThatLookTheSameAreOneSite) {
    const Study study = readFlows("from,to,n\nMalmo\u0308,Lund,1\nLund,Malm\u00F6,2\nMal\u00ADmö,Ystad,3\n");
    EXPECT_EQ(idsOf(study) + warningsOf(study), "Malmö Lund Ystad");
    EXPECT_EQ(warningsOf(readBoth("id\nMalmö\nLund\n", "from,to,n\nMalmo\u0308,Lund,1\n")), "");
}

TEST(Spellings, WithAWordMoreOnOneSideAreJoined) {
    for (const char* text : {",Parcels to Ayr,Parcels to Bath\nAyr,0,1\nBath,2,0\n",
                             "x,Ayr,Bath\nAyr (2024),0,1\nBath (2024),2,0\n",
                             ",Ayr_dest,Bath_dest\nAyr_orig,0,1\nBath_orig,2,0\n"}) {
        EXPECT_EQ(flowsOf(readFlows(text)), "Ayr>Bath:1 Bath>Ayr:2") << text;
    }
    EXPECT_EQ(readFlows(",Depot 7,Depot 8\nPlant 7,5,1\nPlant 8,2,7\n").sites.size(), 4);
}

TEST(Doubts, AreShownAndChangeNothing) {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"A,EU,90\nB,EU,80\nA,B,1\nB,C,2\nC,D,3\nD,A,4\n", "\"EU\" receives 94%"},
        {"1,Bath,1\n2,Cork,2\n3,Ayr,3\n", "No origin is also a destination"},
        {"Zürich,St. Gallen,1\nZurich,St Gallen,2\n", "\"Zürich\" beside \"Zurich\""},
        {"7.50,8,1\n8,7.5,2\n", "\"7.50\" beside \"7.5\""},
        {"1.23457E+11,03-Mar,1\n", "\"1.23457E+11\" and \"03-Mar\""},
        {"Ayr,Rest of world,1\n", "Kept \"Rest of world\""},
        {"A,B,-999\nB,A,4\n", "negative volume -999"}};
    for (const auto& [rows, warning] : cases)
        EXPECT_THAT(warningsOf(readFlows("from,to,n\n" + rows)), HasSubstr(warning));

    TableRequest marked = flowsFile("from,to,n\nA,B,-999\nB,A,4\n");
    marked.blankTexts = {"-999"};
    EXPECT_EQ(flowsOf(readFlows(marked)), "B>A:4");
}

TEST(Spellings, OfNumberedZonesMayCarryAWordToo) {
    EXPECT_EQ(flowsOf(readFlows("zone,101_d,102_d,103_d\n101,0,1,2\n102,3,0,0\n103,0,0,0\n")),
              "101>102:1 101>103:2 102>101:3");
}

TEST(Doubts, NameALastRowThatBelongsToNothing) {
    EXPECT_THAT(warningsOf(readFlows("from,to,n\nA,B,1\nB,C,1\nC,D,1\nD,A,1\nKontor,Nord,2024\n")),
                HasSubstr("line 6: Only this last row"));
}

}  // namespace
}  // namespace waypost::io
