#include "cli/arguments/site_names.h"
#include "cli/arguments/study_arguments.h"

#include <gmock/gmock.h>
#include <waypost/error.h>

namespace waypost::test {
namespace {

io::ImportRequest requestOf(const QString& line) {
    QCommandLineParser parser;
    cli::addOptions(parser, cli::studyOptions());
    EXPECT_TRUE(parser.parse(("waypost " + line).split(' ')));
    return cli::StudyArguments(parser).tables();
}

TEST(Arguments, EveryOverrideReachesItsTable) {
    const io::ImportRequest request = requestOf(
        "--flows f --sites s --sheet Trips --sites-sheet Places --header-row 3 --where year=2024 --where "
        "a=b=c --encoding cp1250 "
        "--delimiter tab --sites-delimiter ; --decimal-mark comma --shape matrix --matrix-rows destinations "
        "--value-column= --lat-column 4");
    const io::TableRequest flows{.path = "f",
                                 .sheet = "Trips",
                                 .encoding = "cp1250",
                                 .delimiter = '\t',
                                 .decimalMark = ',',
                                 .headerRow = 3,
                                 .shape = io::Shape::Matrix,
                                 .rowsAreDestinations = true,
                                 .columns = {{io::Role::Value, ""}},
                                 .filters = {{"year", "2024"}, {"a", "b=c"}}};
    const io::TableRequest sites{.path = "s",
                                 .sheet = "Places",
                                 .encoding = "cp1250",
                                 .delimiter = ';',
                                 .decimalMark = ',',
                                 .columns = {{io::Role::Latitude, "4"}}};
    EXPECT_TRUE(request.flows == flows);
    EXPECT_TRUE(request.sites == sites);
}

TEST(Arguments, ASiteTableAloneTakesThePlainOptions) {
    EXPECT_EQ(requestOf("--sites s --sheet Places").sites.value_or(io::TableRequest{}).sheet, "Places");
}

TEST(Arguments, AnOverrideIsNeverIgnored) {
    for (const QString line : {"--flows f --id-column 1", "--sites s --shape list", "a.waypost --sheet A",
                               "--flows f --flows g", "--flows f --where year"}) {
        EXPECT_THROW(requestOf(line), InputError) << line.toStdString();
    }
}

TEST(Arguments, SitesAreNamedByIdBeforeNameAndBeforeCommas) {
    const Study study{.sites = {{"1", "Springfield"}, {"2", "Springfield"}, {"1,2", "Köln"}, {"Köln"}}};
    EXPECT_THAT(cli::sitesNamed(study, "require", {"1,2", "2, 1", "Köln"}), testing::ElementsAre(2, 1, 0, 3));
    EXPECT_THAT([&] { std::ignore = cli::sitesNamed(study, "require", {"springfield"}); },
                testing::ThrowsMessage<InputError>(testing::HasSubstr("could be 1 or 2")));
}

}  // namespace
}  // namespace waypost::test
