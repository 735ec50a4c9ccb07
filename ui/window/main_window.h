#pragma once

#include "ui/window/window_layout.h"
#include "ui/window/window_parts.h"

#include <QMainWindow>

#include <optional>

class QStackedWidget;

namespace waypost::ui {

/// Puts the parts together, and does nothing that one of them could.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// The planner, its document and its runner must outlive the window.
    explicit MainWindow(Planner& planner);

    [[nodiscard]] const WindowParts& parts() const { return parts_; }

protected:
    void changeEvent(QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void showStudy();
    void showTitle();

    WindowParts parts_;
    QStackedWidget* pages_;
    std::optional<WindowLayout> layout_;
    bool mayClose_ = false;
};

}  // namespace waypost::ui
