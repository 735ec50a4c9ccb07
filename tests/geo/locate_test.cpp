#include "geo/places/locate.h"

#include "geo/places/gazetteer.h"
#include "geo/places/names.h"
#include "geo/places/reference_table.h"
#include "tests/geo/gis_tools.h"

#include <random>

namespace waypost::geo {
namespace {

using test::LiesAt;
using testing::Each;
using testing::ElementsAre;
using testing::EndsWith;
using testing::HasSubstr;
using testing::StartsWith;

/// Sites are separated by semicolons. A site is its id, and then its attributes, separated by bars.
Study studyOfSites(const QString& sites, const std::vector<std::string>& columns = {}) {
    Study study{.attributeColumns = columns};
    for (const QString& row : sites.split(u';')) {
        const QStringList cells = row.split(u'|');
        Site& site = study.sites.emplace_back(Site{.id = cells[0].toStdString()});
        for (qsizetype cell = 1; cell < cells.size(); ++cell) {
            site.attributes[columns.at(cell - 1)] = cells[cell].toStdString();
        }
    }
    return study;
}

/// For each site, the place that was found, or "?" if it is doubtful, or "-".
std::vector<std::string> placesOf(const Study& study, const LocateOptions& options = {}) {
    std::vector<std::string> places;
    for (const SiteLocation& site : locateSites(study, options)) {
        places.push_back(site.verdict == Verdict::Found      ? site.matches[0].title()
                         : site.verdict == Verdict::Doubtful ? "?"
                                                             : "-");
    }
    return places;
}

std::vector<std::string> placesOf(const QString& sites, const LocateOptions& options = {}) {
    return placesOf(studyOfSites(sites), options);
}

const auto isUnplaced = testing::AnyOf("?", "-");

TEST(Gazetteer, FindsEachPlaceByTheKeyOfItsOwnName) {
    Gazetteer gazetteer;
    std::size_t tried = 0;
    for (char first = 'a'; first <= 'z'; ++first) {
        for (const char* rest : {"a", "l", "u", "t"}) {
            for (const Entry& entry : gazetteer.findStartingWith(first + std::string(rest), 100)) {
                if (entry.place->kind > PlaceKind::Town) continue;
                ++tried;
                EXPECT_EQ(std::ranges::count(gazetteer.find(nameKey(entry.place->name)), entry.place,
                                             &Entry::place),
                          1)
                    << entry.place->name;
            }
        }
    }
    EXPECT_GT(tried, 5000U);
}

TEST(Locate, KnowsTownsHoweverTheyAreWritten) {
    EXPECT_THAT(
        placesOf(
            "MUENCHEN;Cologne;frankfurt am main;Hamburg Depot 2;Berlin-Spandau;Halle (Saale);Düsseldorf"),
        Each(EndsWith("Germany")));
    EXPECT_THAT(placesOf("Москва;Новосибирск;Санкт-Петербург"), Each(EndsWith("Russia")));
    EXPECT_THAT(placesOf("İZMİR;ŞANLIURFA;Diyarbakir"), Each(HasSubstr("Turkey")));
}

TEST(Locate, LeavesANameThatCouldBeSeveralPlacesInDoubt) {
    const std::vector<SiteLocation> sites =
        locateSites(studyOfSites("Boston;Denver;Seattle;Atlanta;Springfield;Qwzxv"));
    EXPECT_EQ(sites[0].matches.at(0).title(), "Boston, Massachusetts, United States");
    EXPECT_EQ(sites[0].verdict, Verdict::Found);
    EXPECT_EQ(sites[4].verdict, Verdict::Doubtful);
    EXPECT_GT(sites[4].matches.size(), 5U);
    EXPECT_EQ(sites[5].verdict, Verdict::Missing);
}

TEST(Locate, GoesByWhereTheOtherSitesLie) {
    EXPECT_THAT(placesOf("Springfield;Peoria;Rockford;Champaign;Joliet;Decatur;Naperville")[0],
                HasSubstr("Illinois"));
    EXPECT_THAT(placesOf("Paris;Lyon;Marseille")[0], EndsWith("France"));
    EXPECT_THAT(placesOf("Paris;London;Tokyo;Washington;Cairo")[0], EndsWith("France"));
    EXPECT_THAT(placesOf("Paris;Waco;Lubbock;Abilene;Tyler;Amarillo;Laredo;Odessa;Lufkin;Killeen")[0],
                HasSubstr("Texas"));
    EXPECT_THAT(placesOf("London;Toronto;Ottawa;Kitchener;Sudbury;Windsor;Guelph")[0], HasSubstr("Ontario"));
}

TEST(Locate, GoesByGivenPositionsAndNeverChangesThem) {
    Study study = studyOfSites("Springfield;a;b;c");
    study.coordinates = Coordinates::Geographic;
    study.sites[1].position = {-123.09, 44.05};
    study.sites[2].position = {-123.03, 44.94};
    study.sites[3].position = {-123.26, 44.56};
    study.sites[3].name = "Boston";
    const Study before = study;
    placeFoundSites(study, locateSites(study));
    EXPECT_THAT(study.sites[0].position.value_or(Position{}), LiesAt(-123.02, 44.05, 0.05));
    EXPECT_TRUE(study.sites[0].located);
    EXPECT_EQ(study.sites[3], before.sites[3]);

    study.coordinates = Coordinates::Planar;
    EXPECT_THAT(test::inputErrorOf([&] { return locateSites(study); }), HasSubstr("planar"));
}

TEST(Locate, IsNotSwayedByOneGivenPosition) {
    Study study = studyOfSites("Springfield;Boston;Denver;Seattle;Atlanta");
    study.sites[1].position = {-71, 42.3};
    EXPECT_EQ(locateSites(study)[0].verdict, Verdict::Doubtful);
}

TEST(Locate, GoesByAStateInAColumnOrAfterTheName) {
    const auto expected =
        ElementsAre(HasSubstr("Missouri"), HasSubstr("Maine"), HasSubstr("Texas"), isUnplaced);
    EXPECT_THAT(placesOf(studyOfSites("1|Springfield|MO;2|Portland|Maine;3|Paris|TX;4|Seattle|FL",
                                      {"City", "State"})),
                expected);
    EXPECT_THAT(placesOf("Springfield, MO;Portland (Maine);Paris TX;Seattle, Fla."), expected);
    EXPECT_THAT(placesOf(studyOfSites("Córdoba|Spain;Valencia|VE", {"Country"})),
                ElementsAre(EndsWith("Spain"), EndsWith("Venezuela")));
    EXPECT_THAT(placesOf("Victoria, CA;Boise, ID;Reno, NV;Albany, GA;Salem, OR;Richmond, CA")[5],
                HasSubstr("California"));
    EXPECT_THAT(placesOf("Perth", {.country = "GB"}), ElementsAre(HasSubstr("Scotland")));
    EXPECT_THAT(test::inputErrorOf([] { return placesOf("Perth", {.country = "Narnia"}); }),
                HasSubstr("Narnia"));
}

TEST(Locate, IsNotMisledBySalesRegions) {
    EXPECT_THAT(placesOf(studyOfSites("Leeds|North;Bristol|West;Norwich|East;Southampton|South", {"Region"})),
                Each(HasSubstr("England")));
}

TEST(Locate, TellsWhatKindOfPlaceTheTableLists) {
    const auto kindOfFirst = [](const QString& sites, const LocateOptions& options = {}) {
        const SiteLocation first = locateSites(studyOfSites(sites), options)[0];
        EXPECT_EQ(first.verdict, Verdict::Found) << sites.toStdString();
        return first.matches.at(0).kind;
    };
    EXPECT_EQ(kindOfFirst("Washington;Texas;Oregon;Ohio;Georgia"), PlaceKind::Province);
    EXPECT_EQ(kindOfFirst("Washington;Boston;Chicago;Houston;Denver"), PlaceKind::Town);
    EXPECT_EQ(kindOfFirst("Georgia;Armenia;Deutschland;Korea, Republic of"), PlaceKind::Country);
    EXPECT_EQ(kindOfFirst("Bern;Zürich;Luzern"), PlaceKind::Town);
    EXPECT_EQ(kindOfFirst("Bern;Zürich;Luzern", {.idHeading = "Kanton"}), PlaceKind::Province);
    EXPECT_EQ(kindOfFirst("Bern;Zürich;Luzern", {.kind = SiteKind::Provinces}), PlaceKind::Province);
}

TEST(Locate, KnowsCodes) {
    EXPECT_THAT(placesOf("JFK;LAX;ORD;ATL")[2], HasSubstr("Illinois"));
    EXPECT_THAT(placesOf("DEU;FRA;CHE;ITA"), ElementsAre("Germany", "France", "Switzerland", "Italy"));
    EXPECT_THAT(placesOf("DE;FR;UK;ES;PT;PL")[2], "United Kingdom");
    EXPECT_THAT(placesOf("ZH;BE;GE;VS;TI"), Each(EndsWith("Switzerland")));
    EXPECT_THAT(placesOf("CA;TX;NY;GA;WA")[0], "California, United States");
    EXPECT_THAT(placesOf("DE-BY;FR-IDF;US-TX")[0], "Bavaria, Germany");
    EXPECT_THAT(placesOf("NLRTM;SGSIN;DEHAM")[0], StartsWith("Rotterdam"));
    EXPECT_THAT(placesOf("6037;17031;9003", {.idHeading = "FIPS"}),
                ElementsAre(HasSubstr("Los Angeles"), HasSubstr("Cook"), HasSubstr("Hartford")));
    EXPECT_THAT(placesOf("2134;90210-1234", {.idHeading = "ZipCode"}),
                ElementsAre(HasSubstr("Massachusetts"), StartsWith("Beverly Hills")));
    EXPECT_THAT(placesOf("6;34;35", {.kind = SiteKind::Provinces, .country = "Turkey"})[0],
                StartsWith("Ankara"));
}

TEST(Locate, PlacesNothingByChance) {
    for (const char* sites :
         {"A;B;C;D;E", "1;2;3;4;5;6", "North;South;East;West;Central", "Alpha;Beta;Gamma;Delta",
          "AAA;BBB;CCC;DDD", "Alice;Bob;Carol;Dave", "10001;10002;10003;10004;10005",
          "Victoria;Baker Street;Oxford Circus;Marble Arch;Old Street;Tottenham Court Road"}) {
        EXPECT_THAT(placesOf(sites), Each(isUnplaced)) << sites;
    }
    EXPECT_THAT(placesOf("10115;20095;80331;50667;60311;70173;40213;04109", {.idHeading = "zip"}),
                Each(isUnplaced));
    EXPECT_THAT(placesOf(studyOfSites("Depot A|TX;Depot B|OH;Depot C|NY", {"state"})), Each(isUnplaced));
    EXPECT_THAT(placesOf(studyOfSites("BER|Bern;BAS|Basel;LUZ|Luzern;GEN|Genf", {"Ort"})),
                Each(EndsWith("Switzerland")));
}

TEST(Locate, SeldomMisplacesTheTownsOfOneCountry) {
    Gazetteer gazetteer;
    std::vector<const Place*> towns;
    for (const char* start : {"b", "ha", "mi", "sp", "we"}) {
        for (const Entry& entry : gazetteer.findStartingWith(start, 8000)) {
            if (entry.usual && entry.place->kind == PlaceKind::Town) towns.push_back(entry.place);
        }
    }
    std::ranges::shuffle(towns, std::mt19937(1));
    for (const char* country : {"Germany", "United States", "France"}) {
        Study study;
        std::vector<Position> truth;
        for (const Place* town : towns) {
            if (truth.size() == 200 || town->region(PlaceKind::Country)->name != country) continue;
            study.sites.push_back({.id = "s" + std::to_string(truth.size()), .name = town->name});
            truth.push_back(town->position);
        }
        placeFoundSites(study, locateSites(study));
        int right = 0;
        int wrong = 0;
        for (std::size_t site = 0; site < truth.size(); ++site) {
            const std::optional<Position> found = study.sites[site].position;
            if (found)
                ++(std::hypot(found->x - truth[site].x, found->y - truth[site].y) < 0.5 ? right : wrong);
        }
        EXPECT_GE(right, 80) << country;
        EXPECT_LE(wrong, 2) << country;
    }
}

TEST(Locate, AsksTheReferenceTableFirst) {
    const Study study = studyOfSites("a|1000;b|CH-3000;c|8001;d|9999", {"PLZ"});
    auto reference = std::make_shared<ReferenceTable>(study);
    reference->add("1000", "Bruxelles", "BE", {4.35, 50.85});
    reference->add("1000", "Lausanne", "CH", {6.6, 46.5});
    reference->add("1000", "Lausanne 25", "CH", {6.7, 46.6});
    reference->add("3000", "Bern", "CH", {7.45, 46.95});
    reference->add("8001", "Zürich", "CH", {8.54, 47.37});
    EXPECT_THAT(placesOf(study, {.reference = reference}),
                ElementsAre("Lausanne, CH", "Bern, CH", "Zürich, CH", "-"));
    EXPECT_THAT(locateSites(study, {.reference = reference})[0].matches.at(0).position,
                LiesAt(6.65, 46.55, 1e-9));
    EXPECT_EQ(placesOf(study, {.country = "Belgium", .reference = reference})[0], "Bruxelles, BE");
}

TEST(SearchPlaces, TakesTheStartOfANameOrACode) {
    EXPECT_THAT(searchPlaces("springfield, il").at(0).title(), HasSubstr("Illinois"));
    EXPECT_THAT(searchPlaces("Winterth").at(0).title(), StartsWith("Winterthur"));
    EXPECT_EQ(searchPlaces("zrh").at(0).kind, PlaceKind::Airport);
    EXPECT_TRUE(searchPlaces(" ,").empty());
}

}  // namespace
}  // namespace waypost::geo
