#pragma once

#include <QPointer>
#include <QWidget>

#include <vector>

namespace waypost::ui {

/// Until `end`, a widget has its window to itself, but for the menus, the tool bar and the status bar.
class WholeWindow {
public:
    explicit WholeWindow(QWidget& widget);

    /// Shows again what was hidden. No destructor does this, since it may run while the window is torn down.
    void end();

    /// For a control without which the large map would be of little use, such as the slider.
    static void alwaysKeep(QWidget& widget);

private:
    std::vector<QPointer<QWidget>> hidden_;
};

}  // namespace waypost::ui
