#pragma once

#include "ui/common/icons.h"
#include "ui/map/map_scene.h"

#include <QFrame>

#include <vector>

class QCompleter;
class QLineEdit;
class QMenu;
class QStringListModel;
class QToolButton;

namespace waypost::ui {

/// What a drag on the map does.
enum class MapTool { Pan, Box, Lasso };

/// The buttons in the map's corner, and the search box that one of them opens.
class MapControls : public QFrame {
    Q_OBJECT

public:
    explicit MapControls(QWidget* parent);

    void setScene(const MapScene& scene);
    void openSearch();
    void offerSelectionTools(bool offered);
    void showTool(MapTool tool);
    void showWholeWindow(bool whole);

signals:
    void zoomInRequested();
    void zoomOutRequested();
    void fitRequested();
    void frameRequested();
    void wholeWindowRequested(bool whole);
    void toolChosen(waypost::ui::MapTool tool);

    /// The menu of what the map shows is about to open, and is empty.
    void menuOpening(QMenu* menu);
    void siteFound(int site);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QToolButton* addButton(Icon picture, const QString& name, const QString& key);
    void addButtons();
    void suggest(const QString& text);
    void choose(int row);
    void closeSearch();

    MapScene scene_;
    std::vector<int> matches_;
    QLineEdit* search_;
    QStringListModel* suggestions_;
    QCompleter* completer_;
    QToolButton* box_ = nullptr;
    QToolButton* lasso_ = nullptr;
    QToolButton* whole_ = nullptr;
};

}  // namespace waypost::ui
