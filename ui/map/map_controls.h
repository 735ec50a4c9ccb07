#pragma once

#include "ui/map/map_scene.h"

#include <QFrame>

#include <vector>

class QCompleter;
class QLineEdit;
class QStringListModel;

namespace waypost::ui {

/// The buttons in the map's corner, and the search box that one of them opens.
class MapControls : public QFrame {
    Q_OBJECT

public:
    explicit MapControls(QWidget* parent);

    void setScene(const MapScene& scene);
    void openSearch();

signals:
    void zoomInRequested();
    void zoomOutRequested();
    void fitRequested();
    void siteFound(int site);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void suggest(const QString& text);
    void choose(int row);
    void closeSearch();

    MapScene scene_;
    std::vector<int> matches_;
    QLineEdit* search_;
    QStringListModel* suggestions_;
    QCompleter* completer_;
};

}  // namespace waypost::ui
