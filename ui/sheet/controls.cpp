#include "ui/sheet/controls.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace waypost::ui {

void addLabelled(QBoxLayout& row, const QString& label, QWidget* control) {
    auto* caption = new QLabel(label);
    caption->setBuddy(control);
    control->setAccessibleName(label);
    row.addWidget(caption);
    row.addWidget(control);
    row.addSpacing(8);
}

QToolButton* makeActionButton(QAction* action) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setAccessibleName(action->iconText());
    button->setToolButtonStyle(action->icon().isNull() ? Qt::ToolButtonTextOnly
                                                       : Qt::ToolButtonTextBesideIcon);
    return button;
}

}  // namespace waypost::ui
