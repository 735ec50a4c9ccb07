#include "io/study_file/study_file.h"

#include "io/exports/atomic_write.h"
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
    return study;
}

TEST_F(StudyFile, OpensAFileOfFormat1Whole) {
    EXPECT_EQ(openStudy("tests/io/study_file/format-1.waypost"), fullStudy());
}

TEST_F(StudyFile, EverythingComesBackExactly) {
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
    std::vector<Study> broken(4, fullStudy());
    broken[0].sites[1].id = "007";
    broken[1].flows.set(std::vector<Flow>{{0, 1, HUGE_VAL}});
    broken[2].scenario().assumptions.profit.rate = std::nan("");
    broken[3].sites[0].name.assign(1 << 20, 'x');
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
