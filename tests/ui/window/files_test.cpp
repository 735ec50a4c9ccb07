#include "io/study_file/study_file.h"
#include "tests/support/generators.h"
#include "tests/ui/window/window_fixture.h"
#include "ui/import/import_dialog.h"
#include "ui/window/autosave.h"
#include "ui/window/launch.h"
#include "ui/window/recent_files.h"
#include "ui/window/study_opener.h"
#include "ui/window/study_saver.h"

#include <QtWidgets>

namespace waypost::ui {
namespace {

class FilesTest : public WindowFixture {
protected:
    void openSavedStudy() {
        io::saveStudy(fiveTowns(), path("towns.waypost"));
        drop({path("towns.waypost")});
        ASSERT_TRUE(settles());
    }

    void editVolume(double volume) { setFlows(document, {{3, 4, volume}}, "Edit"); }
    double volumeInFile() const { return io::openStudy(path("towns.waypost")).flows.volume(3, 4); }

    void autosaveAnEdit() {
        window->parts().autosave->setDelay({});
        editVolume(77);
        QTest::qWait(5);
        ASSERT_TRUE(settles());
    }

    QByteArray contentsOf(const QString& name) const {
        QFile file(path(name));
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }
};

TEST_F(FilesTest, ABadFileIsNamedAndLeavesTheOpenStudyAsItWas) {
    openSavedStudy();
    const Study before = document.study();
    const std::vector<std::pair<QStringList, QString>> cases{
        {{path("missing.waypost")}, "missing.waypost"},
        {{writeFile("damaged.waypost", contentsOf("towns.waypost").chopped(40))}, "damaged.waypost"},
        {{"--flows", path("missing.csv")}, "missing.csv"},
        {{"--flows", writeFile("empty.csv", "")}, "empty.csv"},
        {{"--flows",
          writeFile("bad.csv", "origin,destination,volume\nA,B,1\nB,C,2\nC,A,<i>lots</i>\nA,C,4\n")},
         "bad.csv.*line 4.*<i>lots</i>"},
    };
    for (const auto& [arguments, expected] : cases) {
        Launch(QStringList("waypost") + arguments).openIn(*window->parts().opener);
        const QString message = answerMessage("OK");
        EXPECT_TRUE(message.contains(QRegularExpression(expected))) << message.toStdString();
        EXPECT_TRUE(document.study() == before);
        EXPECT_EQ(document.filePath(), path("towns.waypost"));
        EXPECT_EQ(network(), "ABC");
    }
}

TEST_F(FilesTest, TablesThatNeedAChoiceCanGoOnToTheImportDialog) {
    const QString flows = writeFile("flows.csv", "origin,destination,letters,parcels\nA,B,10,1\nB,C,20,3\n");
    Launch({"waypost", "--flows", flows}).openIn(*window->parts().opener);
    EXPECT_TRUE(answerMessage("Open in Import Dialog").contains("parcels"));
    EXPECT_TRUE(awaitDialog<ImportDialog>());
}

TEST_F(FilesTest, ClosingAsksAboutUnsavedChanges) {
    openSavedStudy();
    editVolume(77);
    window->close();
    EXPECT_TRUE(answerMessage("Cancel").contains("towns"));
    EXPECT_TRUE(window->isVisible());
    EXPECT_EQ(volumeInFile(), 2);

    window->close();
    answerMessage("Save");
    ASSERT_TRUE(eventually([this] { return !window->isVisible(); }));
    EXPECT_EQ(volumeInFile(), 77);
}

TEST_F(FilesTest, AnUnchangedStudyClosesAtOnce) {
    openSavedStudy();
    EXPECT_TRUE(window->close());
}

TEST_F(FilesTest, AFailedSaveSaysWhyAndKeepsTheWindowOpen) {
    QDir().mkdir(path("gone"));
    io::saveStudy(fiveTowns(), path("gone/towns.waypost"));
    drop({path("gone/towns.waypost")});
    ASSERT_TRUE(settles());
    editVolume(77);
    QDir(path("gone")).removeRecursively();

    window->close();
    answerMessage("Save");
    EXPECT_TRUE(answerMessage("OK").contains("was not saved"));
    EXPECT_TRUE(window->isVisible());
    EXPECT_TRUE(window->isWindowModified());
}

TEST_F(FilesTest, AnEditDuringASaveStaysUnsaved) {
    openSavedStudy();
    editVolume(77);
    window->parts().saver->save();
    editVolume(88);
    ASSERT_TRUE(settles());
    EXPECT_EQ(volumeInFile(), 77);
    EXPECT_TRUE(window->isWindowModified());
}

TEST_F(FilesTest, AnEditWhileAnotherStudyIsReadIsNotLost) {
    openSavedStudy();
    window->parts().opener->open([](const JobContext<Study>&) { return test::denseNationalStudy(7); });
    editVolume(77);
    answerMessage("Save");
    ASSERT_TRUE(settles());
    EXPECT_EQ(volumeInFile(), 77);
    EXPECT_EQ(document.study().sites.size(), 7U);
}

TEST_F(FilesTest, ANameWithADotStillGetsTheSuffix) {
    openStudy(fiveTowns());
    choose({"File", "Save As"});
    enterFileName(path("Plan 2.1"));
    ASSERT_TRUE(settles());
    EXPECT_THAT(window->parts().recentFiles->paths(), testing::ElementsAre(path("Plan 2.1.waypost")));
}

TEST_F(FilesTest, WorkIsRecoveredAfterACrashAndTheStudysOwnFileIsUntouched) {
    openSavedStudy();
    autosaveAnEdit();
    EXPECT_FALSE(Autosave::findRecovery()) << "A running window's copy is not offered to another.";

    startWindow();
    window->parts().opener->offerRecovery();
    EXPECT_TRUE(answerMessage("Recover").contains("towns"));
    ASSERT_TRUE(settles());
    EXPECT_EQ(document.study().flows.volume(3, 4), 77);
    EXPECT_EQ(volumeInFile(), 2);
    EXPECT_TRUE(window->isWindowModified());

    choose({"File", "Save"});
    ASSERT_TRUE(settles());
    EXPECT_EQ(volumeInFile(), 77);
    startWindow();
    EXPECT_FALSE(Autosave::findRecovery());
}

TEST_F(FilesTest, DiscardedWorkIsNotOfferedAgain) {
    openSavedStudy();
    autosaveAnEdit();
    window->close();
    answerMessage("Discard");
    startWindow();
    EXPECT_FALSE(Autosave::findRecovery());
}

TEST_F(FilesTest, NewerFlowsKeepTheScenariosAndCanBeUndone) {
    openStudy(fiveTowns());
    duplicateScenario(document, 0, "Second");
    choose({"File", "Add or Replace Tables"});
    auto* dialog = awaitDialog<ImportDialog>();
    dialog->addFiles({writeFile("flows.csv", "origin,destination,volume\nD,E,900\nA,B,1\nB,C,1\n")});
    clickButton(*dialog, "Import");
    ASSERT_TRUE(settles());
    EXPECT_EQ(network(), "DE");
    EXPECT_EQ(document.study().scenario().name, "Second");
    choose({"Edit", ("Undo " + document.undoStack()->undoText())});
    ASSERT_TRUE(settles());
    EXPECT_EQ(network(), "ABC");
}

TEST_F(FilesTest, AnExportWaitsForTheResultsOfTheLatestEdit) {
    openStudy(fiveTowns());
    choose({"File", "Export", "Results as CSV", "Network"});
    ASSERT_TRUE(awaitDialog<QFileDialog>());
    editVolume(900);
    enterFileName(path("network.csv"));
    ASSERT_TRUE(eventually([this] { return QFile::exists(path("network.csv")); }));
    EXPECT_TRUE(contentsOf("network.csv").contains("Derby"));
}

TEST_F(FilesTest, EveryExportWritesItsFile) {
    openStudy(fiveTowns());
    const std::vector<std::tuple<QStringList, QString, QByteArray>> cases{
        {{"Workbook"}, "plan.xlsx", "sheet5.xml"},
        {{"Results as CSV", "Build Order"}, "order.csv", "Crewe"},
        {{"Results as CSV", "Order of All Sites"}, "all.csv", "Derby"},
        {{"Results as CSV", "Robustness"}, "robustness.csv", "core"},
        {{"Sites and Links as GeoJSON"}, "plan.geojson", "LineString"},
        {{"Site Table"}, "sites.csv", "Crewe"},
        {{"Flow Table"}, "flows.csv", "A,B,110"},
        {{"Map as Picture"}, "map.svg", "<svg"},
    };
    for (const auto& [texts, name, expected] : cases) {
        choose(QStringList{"File", "Export"} + texts);
        enterFileName(path(name));
        ASSERT_TRUE(eventually([exported = path(name)] { return QFile::exists(exported); }))
            << name.toStdString();
        EXPECT_TRUE(contentsOf(name).contains(expected)) << name.toStdString();
    }
}

}  // namespace
}  // namespace waypost::ui
