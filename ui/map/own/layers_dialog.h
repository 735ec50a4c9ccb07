#pragma once

#include "ui/jobs/job.h"

#include <QDialog>

#include <waypost/study.h>

class QLabel;
class QLineEdit;
class QListWidget;

namespace waypost::ui {

class Document;
class LayerFeed;

/// Adds, orders and removes the planner's own layers, while the map behind it follows. Each change is an undo
/// step of the document.
class LayersDialog : public QDialog {
    Q_OBJECT

public:
    LayersDialog(Document& document, LayerFeed& feed, JobRunner& runner, QWidget* parent);

private:
    /// Of Study::layers, whose last is the first row; −1 for none.
    [[nodiscard]] int currentIndex() const;

    QLayout* makeButtons();
    QWidget* makeDetails();
    void showLayers();
    void showDetails();
    void chooseFile(const std::function<void(const QString&)>& chosen);
    void addFile(const QString& path);
    void chooseAmong(const std::vector<MapLayer>& offered);
    void askForServer();
    void add(const MapLayer& layer);
    void change(int index, const QString& text, const std::function<void(MapLayer&)>& edit);
    void shift(int steps);
    void remove();
    void mend();

    Document& document_;
    LayerFeed& feed_;
    QListWidget* list_;
    QLabel* notice_;
    QLabel* source_;
    QLineEdit* credit_;
    QWidget* details_ = nullptr;
    QPushButton* mend_ = nullptr;
    QPushButton* raise_ = nullptr;
    QPushButton* lower_ = nullptr;
    QPushButton* remove_ = nullptr;
    Job job_;
};

}  // namespace waypost::ui
