#pragma once

#include "tests/ui/planner/planner_fixture.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QTemporaryDir>

namespace waypost::ui {

/// A first start of the application, with what a planner does in it by mouse and keys.
class WindowFixture : public PlannerFixture {
protected:
    void SetUp() override;

    /// Replaces the window without closing it, as after a crash.
    void startWindow();

    void openStudy(const Study& study);
    [[nodiscard]] QString path(const QString& name) const { return folder.filePath(name); }
    QString writeFile(const QString& name, const QByteArray& bytes) const;

    /// Clicks through the menus: {"File", "Save"}.
    void choose(const QStringList& texts);
    void drop(const QStringList& paths);
    void clickButton(QWidget& parent, const QString& text);

    /// These wait for their dialog.
    void enterFileName(const QString& filePath);
    QString answerMessage(const QString& button);

    template <class Dialog>
    [[nodiscard]] Dialog* awaitDialog() {
        const auto dialog = [] { return qobject_cast<Dialog*>(QApplication::activeModalWidget()); };
        return eventually([&] { return dialog() != nullptr; }) ? dialog() : nullptr;
    }

    QTemporaryDir folder;
    std::unique_ptr<MainWindow> window;
};

}  // namespace waypost::ui
