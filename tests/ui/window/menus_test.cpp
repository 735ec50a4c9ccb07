#include "tests/ui/window/window_fixture.h"
#include "ui/common/theme.h"
#include "ui/window/study_opener.h"
#include "ui/window/workspace.h"

#include <QtWidgets>

#include <set>

namespace waypost::ui {
namespace {

void collectCommands(const QWidget& menu, QList<QAction*>& commands) {
    for (QAction* action : menu.actions()) {
        if (action->menu()) {
            collectCommands(*action->menu(), commands);
        } else if (!action->isSeparator()) {
            commands += action;
        }
    }
}

class MenusTest : public WindowFixture {
protected:
    QList<QAction*> commands() const {
        QList<QAction*> found;
        collectCommands(*window->menuBar(), found);
        return found;
    }

    /// Chooses each enabled command on a fresh copy of the study, and cancels whatever it opens.
    int tryEveryCommand(const std::optional<Study>& study) {
        int tried = 0;
        for (const QPointer<QAction> command : commands()) {
            document.reset({});
            study ? openStudy(*study) : window->parts().opener->closeStudy();
            if (!command->isEnabled() || command->text() == "&Quit" || command->text().contains("US ")) {
                continue;
            }
            SCOPED_TRACE(command->text().toStdString());

            // Some dialogs wait in an event loop of their own.
            QTimer canceller;
            QObject::connect(&canceller, &QTimer::timeout, [this] {
                for (QDialog* dialog : window->findChildren<QDialog*>()) {
                    if (dialog->isVisible()) dialog->reject();
                }
            });
            canceller.start(20);
            command->trigger();
            QTest::qWait(30);
            EXPECT_TRUE(settles() && eventually([] { return !QApplication::activeModalWidget(); }));
            window->repaint();
            EXPECT_TRUE(window->isVisible());
            ++tried;
        }
        return tried;
    }

    QString advice() const {
        return window->findChild<QWidget*>("plannerNotice")->findChildren<QLabel*>().back()->text();
    }
};

TEST_F(MenusTest, WithoutAStudyOnlyTheWaysToBeginAreEnabled) {
    QStringList enabled;
    for (const QAction* command : commands()) {
        if (command->isEnabled()) enabled += QString(command->text()).remove('&');
    }
    EXPECT_THAT(enabled, testing::IsSupersetOf({"New Study", "Open…", "Import Tables…", "Glossary", "Quit"}));
    EXPECT_THAT(enabled, testing::Not(testing::Contains(
                             testing::AnyOf("Save", "Workbook…", "Add Scenario", "Larger Network"))));
    EXPECT_GE(tryEveryCommand({}), 10);
}

TEST_F(MenusTest, EveryCommandWorksOnAStudyWithoutSites) {
    EXPECT_GE(tryEveryCommand(Study()), 50);
    EXPECT_TRUE(advice().contains("no sites yet"));
}

TEST_F(MenusTest, EveryCommandWorksOnOneSite) {
    EXPECT_GE(tryEveryCommand(Study{.sites = {{"A"}}, .flows = Flows(1)}), 50);
    EXPECT_TRUE(advice().contains("two sites"));
}

TEST_F(MenusTest, EveryCommandWorksWithoutFlows) {
    Study study = fiveTowns();
    study.flows = Flows(5);
    EXPECT_GE(tryEveryCommand(study), 50);
    EXPECT_TRUE(advice().contains("no flows yet"));
}

TEST_F(MenusTest, NoShortcutIsUsedTwiceAndNoMenuRepeatsALetter) {
    QList<QKeySequence> used;
    for (const QAction* command : commands()) {
        for (const QKeySequence& keys : command->shortcuts()) {
            EXPECT_FALSE(used.contains(keys)) << keys.toString().toStdString();
            used += keys;
        }
    }
    for (const QMenu* menu : window->findChildren<QMenu*>()) {
        std::set<QKeySequence> letters;
        for (const QAction* action : menu->actions()) {
            const QKeySequence letter = QKeySequence::mnemonic(action->text());
            EXPECT_TRUE(letter.isEmpty() || letters.insert(letter).second) << action->text().toStdString();
        }
    }
}

TEST_F(MenusTest, TabLeadsRoundEveryViewAndEachStopHasAName) {
    openStudy(fiveTowns());
    for (int view = 0; view < 5; ++view) {
        window->parts().workspace->showView(static_cast<Workspace::View>(view));
        ASSERT_TRUE(settles());
        QWidget* slider = window->findChild<QWidget*>("questionSlider");
        slider->setFocus();
        int stops = 0;
        do {
            QWidget* focused = window->focusWidget();
            EXPECT_NE(QAccessible::queryAccessibleInterface(focused)->text(QAccessible::Name), "")
                << focused->metaObject()->className() << " in view " << view;
            if (focused->inherits("waypost::ui::SheetView")) QTest::keyClick(focused, Qt::Key_Escape);
            QTest::keyClick(focused, Qt::Key_Tab);
        } while (window->focusWidget() != slider && ++stops < 60);
        EXPECT_GE(stops, 6);
        EXPECT_LT(stops, 60) << "Tab is trapped in view " << view;
    }
}

TEST_F(MenusTest, TheThemeChangesAtOnceAndTheLayoutIsRemembered) {
    openStudy(fiveTowns());
    choose({"View", "Theme", "Dark"});
    EXPECT_TRUE(
        eventually([this] { return Theme::of(window->findChild<QWidget*>("planMap")->palette()).dark; }));
    choose({"View", "Theme", "System"});
    EXPECT_TRUE(eventually([this] { return !Theme::of(window->palette()).dark; }));

    choose({"View", "Side Panel"});
    window->close();
    startWindow();
    openStudy(fiveTowns());
    EXPECT_FALSE(window->findChild<QWidget*>("networkList")->isVisible());
    choose({"View", "Reset Layout"});
    EXPECT_TRUE(window->findChild<QWidget*>("networkList")->isVisible());
}

}  // namespace
}  // namespace waypost::ui
