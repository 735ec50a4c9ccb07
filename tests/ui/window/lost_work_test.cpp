#include "io/file_names.h"
#include "io/study_file/study_file.h"
#include "tests/ui/window/window_fixture.h"
#include "ui/editors/sites_sheet.h"
#include "ui/sheet/sheet_view.h"
#include "ui/window/file_claim.h"
#include "ui/window/workspace.h"

#include <QtWidgets>

namespace waypost::ui {
namespace {

class LostWorkTest : public WindowFixture {
protected:
    void SetUp() override {
        WindowFixture::SetUp();
        Study study = fiveTowns();
        study.scenario().assumptions.measure = Measure::Profit;
        study.scenario().question = Question{Question::Kind::Size, 3};
        study.scenarios.push_back({"Other"});
        io::saveStudy(study, file);
    }

    void openFile() {
        drop({file});
        ASSERT_TRUE(settles());
    }

    static void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        QTest::keyClick(QApplication::focusWidget(), key, modifiers);
    }

    static void type(const QString& text) {
        for (const QChar key : text) QTest::keyClicks(QApplication::focusWidget(), key);
    }

    /// Without a window manager, nothing gives the focus back after a dialog.
    void activate(QWidget& top) {
        top.activateWindow();
        ASSERT_TRUE(eventually([&] { return QGuiApplication::focusWindow() == top.windowHandle(); }));
    }

    /// Leaves the cell open.
    SheetView& typeCostOfAyr(const QString& text) {
        press(Qt::Key_4, Qt::ControlModifier);
        auto& table = *window->parts().workspace->views().currentWidget()->findChild<SheetView*>();
        QTest::mouseClick(table.viewport(), Qt::LeftButton, {},
                          table.visualRect(table.model()->index(0, SitesSheet::Cost)).center());
        type(text);
        EXPECT_TRUE(table.isTyping());
        return table;
    }

    QLineEdit& typeRate(const QString& text) {
        press(Qt::Key_M, Qt::ControlModifier);
        QTest::qWait(0);
        auto& field = *window->findChild<QLineEdit*>("rate");
        QTest::mouseClick(&field, Qt::LeftButton);
        press(Qt::Key_A, Qt::ControlModifier);
        type(text);
        return field;
    }

    std::optional<double> savedCost() {
        EXPECT_TRUE(settles());
        return io::openStudy(file).sites[0].cost;
    }

    void saveElsewhere() {
        Study theirs = io::openStudy(file);
        theirs.title = "Saved by a colleague in the meantime";
        io::saveStudy(theirs, file);
    }

    void leaveAndComeBack() {
        QWidget other;
        other.show();
        activate(other);
        window->activateWindow();
        QTest::qWait(20);
    }

