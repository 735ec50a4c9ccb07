#pragma once

#include <QString>

class QAction;
class QBoxLayout;
class QToolButton;
class QWidget;

// For the row of controls above a table.
namespace waypost::ui {

/// The label is also the control's accessible name.
void addLabelled(QBoxLayout& row, const QString& label, QWidget* control);

/// Shows the action's text beside its icon, if it has one.
[[nodiscard]] QToolButton* makeActionButton(QAction* action);

}  // namespace waypost::ui
