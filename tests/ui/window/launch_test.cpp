#include "ui/window/launch.h"

#include "io/study_file/study_file.h"
#include "tests/ui/window/window_fixture.h"
#include "ui/import/import_dialog.h"

#include <QProcess>

namespace waypost::ui {
namespace {

class LaunchTest : public WindowFixture {
protected:
    struct Outcome {
        int exitCode = 0;
        std::string text;
    };

    static Outcome run(const QString& program, const QStringList& arguments) {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        for (const char* display : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"}) {
            environment.remove(display);
        }
        QProcess process;
        process.setProcessEnvironment(environment);
        process.setProcessChannelMode(QProcess::MergedChannels);
        process.start(program, arguments);
        EXPECT_TRUE(process.waitForFinished(200'000));
        return {process.exitCode(), process.readAll().toStdString()};
    }

    static Outcome waypost(const QStringList& arguments) {
        return run(QCoreApplication::applicationDirPath() + "/waypost", arguments);
    }

    void SetUp() override {
        WindowFixture::SetUp();
        io::saveStudy(fiveTowns(), towns);
    }

    const QString towns = path("towns.waypost");
};

TEST_F(LaunchTest, OptionsSetTheQuestionAndTheStatuses) {
    Launch({"waypost", towns, "--k", "2", "--exclude", "B"}).openIn(*window->parts().opener);
    ASSERT_TRUE(settles());
    EXPECT_EQ(network(), "AC");
    EXPECT_EQ(document.filePath(), towns);
}

TEST_F(LaunchTest, BareTablesGoToTheImportDialog) {
    Launch({"waypost", writeFile("flows.csv", "origin,destination,volume\nA,B,1\n")})
        .openIn(*window->parts().opener);
    const auto* dialog = awaitDialog<ImportDialog>();
    ASSERT_TRUE(dialog && eventually([dialog] { return dialog->study() != nullptr; }));
    EXPECT_EQ(dialog->study()->sites.size(), 2U);
}

TEST_F(LaunchTest, TheReportIsExportedWithoutADisplay) {
    const Outcome outcome = waypost(
        {towns, "--export-pdf", path("plan.pdf"), "--author", "Planning Office", "--sections", "sites"});
    ASSERT_EQ(outcome.exitCode, 0) << outcome.text;
    using testing::HasSubstr;
    EXPECT_THAT(
        run("pdftotext", {path("plan.pdf"), "-"}).text,
        testing::AllOf(HasSubstr("3 of the 5 sites"), HasSubstr("Crewe"), HasSubstr("Planning Office")));
}

TEST_F(LaunchTest, ASampleOpensOnTheScenarioThatIsNamed) {
    Launch({"waypost", "--sample", "us-mail", "--scenario", "A network that pays"})
        .openIn(*window->parts().opener);
    ASSERT_TRUE(eventually([this] { return !document.study().sites.empty(); }));
    EXPECT_EQ(document.assumptions().measure, Measure::Profit);
    EXPECT_EQ(document.filePath(), "");

    // Looking through its scenarios is no work to be saved.
    choose({"Plan", "Scenario", "Switch to Next Scenario"});
    EXPECT_EQ(document.study().scenario().name, "One site in each state");
    EXPECT_FALSE(document.isModified());
}

TEST_F(LaunchTest, BadUsageAndAMissingDisplayAreExplained) {
    const std::vector<std::tuple<QStringList, int, std::string>> cases{
        {{"--help"}, 0, "--export-pdf"},
        {{"--nonsense"}, 2, "waypost --help"},
        {{"--export-pdf", path("plan.pdf")}, 2, "needs a study"},
        {{towns, "--author", "Me"}, 2, "needs --export-pdf"},
        {{towns, "--k", "9", "--export-pdf", path("plan.pdf")}, 2, "9"},
        {{towns}, 1, "no display"},
    };
    for (const auto& [arguments, exitCode, text] : cases) {
        const Outcome outcome = waypost(arguments);
        EXPECT_EQ(outcome.exitCode, exitCode) << text;
        EXPECT_THAT(outcome.text, testing::HasSubstr(text));
    }
    EXPECT_FALSE(QFile::exists(path("plan.pdf")));
}

}  // namespace
}  // namespace waypost::ui
