#include "io/study_file/study_file.h"
#include "io/study_file/study_zip.h"
#include "tests/io/study_file/full_study.h"
#include "tests/support/files.h"

#include <waypost/error.h>

#include <utility>

namespace waypost::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

QByteArray fixtureBytes(int version = 1) {
    return QByteArray::fromStdString(
        contentsOf(QString("tests/io/study_file/format-%1.waypost").arg(version)));
}

/// The fixture, with the first `from` in one part replaced.
QByteArray edited(const io::StudyPart& changed, const QByteArray& from, const QByteArray& to,
                  int version = 1) {
    const io::ZipReader zip(fixtureBytes(version));
    std::vector<io::PartSource> parts;
    for (const io::StudyPart& part : {io::manifestPart, io::sitesPart, io::flowsPart, io::distancesPart}) {
        if (!zip.has(part)) continue;
        QByteArray text = zip.open(part).readAll();
        if (std::string_view(part.name) == changed.name) {
            EXPECT_TRUE(text.contains(from)) << from.toStdString();
            text.replace(text.indexOf(from), from.size(), to);
        }
        parts.push_back({{part.name, UINT64_MAX}, [text, given = false]() mutable {
                             return std::string_view(text.constData(),
                                                     std::exchange(given, true) ? 0 : text.size());
                         }});
    }
    return io::zipParts(parts);
}

std::string refusalOf(const QByteArray& bytes) {
    try {
        std::ignore = io::unpackStudy(bytes, "plan.waypost");
    } catch (const InputError& error) {
        return error.what();
    }
    return "opened";
}

TEST(DamagedStudy, ANewerFormatIsRefusedAndLeftUntouched) {
    const QByteArray newer =
        edited(io::manifestPart, R"("version": 1)", R"("version": 3, "scenarios": "of another shape")");
    const Folder folder;
    const QString path = folder.write("newer.waypost", newer.toStdString());
    EXPECT_THAT([&] { std::ignore = io::openStudy(path); },
                testing::ThrowsMessage<InputError>(HasSubstr("newer.waypost was saved by a newer Waypost")));
    EXPECT_EQ(contentsOf(path), newer.toStdString());
}

TEST(DamagedStudy, UnknownKeysAndWindowsLineEndsAreAccepted) {
    EXPECT_EQ(io::unpackStudy(edited(io::manifestPart, "{", R"({"note": [1],)"), {}), fullStudy());
    EXPECT_EQ(io::unpackStudy(edited(io::flowsPart, "volume\n", "volume\r\n"), {}), fullStudy());
}

TEST(DamagedStudy, OtherFilesAreNamedAsSuch) {
    EXPECT_THAT(refusalOf("origin,destination,volume\n"), HasSubstr("plan.waypost is not a Waypost study"));
    EXPECT_THAT(refusalOf({}), HasSubstr("it is empty"));
    EXPECT_THAT([] { std::ignore = io::openStudy("missing.waypost"); },
                testing::ThrowsMessage<InputError>(HasSubstr("missing.waypost does not exist")));
}

TEST(DamagedStudy, EveryTruncationIsRefused) {
    const QByteArray whole = fixtureBytes();
    for (qsizetype size = 4; size < whole.size(); ++size) {
        ASSERT_THAT(refusalOf(whole.first(size)), HasSubstr("is damaged"));
    }
}

TEST(DamagedStudy, NoFlippedBitIsMisread) {
    const QByteArray whole = fixtureBytes(2);
    int refused = 0;
    for (qsizetype at = 0; at < whole.size(); ++at) {
        QByteArray flipped = whole;
        flipped[at] = static_cast<char>(flipped[at] ^ 1 << at % 8);
        try {
            ASSERT_EQ(io::unpackStudy(flipped, {}), fullStudyOfFormat2()) << at;
        } catch (const InputError&) {
            ++refused;
        }
    }
    EXPECT_GT(refused, whole.size() / 2);
}

TEST(DamagedStudy, SitesInAnotherEncodingAreRefused) {
    EXPECT_THAT(refusalOf(edited(io::sitesPart, "Smith", "Sm\xEFth")),
                AllOf(HasSubstr("sites.csv, row"), HasSubstr("not in UTF-8")));
    EXPECT_THAT(refusalOf(edited(io::sitesPart, "State", "St\xE4te", 2)),
                HasSubstr("sites.csv, row 1: its text is not in UTF-8"));
}

