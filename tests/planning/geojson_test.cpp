#include "io/exports/exports.h"
#include "tests/io/exports/solved_study.h"
#include "tests/support/files.h"

namespace waypost::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

std::string ogrinfoOf(const Results& results, const QString& filter) {
    const Folder folder;
    exportGeoJson(folder.filePath("plan.geojson"), results);
    const Finished read =
        runProgram("ogrinfo", {"-ro", "-al", "-where", filter, folder.filePath("plan.geojson")});
    EXPECT_EQ(read.exitCode, 0);
    EXPECT_EQ(read.errors, "");
    return read.out;
}

TEST(GeoJson, GdalReadsEverySite) {
    EXPECT_THAT(ogrinfoOf(solvedStudy(), "kind = 'site'"),
                AllOf(HasSubstr("Feature Count: 4"), HasSubstr("site (String) = 00501"),
                      HasSubstr("name (String) = Łódź, \"東京\""), HasSubstr("adds (Real) = 150.25"),
                      HasSubstr("POINT (170 -10)")));
    EXPECT_THAT(ogrinfoOf(solvedStudy(), "equipped = 1"), HasSubstr("Feature Count: 3"));
}

TEST(GeoJson, OnlyServedLinksAreDrawnAndTheShortWayRound) {
    EXPECT_THAT(ogrinfoOf(solvedStudy(), "kind = 'link'"),
                AllOf(HasSubstr("Feature Count: 2"), HasSubstr("benefit (Real) = 100.25"),
                      HasSubstr("LINESTRING (170 -10,160 5)"),
                      HasSubstr("MULTILINESTRING ((170 -10,180 -15),(-180 -15,-170 -20))")));
}

TEST(GeoJson, NeedsPositions) {
    Study study = awkwardStudy();
    for (Site& site : study.sites) site.position.reset();
    const Results results = solvedStudy(study);
    const Folder folder;
    const QString path = folder.write("plan.geojson", "earlier");
    EXPECT_THAT([&] { exportGeoJson(path, results); },
                testing::ThrowsMessage<InputError>(HasSubstr("needs positions")));
    EXPECT_EQ(contentsOf(path), "earlier");
}

}  // namespace
}  // namespace waypost::test
