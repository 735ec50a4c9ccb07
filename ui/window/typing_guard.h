#pragma once

#include <QObject>

class QKeyEvent;
class QMenu;

namespace waypost::ui {

/// Sees to it that every command in a window first takes in what is being typed.
///
/// A field hands its text over when it loses the focus, but shortcuts, menus, tool buttons, drops and closing
/// leave the focus where it is. This watches for those, so that no command and no field need know of it.
class TypingGuard : public QObject {
    Q_OBJECT

public:
    explicit TypingGuard(QWidget* window);

    /// False when a cell refuses its text, and stays open to say why. The command must then wait.
    [[nodiscard]] bool takeInTyping();

    /// For the menu whose commands, such as Paste, work on the text that is being typed.
    void exempt(const QMenu* menu) { exempt_ = menu; }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    [[nodiscard]] bool isCommand(const QObject& watched, QEvent::Type type) const;
    [[nodiscard]] bool isForTheWindow(const QKeyEvent& key) const;

    QWidget* window_;
    const QMenu* exempt_ = nullptr;
};

}  // namespace waypost::ui
