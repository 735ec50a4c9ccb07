#include "ui/map/whole_window.h"

#include <QMainWindow>
#include <QSplitterHandle>

namespace waypost::ui {
namespace {

constexpr const char* keptProperty = "keptBesideWholeWindow";

}  // namespace

WholeWindow::WholeWindow(QWidget& widget) {
    for (QWidget* inner = &widget; !inner->isWindow(); inner = inner->parentWidget()) {
        if (qobject_cast<QMainWindow*>(inner->parentWidget())) break;
        for (QWidget* sibling : inner->parentWidget()->findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
            if (sibling == inner || sibling->isHidden() || sibling->isWindow() ||
                qobject_cast<QSplitterHandle*>(sibling) || sibling->property(keptProperty).toBool()) {
                continue;
            }
            hidden_.emplace_back(sibling);
            sibling->hide();
        }
    }
}

void WholeWindow::end() {
    for (QWidget* widget : std::exchange(hidden_, {})) {
        if (widget) widget->show();
    }
}

void WholeWindow::alwaysKeep(QWidget& widget) {
    widget.setProperty(keptProperty, true);
}

}  // namespace waypost::ui
