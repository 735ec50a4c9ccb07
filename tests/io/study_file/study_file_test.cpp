#include "io/study_file/study_file.h"

#include "io/exports/atomic_write.h"
#include "io/study_file/manifest.h"
#include "tests/io/study_file/full_study.h"
#include "tests/support/files.h"
#include "tests/support/generators.h"

#include <QDir>

#include <sys/resource.h>
#include <unistd.h>

#include <bit>
#include <cmath>
#include <csignal>
#include <random>

namespace waypost::test {
namespace {

using io::openStudy;
using io::saveStudy;

class StudyFile : public testing::Test {
protected:
    Study reopened(const Study& study) {
        saveStudy(study, path);
        return openStudy(path);
    }

    /// For a child process: exits with 0 if the save is refused.
    [[noreturn]] void trySaving(const Study& study) {
        try {
            saveStudy(study, path);
        } catch (const io::WriteError&) {
            _exit(0);
        }
        _exit(1);
    }

    /// As a full disk would: writes fail past this size, or the process is killed there.
    [[noreturn]] void trySavingWithin(rlim_t bytes, const Study& study, void (*onOverflow)(int)) {
        std::signal(SIGXFSZ, onOverflow);
        const rlimit limit{bytes, bytes};
        setrlimit(RLIMIT_FSIZE, &limit);
        trySaving(study);
    }

