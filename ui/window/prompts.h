#pragma once

#include <QMessageBox>

#include <functional>

// Dialogs that open over their window and call back, so that no code waits in a nested event loop.
namespace waypost::ui {

/// Both texts are plain. Add buttons, and connect to them, before control returns to the event loop.
QMessageBox* openMessage(QWidget* parent, QMessageBox::Icon icon, const QString& headline,
                         const QString& detail);

void showFailure(QWidget* parent, const QString& headline, const QString& cause);

/// These start in the folder that was used last. `filter` is as QFileDialog takes it.
void chooseFileToOpen(QWidget* parent, const QString& title, const QString& filter,
                      const std::function<void(const QString&)>& chosen);

/// `suggestion` is a name or a path. Its suffix is added to a name that is typed without one.
void chooseFileToWrite(QWidget* parent, const QString& title, const QString& filter,
                       const QString& suggestion, const std::function<void(const QString&)>& chosen);

/// `text` without what a file's name cannot hold.
[[nodiscard]] QString asFileName(const QString& text);

}  // namespace waypost::ui
