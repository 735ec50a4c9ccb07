#pragma once

#include <QDialog>

class QMenuBar;
class QTabWidget;

namespace waypost::ui {

/// The glossary, the shortcuts and the credits. Nothing in it needs a network.
class HelpDialog : public QDialog {
    Q_OBJECT

public:
    enum class Page { Glossary, Shortcuts, About };

    /// Most shortcuts are read from the menus, so that the list cannot go out of date.
    HelpDialog(const QMenuBar& menus, QWidget* parent);

    void showPage(Page page);

private:
    void addPage(const QString& title, const QString& html);

    QTabWidget* pages_;
};

}  // namespace waypost::ui