    Folder folder;
    QString path = folder.filePath("Plan für 2030.waypost");
};

using StudyFileDeathTest = StudyFile;

Study randomStudy(unsigned seed) {
    std::mt19937_64 random(seed);
    const auto text = [&] {
        const std::vector<std::string> pieces{"a", "0", " ", ",", "\"", "\n", "\r",   "'",
                                              "=", "-", "é", "😀", "\\", "\t", {'\0'}, "\uFEFF"};
        std::string made;
        while (random() % 4 != 0) made += pieces[random() % pieces.size()];
        return made;
    };
    const auto number = [&] {
        const auto any = std::bit_cast<double>(random());
        return std::isfinite(any) && random() % 2 == 0 ? any : static_cast<double>(random() % 100'000) / 100;
    };
    Study study{.title = text(), .coordinates = static_cast<Coordinates>(random() % 3), .warnings = {text()}};
    study.scenario() = {text(), {.profit = {number(), number()}}, Question{Question::Kind::Budget, number()}};
    for (int attempt = 0; attempt < 12; ++attempt) {
        Site site{text(), text(), Position{number(), number()}, number(), number(), number()};
        if (site.id.empty() || study.findSite(site.id)) continue;
        study.scenario().assumptions.statuses[site.id] = Status::Required;
        study.sites.push_back(site);
    }
    const int count = static_cast<int>(study.sites.size());
    std::vector<Flow> flows;
    for (int cell = 0; cell < count * count; ++cell) {
        if (random() % 3 == 0) flows.push_back({cell / count, cell % count, number()});
    }
    study.flows = Flows(count, flows);
    if (seed % 3 == 0) return study;

    study.attributeColumns = {'1' + text(), text()};
    for (Site& site : study.sites) {
        site.located = random() % 2 == 0;
        if (const std::string cell = text(); !cell.empty())
            site.attributes[study.attributeColumns[random() % 2]] = cell;
    }
    std::vector<Leg> legs;
    legs.reserve(flows.size());
    for (const Flow& flow : flows) legs.push_back({flow.destination, flow.origin, std::abs(number())});
    study.distances = Distances(count, legs, text());
    study.scenario().assumptions.rules = {{Quota{text(), text(), -1, 5}}, {Together{{text(), text()}}}};
    study.scenario().schedule = Schedule{{.amounts = {number()}}, {text()}, {{text(), {}}}};
    study.robustness.secondsPerDraw = HUGE_VAL;
    return study;
}

TEST_F(StudyFile, OpensAFileOfFormat1Whole) {
    EXPECT_EQ(openStudy("tests/io/study_file/format-1.waypost"), fullStudy());
}

TEST_F(StudyFile, OpensAFileOfFormat2Whole) {
    EXPECT_EQ(openStudy("tests/io/study_file/format-2.waypost"), fullStudyOfFormat2());
}

TEST_F(StudyFile, TakesFormat2OnlyForWhatFormat1WouldLose) {
    const auto savedVersion = [&](const Study& study) {
        EXPECT_EQ(reopened(study), study);
        return io::readFormatVersion(
            QByteArray::fromStdString(runProgram("unzip", {"-p", path, "study.json"}).out));
    };
    EXPECT_EQ(savedVersion(fullStudy()), 1);

    std::vector<Study> studies(12, fullStudy());
    studies[11].units = {"Stück", Units::Period::Day, 302, "€", Units::SiteCosts::OneOff, 12.5};
    studies[0].attributeColumns = {"State"};
    studies[1].sites[0].located = true;
    studies[2].distances = Distances(3, {});
    studies[3].ownOrder = {"007"};
    studies[4].ownNetwork = {"007"};
    studies[5].robustness.seed = 2;
    studies[6].layers.emplace_back();
    studies[7].scenarios[3].assumptions.rules = {{Spacing{1}, false}};
    studies[8].scenarios[3].assumptions.reach = 0;
    studies[9].scenarios[3].assumptions.minDistance = 1;
    studies[10].scenarios[3].schedule.emplace();
    for (const Study& study : studies) EXPECT_EQ(savedVersion(study), 2);
}

TEST_F(StudyFile, ALayerIsFoundWhetherOrNotItMovesWithTheStudy) {
    const Study study{.layers = {{.source = folder.write("roads.kml", "<kml/>").toStdString()}}};
    EXPECT_EQ(reopened(study), study);
    const Folder elsewhere;
    const QString copy = elsewhere.write("copy.waypost", contentsOf(path));
    EXPECT_EQ(openStudy(copy), study);
    const QString layerCopy = elsewhere.write("roads.kml", "<kml/>");
    EXPECT_EQ(openStudy(copy).layers.at(0).source, layerCopy.toStdString());
}

TEST_F(StudyFile, AnAttributeWithoutAColumnGetsOne) {
    Study study = fullStudy();
    study.sites[1].attributes = {{"State", "NY"}};
    const Study opened = reopened(study);
    EXPECT_EQ(opened.sites, study.sites);
    EXPECT_THAT(opened.attributeColumns, testing::ElementsAre("State"));
}

TEST_F(StudyFile, EverythingComesBackExactly) {
    EXPECT_EQ(reopened(fullStudyOfFormat2()), fullStudyOfFormat2());
    EXPECT_EQ(reopened(fullStudy()), fullStudy());
    EXPECT_EQ(reopened(Study{}), Study{});
    for (unsigned seed = 0; seed < 60; ++seed) {
        ASSERT_EQ(reopened(randomStudy(seed)), randomStudy(seed)) << seed;
    }
}

TEST_F(StudyFile, TablesLargerThanTheReadersBufferComeBack) {
    Study study = denseNationalStudy(300);
    for (Site& site : study.sites) site.id += "\"\n,";
    EXPECT_EQ(reopened(study), study);
}

TEST_F(StudyFile, OtherToolsCanUnpackIt) {
    saveStudy(fullStudy(), path);
    EXPECT_THAT(runProgram("unzip", {"-p", path, "flows.csv"}).out,
                testing::StartsWith("origin,destination,volume\n007,007,5\n"));
    EXPECT_EQ(runProgram("unzip", {"-t", path}).exitCode, 0);
}

TEST_F(StudyFile, AStoppedSaveLeavesTheEarlierFile) {
    saveStudy(fullStudy(), path);
    std::stop_source source;
    const auto stopHalfWay = [&](double share) {
        if (share > 0.3) source.request_stop();
    };
    EXPECT_THROW(saveStudy(denseNationalStudy(300), path, source.get_token(), stopHalfWay), Stopped);
    EXPECT_THROW(std::ignore = openStudy(path, source.get_token()), Stopped);
    EXPECT_EQ(openStudy(path), fullStudy());
    EXPECT_THAT(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden), testing::SizeIs(1));
}

TEST_F(StudyFile, AStudyThatCouldNotBeOpenedAgainIsNotSaved) {
    saveStudy(fullStudy(), path);
    std::vector<Study> broken(8, fullStudyOfFormat2());
    broken[0].sites[1].id = "007";
    broken[1].flows.set(std::vector<Flow>{{0, 1, HUGE_VAL}});
    broken[2].scenario().assumptions.profit.rate = std::nan("");
    broken[3].sites[0].name.assign(1 << 20, 'x');
    broken[4].sites[0].attributes["State"].assign(1 << 19, '"');
    broken[5].distances = Distances(2, {});
    broken[6].scenario().assumptions.reach = std::nan("");
    broken[7].attributeColumns.emplace_back(1 << 20, 'x');
    for (const Study& study : broken) EXPECT_THROW(saveStudy(study, path), io::WriteError);
    EXPECT_EQ(openStudy(path), fullStudy());
}

TEST_F(StudyFile, SaysWhyAPathCannotBeWritten) {
    EXPECT_THAT([&] { saveStudy({}, folder.filePath("nowhere/plan.waypost")); },
                testing::ThrowsMessage<io::WriteError>(
                    testing::HasSubstr("nowhere/plan.waypost: its folder does not exist")));
    EXPECT_THAT([&] { saveStudy({}, folder.path()); },
                testing::ThrowsMessage<io::WriteError>(testing::HasSubstr("it is a folder")));
}

TEST_F(StudyFileDeathTest, AFullDiskLeavesTheEarlierFileWhole) {
    saveStudy(fullStudy(), path);

    // The small study fails only when Qt's buffer is flushed.
    for (const int sites : {5, 200}) {
        EXPECT_EXIT(trySavingWithin(500, denseNationalStudy(sites), SIG_IGN), testing::ExitedWithCode(0), "");
        EXPECT_EQ(openStudy(path), fullStudy());
    }
}

TEST_F(StudyFileDeathTest, AKillHalfWayLeavesTheEarlierFileWhole) {
    saveStudy(fullStudy(), path);
    EXPECT_EXIT(trySavingWithin(50'000, denseNationalStudy(200), [](int) { raise(SIGKILL); }),
                testing::KilledBySignal(SIGKILL), "");
    EXPECT_EQ(openStudy(path), fullStudy());
}

TEST_F(StudyFileDeathTest, AnUnwritableFolderLeavesTheEarlierFileWhole) {
    saveStudy(fullStudy(), path);
    const QFile::Permissions usual = QFile::permissions(folder.path());
    QFile::setPermissions(folder.path(), QFile::ReadOwner | QFile::ExeOwner);
    const auto saveAsOrdinaryUser = [&] {
        constexpr uid_t nobody = 65534;
        if (geteuid() == 0 && setuid(nobody) != 0) _exit(2);
        trySaving({});
    };
    EXPECT_EXIT(saveAsOrdinaryUser(), testing::ExitedWithCode(0), "");
    QFile::setPermissions(folder.path(), usual);
    EXPECT_EQ(openStudy(path), fullStudy());
}

}  // namespace
}  // namespace waypost::test
