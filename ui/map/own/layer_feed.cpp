#include "ui/map/own/layer_feed.h"

#include "ui/common/icons.h"
#include "ui/common/plain_text.h"
#include "ui/document/document.h"
#include "ui/document/edits.h"
#include "ui/map/map_view.h"
#include "ui/map/own/layers_dialog.h"
#include "ui/map/own/open_layers.h"
#include "ui/map/own/tile_store.h"

#include <QMenu>

namespace waypost::ui {

LayerFeed::LayerFeed(Document& document, JobRunner& runner, QWidget* window)
    : QObject(window), document_(document), runner_(runner), window_(window), job_(runner) {
    // Tiles come in bursts, and each burst is worth one frame.
    tileTimer_.setSingleShot(true);
    tileTimer_.setInterval(60);
    connect(&tileTimer_, &QTimer::timeout, this, &LayerFeed::tilesChanged);
    connect(&document, &Document::changed, this, [this](Document::Changes changes) {
        if (changes.testFlag(Document::MapLayers)) reopen();
    });
    reopen();
}

void LayerFeed::serve(MapView& map) {
    const auto show = [this, &map] { map.setOwnLayers(layers_); };
    connect(this, &LayerFeed::opened, &map, show);
    connect(this, &LayerFeed::tilesChanged, &map, &MapView::redrawLayers);
    connect(&map, &MapView::sceneChanged, this, [this, &map] { scene_ = map.scene(); });
    connect(&map, &MapView::styleMenuOpening, this, &LayerFeed::fillMenu);
    if (map.scene().siteCount() > 0) scene_ = map.scene();
    show();
}

void LayerFeed::reopen() {
    const std::vector<MapLayer>& layers = document_.study().layers;
    // What is no longer wanted goes at once, however long the others take to open.
    std::vector<SharedLayer> kept = layers_;
    std::erase_if(kept, [&](const SharedLayer& each) {
        const std::string& source = static_cast<const OwnLayer&>(*each).description().source;
        return std::ranges::none_of(
            layers, [&](const MapLayer& layer) { return layer.visible && layer.source == source; });
    });
    take(std::move(kept));
    if (layers.empty()) return job_.cancel();
    job_.start<std::vector<SharedLayer>>({
        .title = tr("Opening map layers"),
        .work = [layers, scene = scene_](const auto& job) { return openLayers(layers, scene, job.stop()); },
        .done = [this](std::vector<SharedLayer> done) { take(std::move(done)); },
    });
}

void LayerFeed::take(std::vector<SharedLayer> layers) {
    const auto storeOf = [](const SharedLayer& layer) {
        return static_cast<const OwnLayer&>(*layer).tiles();
    };
    for (const SharedLayer& layer : layers_) {
        if (const TileStore* store = storeOf(layer)) store->disconnect(this);
    }
    layers_ = std::move(layers);
    for (const SharedLayer& layer : layers_) {
        if (const TileStore* store = storeOf(layer)) {
            connect(
                store, &TileStore::changed, this,
                [this] {
                    if (!tileTimer_.isActive()) tileTimer_.start();
                },
                Qt::QueuedConnection);
        }
    }
    emit opened();
}

QString LayerFeed::problemOf(const MapLayer& layer) const {
    for (const SharedLayer& each : layers_) {
        const auto& own = static_cast<const OwnLayer&>(*each);
        if (own.description() == layer) return own.problemOn(*scene_.data().geometry);
    }
    return {};
}

void LayerFeed::fillMenu(QMenu* menu) {
    const std::vector<MapLayer>& layers = document_.study().layers;
    for (auto index = std::ssize(layers) - 1; index >= 0; --index) {
        std::vector<MapLayer> toggled = layers;
        toggled[index].visible = !layers[index].visible;
        const QString text = toggled[index].visible ? tr("Show a layer") : tr("Hide a layer");
        QAction* action =
            menu->addAction(plainMenuText(QString::fromStdString(layers[index].name).simplified()), this,
                            [this, toggled, text] { setLayers(document_, toggled, text); });
        action->setCheckable(true);
        action->setChecked(layers[index].visible);
    }
    menu->addAction(icon(Icon::Layers), tr("&Your own layers…"), this, &LayerFeed::openDialog);
}

void LayerFeed::openDialog() {
    auto* dialog = window_->findChild<LayersDialog*>();
    if (!dialog) dialog = new LayersDialog(document_, *this, runner_, window_);
    dialog->show();
    dialog->activateWindow();
}

}  // namespace waypost::ui
