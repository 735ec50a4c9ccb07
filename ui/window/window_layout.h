#pragma once

#include <QByteArray>
#include <QMap>

class QAction;
class QMainWindow;

namespace waypost::ui {

/// Remembers the window's place, its side panel, and every splitter in it that has a name.
class WindowLayout {
public:
    /// Takes the present layout as the one that `reset` goes back to, then restores the remembered one.
    WindowLayout(QMainWindow& window, QAction& sidePanel);

    void remember() const;
    void reset();

private:
    QMainWindow& window_;
    QAction& sidePanel_;
    QMap<QString, QByteArray> original_;
};

}  // namespace waypost::ui