    const QString file = path("towns.waypost");
};

TEST_F(LostWorkTest, SavingTakesInTheOpenCellByKeyToolbarOrMenu) {
    openFile();
    typeCostOfAyr("71");
    press(Qt::Key_S, Qt::ControlModifier);
    EXPECT_EQ(savedCost(), 71);
    typeCostOfAyr("72");
    clickButton(*window, "Save");
    EXPECT_EQ(savedCost(), 72);
    typeCostOfAyr("73");
    choose({"File", "Save"});
    EXPECT_EQ(savedCost(), 73);
    EXPECT_FALSE(document.isModified());
}

TEST_F(LostWorkTest, QuittingAsksAboutTheOpenCell) {
    openFile();
    typeCostOfAyr("71");
    press(Qt::Key_Q, Qt::ControlModifier);
    EXPECT_TRUE(answerMessage("Save").contains("Save the changes"));
    EXPECT_EQ(savedCost(), 71);
    EXPECT_FALSE(window->isVisible());
}

TEST_F(LostWorkTest, TheCloseButtonAsksAboutATypedRate) {
    openFile();
    typeRate("2.5");
    window->windowHandle()->close();
    answerMessage("Cancel");
    EXPECT_EQ(document.assumptions().profit.rate, 2.5);
}

TEST_F(LostWorkTest, ARefusedCellHoldsCommandsBackUntilItIsMendedOrDropped) {
    openFile();
    setTitle(document, "Unsaved");
    const SheetView& table = typeCostOfAyr("lots");
    press(Qt::Key_S, Qt::ControlModifier);
    clickButton(*window, "Save");
    press(Qt::Key_F, Qt::AltModifier);
    EXPECT_FALSE(window->close());
    EXPECT_TRUE(table.isTyping());
    EXPECT_TRUE(table.findChild<QLabel*>("reason")->isVisible());
    choose({"File"});
    EXPECT_TRUE(eventually([] { return !QApplication::activePopupWidget(); }));
    ASSERT_TRUE(settles());
    EXPECT_TRUE(document.isModified());
}

TEST_F(LostWorkTest, PasteInTheEditMenuGoesIntoTheOpenCell) {
    openFile();
    const SheetView& table = typeCostOfAyr("7");
    QApplication::clipboard()->setText("5");
    choose({"Edit", "Paste"});
    ASSERT_TRUE(table.isTyping());
    choose({"File", "Save"});
    EXPECT_EQ(savedCost(), 75);
}

TEST_F(LostWorkTest, ATypedRateStaysWithTheScenarioThatItWasTypedIn) {
    openFile();
    typeRate("2.5");
    press(Qt::Key_F6);
    EXPECT_EQ(document.study().currentScenario, 1);
    EXPECT_EQ(document.study().scenarios[0].assumptions.profit.rate, 2.5);
    EXPECT_EQ(document.study().scenarios[1].assumptions.profit.rate, 1);
}

TEST_F(LostWorkTest, ATypedQuestionIsSaved) {
    openFile();
    press(Qt::Key_L, Qt::ControlModifier);
    type("4");
    press(Qt::Key_S, Qt::ControlModifier);
    ASSERT_TRUE(settles());
    EXPECT_EQ(io::openStudy(file).scenario().question, (Question{Question::Kind::Size, 4}));
}

TEST_F(LostWorkTest, UndoInAFieldTakesBackTheTypingAndThenTheStudysEdits) {
    openFile();
    const QLineEdit& field = typeRate("2.5");
    press(Qt::Key_Return);
    type("9");
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(field.text(), "2.5");
    EXPECT_EQ(document.assumptions().profit.rate, 2.5);
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(document.assumptions().profit.rate, 1);
    EXPECT_EQ(field.text(), "1");
    press(Qt::Key_Z, Qt::ControlModifier | Qt::ShiftModifier);
    EXPECT_EQ(document.assumptions().profit.rate, 2.5);
    EXPECT_TRUE(field.hasFocus());
}

TEST_F(LostWorkTest, TheZoomKeysNeverEditTheSiteTable) {
    openFile();
    for (const Qt::Key key : {Qt::Key_Minus, Qt::Key_Plus}) {
        typeCostOfAyr("1");
        press(Qt::Key_Escape);
        press(key, Qt::ControlModifier);
        EXPECT_EQ(document.study().sites.size(), 5U);
    }

    // Nor does any other key mean one thing in a table and another in the menus.
    QList<QKeySequence> inMenus;
    for (const QMenu* menu : window->menuBar()->findChildren<QMenu*>()) {
        for (const QAction* action : menu->actions()) inMenus += action->shortcuts();
    }
    for (const SheetView* table : window->findChildren<SheetView*>()) {
        for (const QAction* action : table->actions()) {
            for (const QKeySequence& keys : action->shortcuts()) {
                EXPECT_FALSE(inMenus.contains(keys)) << keys.toString().toStdString();
            }
        }
    }
}

TEST_F(LostWorkTest, SavingAsksBeforeItReplacesAnothersChanges) {
    openFile();
    typeCostOfAyr("71");
    saveElsewhere();
    press(Qt::Key_S, Qt::ControlModifier);
    EXPECT_TRUE(answerMessage("Cancel").contains("has changed on disk"));
    EXPECT_EQ(savedCost(), 10);

    activate(*window);
    press(Qt::Key_S, Qt::ControlModifier);
    answerMessage("Overwrite");
    EXPECT_EQ(savedCost(), 71);

    activate(*window);
    typeCostOfAyr("72");
    press(Qt::Key_S, Qt::ControlModifier);
    EXPECT_EQ(savedCost(), 72);
}

TEST_F(LostWorkTest, BothVersionsCanBeKept) {
    openFile();
    typeCostOfAyr("71");
    saveElsewhere();
    press(Qt::Key_S, Qt::ControlModifier);
    answerMessage("Save As");
    enterFileName(path("mine.waypost"));
    EXPECT_EQ(savedCost(), 10);
    EXPECT_EQ(io::openStudy(path("mine.waypost")).sites[0].cost, 71);
}

TEST_F(LostWorkTest, ComingBackToTheWindowOffersTheNewerFile) {
    openFile();
    saveElsewhere();
    leaveAndComeBack();
    answerMessage("Reload");
    ASSERT_TRUE(settles());
    EXPECT_THAT(document.study().title, testing::HasSubstr("colleague"));

    io::saveStudy(fiveTowns(), file);
    leaveAndComeBack();
    answerMessage("Keep This Version");
    EXPECT_TRUE(document.isModified());
    leaveAndComeBack();
    EXPECT_FALSE(QApplication::activeModalWidget());
}

TEST_F(LostWorkTest, AStudyThatIsOpenElsewhereIsOfferedAsACopy) {
    Document elsewhere;
    const FileClaim claim(elsewhere, nullptr);
    elsewhere.reset(fiveTowns(), file);
    drop({file});
    EXPECT_TRUE(answerMessage("Open a Copy").contains("open in another window"));
    ASSERT_TRUE(settles());
    EXPECT_EQ(document.study().sites.size(), 5U);
    EXPECT_EQ(document.filePath(), "");

    drop({file});
    answerMessage("Open Anyway");
    ASSERT_TRUE(settles());
    EXPECT_EQ(document.filePath(), file);
    EXPECT_TRUE(FileClaim(document, nullptr).otherHolderOf(file));
}

TEST_F(LostWorkTest, ClosingAStudyFreesItsFile) {
    openFile();
    const Document elsewhere;
    const FileClaim claim(elsewhere, nullptr);
    EXPECT_TRUE(claim.otherHolderOf(file));
    press(Qt::Key_W, Qt::ControlModifier);
    EXPECT_FALSE(claim.otherHolderOf(file));
    EXPECT_EQ(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden), QStringList("towns.waypost"));
}

TEST_F(LostWorkTest, AStudyWhoseNameIsNotUtf8IsOpenedAndSavedInPlace) {
    const QByteArray odd = folder.path().toUtf8() + "/Z\xFCrich.waypost";
    ASSERT_EQ(std::rename(qUtf8Printable(file), odd.constData()), 0);
    drop({path("Z%FCrich.waypost")});
    ASSERT_TRUE(settles());
    ASSERT_EQ(io::bytesOfPath(document.filePath()), odd);
    typeCostOfAyr("71");
    press(Qt::Key_S, Qt::ControlModifier);
    ASSERT_TRUE(settles());
    ASSERT_EQ(std::rename(odd.constData(), qUtf8Printable(file)), 0);
    EXPECT_EQ(savedCost(), 71);
}

}  // namespace
}  // namespace waypost::ui
