#pragma once

#include "ui/window/help_dialog.h"
#include "ui/window/window_parts.h"

#include <QAction>
#include <QPointer>

#include <functional>

class QActionGroup;
class QMainWindow;
class QMenu;
class QToolBar;

namespace waypost::ui {

/// Fills a window's menu bar and toolbar, and enables each command only when it has something to work on.
class Menus : public QObject {
    Q_OBJECT

public:
    Menus(const WindowParts& parts, QMainWindow& window);

signals:
    void layoutResetAsked();

private:
    enum class Needs { Nothing, Study };

    QAction* add(QMenu* menu, const QString& text, const QKeySequence& keys, Needs needs,
                 std::function<void()> act);
    [[nodiscard]] QMenu* addMenu(QMenu* parent, const QString& text, Needs needs);

    void addFileMenu();
    void addRecentMenu(QMenu* file);
    void addExportMenu(QMenu* file);
    void addEditMenu();
    void addViewMenu();
    void addPlanMenu();
    void addQuestionMenu(QMenu* plan);
    void addHelpMenu();
    void addToolBar();
    void showHelp(HelpDialog::Page page);
    void showDetails();

    const WindowParts& parts_;
    QMainWindow& window_;
    QActionGroup* studyActions_;
    QPointer<HelpDialog> help_;

    // Those that the toolbar shows too.
    QAction* open_ = nullptr;
    QAction* save_ = nullptr;
    QAction* import_ = nullptr;
    QAction* undo_ = nullptr;
    QAction* redo_ = nullptr;
    QAction* assumptions_ = nullptr;
    QAction* report_ = nullptr;
};

}  // namespace waypost::ui