TEST(DamagedStudy, TheMessageNamesThePlaceAndTheCause) {
    using io::flowsPart, io::manifestPart, io::sitesPart;
    EXPECT_THAT(refusalOf(edited(manifestPart, "0.35", "\"most\"")),
                HasSubstr("scenarios[1].profit.demand should be a number"));
    EXPECT_THAT(refusalOf(edited(manifestPart, "\"gravity\"", "\"magic\"")),
                HasSubstr("scenarios[1].estimate"));
    EXPECT_THAT(refusalOf(edited(manifestPart, "scenario\": 1", "scenario\": 5")),
                HasSubstr("current_scenario"));
    EXPECT_THAT(refusalOf(edited(sitesPart, "'=1+1", "007")),
                HasSubstr("sites.csv, row 3: its id is empty or repeated"));
    EXPECT_THAT(refusalOf(edited(sitesPart, "cost", "price")), HasSubstr("the column cost is missing"));
    EXPECT_THAT(refusalOf(edited(flowsPart, "007,007,5", "007,008,5")),
                HasSubstr("flows.csv, row 2: it names a site"));
    EXPECT_THAT(refusalOf(edited(flowsPart, ",5\n", ",nan\n")),
                HasSubstr("row 2: its volume is not a number"));
    EXPECT_THAT(refusalOf(edited(flowsPart, ",5\n", "\n")), HasSubstr("row 2: it has 2 cells"));
    EXPECT_THAT(refusalOf(edited(flowsPart, "007,007,5\n", "")), HasSubstr("should have 5 rows"));
}

TEST(DamagedStudy, WhatFormat2AddedIsCheckedAsStrictly) {
    using io::distancesPart, io::manifestPart, io::sitesPart;
    const std::vector<std::tuple<io::StudyPart, const char*, const char*, const char*>> cases{
        {manifestPart, R"("spacing")", R"("spice")", "scenarios[1].rules[2].kind should be one of"},
        {manifestPart, R"("least": 1)", R"("least": 1.5)", "rules[0].least should be a whole number"},
        {manifestPart, R"("reach": 45)", R"("reach": -45)", "reach should be a number from zero up"},
        {manifestPart, R"("reach": 45)", R"("range": 45)", "scenarios[1].reach should be a number"},
        {manifestPart, R"("2027",)", "", "schedule.labels should be empty, or as long"},
        {manifestPart, R"("not_before": 1)", R"("not_before": -1)", "pins[0].not_before"},
        {manifestPart, R"("draws": 500)", R"("draws": 0)", "robustness.draws"},
        {manifestPart, R"("cost_spread": 2)", R"("cost_spread": 3)", "robustness.cost_spread"},
        {manifestPart, R"("backdrop")", R"("film")", "layers[1].kind"},
        {manifestPart, R"("count": 3)", R"("count": 4)",
         "distances.csv, row 5: the table should have 4 rows"},
        {sitesPart, "attribute:cost", "attribute:State", "the column attribute:State is repeated"},
        {sitesPart, "true", "yes", "its located is neither true nor false"},
        {distancesPart, "12.5", "-12.5", "distances.csv, row 2: its distance is negative"},
        {distancesPart, "007", "008", "distances.csv, row 2: it names a site"}};
    for (const auto& [part, from, to, message] : cases) {
        EXPECT_THAT(refusalOf(edited(part, from, to, 2)), HasSubstr(message));
    }
}

TEST(DamagedStudy, ASmallArchiveCannotUnpackToSomethingHuge) {
    const QByteArray padding(20 << 20, ' ');
    EXPECT_THAT(refusalOf(edited(io::manifestPart, "{", "{" + padding)), HasSubstr("limit of 16 MB"));
    EXPECT_THAT(refusalOf(edited(io::sitesPart, "007", padding)), HasSubstr("limit of 1 MB"));
    EXPECT_THAT(
        refusalOf(edited(io::flowsPart, "007,007,5\n", QByteArray("007,007,5\n").repeated(1'000'000))),
        AllOf(HasSubstr("row 3"), HasSubstr("repeated")));
    EXPECT_THAT(refusalOf(edited(io::manifestPart, "site_count\": 3", "site_count\": 3e9")),
                HasSubstr("site_count"));
}

}  // namespace
}  // namespace waypost::test
