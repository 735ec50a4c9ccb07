#include "ui/window/typing_guard.h"

#include "ui/sheet/sheet_view.h"

#include <QAbstractSpinBox>
#include <QApplication>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMenu>
#include <QMenuBar>
#include <QScrollBar>

namespace waypost::ui {
namespace {

/// The table in which `field` edits a cell, or null.
QAbstractItemView* tableEditedBy(const QWidget& field) {
    const QWidget* viewport = field.parentWidget();
    auto* table = viewport ? qobject_cast<QAbstractItemView*>(viewport->parentWidget()) : nullptr;
    return table && table->viewport() == viewport ? table : nullptr;
}

/// The line of text that is or lies in `field`, or null.
QLineEdit* lineOf(QWidget* field) {
    if (qobject_cast<QAbstractSpinBox*>(field)) return field->findChild<QLineEdit*>();
    return qobject_cast<QLineEdit*>(field);
}

}  // namespace

TypingGuard::TypingGuard(QWidget* window) : QObject(window), window_(window) {
    QCoreApplication::instance()->installEventFilter(this);
}

bool TypingGuard::takeInTyping() {
    QWidget* field = window_->focusWidget();
    if (!field) return true;
    if (QAbstractItemView* table = tableEditedBy(*field)) {
        if (auto* sheet = qobject_cast<SheetView*>(table)) return sheet->finishTyping();
        QAbstractItemDelegate* delegate = table->itemDelegateForIndex(table->currentIndex());
        emit delegate->commitData(field);
        emit delegate->closeEditor(field);
    } else if (QLineEdit* line = lineOf(field); line && line->isModified()) {
        if (auto* spinBox = qobject_cast<QAbstractSpinBox*>(field)) {
            spinBox->interpretText();
            emit spinBox->editingFinished();
        } else {
            emit line->editingFinished();
        }
    }
    return true;
}

bool TypingGuard::isCommand(const QObject& watched, QEvent::Type type) const {
    const QWidget* field = window_->focusWidget();
    if (!field) return false;
    if (type == QEvent::Close || type == QEvent::Drop) return &watched == window_;
    if (!window_->isActiveWindow()) return false;

    // The field's own shortcuts and menu are a part of typing.
    for (const QObject* owner = &watched; owner; owner = owner->parent()) {
        if (owner == field) return false;
    }
    if (type == QEvent::Shortcut) return true;
    if (type == QEvent::Show) return qobject_cast<const QMenu*>(&watched) && &watched != exempt_;
    const auto* clicked = qobject_cast<const QWidget*>(&watched);
    return clicked && clicked->window() == window_ && !clicked->isAncestorOf(field) &&
           !qobject_cast<const QScrollBar*>(clicked) && !qobject_cast<const QMenuBar*>(clicked);
}

/// A line of text claims Undo and Redo even when it has nothing to undo or redo. Under X11 it also claims
/// Ctrl+E and Ctrl+U, and empties itself on the latter.
bool TypingGuard::isForTheWindow(const QKeyEvent& key) const {
    const QLineEdit* line = window_->isActiveWindow() ? lineOf(window_->focusWidget()) : nullptr;
    if (!line) return false;
    if (key.modifiers() == Qt::ControlModifier && (key.key() == Qt::Key_E || key.key() == Qt::Key_U))
        return true;
    if (key.matches(QKeySequence::Undo)) return !line->isModified() || !line->isUndoAvailable();
    return key.matches(QKeySequence::Redo) && !line->isRedoAvailable();
}

bool TypingGuard::eventFilter(QObject* watched, QEvent* event) {
    switch (event->type()) {
        case QEvent::ShortcutOverride:
            if (watched != window_->focusWidget() || !isForTheWindow(*static_cast<QKeyEvent*>(event))) {
                return false;
            }
            event->ignore();
            return true;
        case QEvent::Show:
            if (isCommand(*watched, event->type()) && !takeInTyping()) {
                QMetaObject::invokeMethod(watched, "close", Qt::QueuedConnection);
            }
            return false;
        case QEvent::Shortcut:
        case QEvent::MouseButtonPress:
        case QEvent::MouseButtonDblClick:
        case QEvent::Drop:
        case QEvent::Close:
            if (!isCommand(*watched, event->type()) || takeInTyping()) return false;
            if (event->type() == QEvent::Close) event->ignore();
            return true;
        default: return false;
    }
}

}  // namespace waypost::ui
