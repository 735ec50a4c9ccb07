#include "tests/ui/window/window_fixture.h"

#include "ui/window/study_opener.h"

#include <QtWidgets>

namespace waypost::ui {
namespace {

QString bare(const QString& text) {
    return text.section('\t', 0, 0).remove('&').remove(u'…');
}

QAction* actionNamed(const QWidget& menu, const QString& text) {
    const QList<QAction*> actions = menu.actions();
    const auto found =
        std::ranges::find(actions, text, [](const QAction* action) { return bare(action->text()); });
    return found == actions.end() ? nullptr : *found;
}

}  // namespace

void WindowFixture::SetUp() {
    QSettings().clear();
    QDir(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation)).removeRecursively();
    startWindow();
}

void WindowFixture::startWindow() {
    window.reset();
    document.reset({});
    window = std::make_unique<MainWindow>(planner);
    window->showNormal();
    window->resize(1280, 720);
    ASSERT_TRUE(QTest::qWaitForWindowActive(window.get()));
}

void WindowFixture::openStudy(const Study& study) {
    window->parts().opener->open([study](const auto&) { return study; });
    ASSERT_TRUE(settles());
}

QString WindowFixture::writeFile(const QString& name, const QByteArray& bytes) const {
    QFile file(path(name));
    EXPECT_TRUE(file.open(QIODevice::WriteOnly));
    file.write(bytes);
    return file.fileName();
}

void WindowFixture::choose(const QStringList& texts) {
    QMenuBar* bar = window->menuBar();
    QAction* action = actionNamed(*bar, texts.front());
    ASSERT_TRUE(action);
    QTest::mouseClick(bar, Qt::LeftButton, {}, bar->actionGeometry(action).center());
    for (const QString& text : texts.mid(1)) {
        QMenu* menu = action->menu();
        ASSERT_TRUE(eventually([menu] { return menu->isVisible(); }));
        action = actionNamed(*menu, text);
        ASSERT_TRUE(action && action->isEnabled()) << text.toStdString();
        QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(action).center());
    }
}

void WindowFixture::drop(const QStringList& paths) {
    QMimeData data;
    data.setUrls(
        QUrl::fromStringList(QStringList(paths).replaceInStrings(QRegularExpression("^"), "file://")));
    QDragEnterEvent enter({50, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(window.get(), &enter);
    ASSERT_TRUE(enter.isAccepted());
    QDropEvent release({50, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(window.get(), &release);
}

void WindowFixture::clickButton(QWidget& parent, const QString& text) {
    for (QAbstractButton* button : parent.findChildren<QAbstractButton*>()) {
        if (bare(button->text()) != text || !button->isVisible()) continue;
        ASSERT_TRUE(eventually([button] { return button->isEnabled(); }));
        return QTest::mouseClick(button, Qt::LeftButton);
    }
    FAIL() << "No button says " << text.toStdString();
}

void WindowFixture::enterFileName(const QString& filePath) {
    auto* dialog = awaitDialog<QFileDialog>();
    ASSERT_TRUE(dialog);
    auto* name = dialog->findChild<QLineEdit*>("fileNameEdit");
    name->setText(filePath);  // Typing would open a list of completions, at a moment of its own choosing.
    clickButton(*dialog, "Save");
}

QString WindowFixture::answerMessage(const QString& button) {
    auto* box = awaitDialog<QMessageBox>();
    if (!box) return "no message";
    QString text = QTextDocumentFragment::fromHtml(box->text()).toPlainText();
    clickButton(*box, button);
    return text;
}

}  // namespace waypost::ui
