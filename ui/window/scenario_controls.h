#pragma once

#include <QObject>

class QComboBox;
class QMenu;

namespace waypost::ui {

class Document;

/// The box that switches scenario, and the menu that also adds, duplicates, renames and removes them.
class ScenarioControls : public QObject {
    Q_OBJECT

public:
    ScenarioControls(Document& document, QWidget* window);

    [[nodiscard]] QComboBox* box() const { return box_; }
    [[nodiscard]] QMenu* menu() const { return menu_; }

private:
    void showScenarios();
    void rename();

    Document& document_;
    QWidget* window_;
    QComboBox* box_;
    QMenu* menu_;
    QAction* remove_;
    QAction* next_;
};

}  // namespace waypost::ui
