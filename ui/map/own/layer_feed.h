#pragma once

#include "ui/jobs/job.h"
#include "ui/map/map_scene.h"

#include <QObject>
#include <QTimer>

#include <memory>
#include <vector>

class QMenu;

namespace waypost::ui {

class Document;
class Layer;
class MapView;

/// Keeps the document's layers open, and on every map that it serves.
class LayerFeed : public QObject {
    Q_OBJECT

public:
    LayerFeed(Document& document, JobRunner& runner, QWidget* window);

    /// The map draws the layers from now on, and its menu offers them.
    void serve(MapView& map);

    /// Why a layer of the document is not drawn, as far as is known yet.
    [[nodiscard]] QString problemOf(const MapLayer& layer) const;

    /// For when a file has changed, or a server has been allowed.
    void reopen();

    void openDialog();

signals:
    void opened();
    void tilesChanged();

private:
    void take(std::vector<std::shared_ptr<const Layer>> layers);
    void fillMenu(QMenu* menu);

    Document& document_;
    JobRunner& runner_;
    QWidget* window_;
    MapScene scene_;  ///< The newest of any map.
    std::vector<std::shared_ptr<const Layer>> layers_;
    QTimer tileTimer_;
    Job job_;
};

}  // namespace waypost::ui
