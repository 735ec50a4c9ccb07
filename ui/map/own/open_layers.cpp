#include "ui/map/own/open_layers.h"

#include "geo/backdrop.h"
#include "geo/shapes.h"
#include "io/file_names.h"
#include "ui/map/own/shape_layer.h"
#include "ui/map/own/tile_layer.h"
#include "ui/map/own/tile_server.h"
#include "ui/map/own/tile_store.h"

#include <QDateTime>
#include <QFileInfo>
#include <QtMath>

#include <waypost/error.h>

#include <map>

namespace waypost::ui {
namespace {

class ClosedLayer : public OwnLayer {
    Q_DECLARE_TR_FUNCTIONS(ClosedLayer)

public:
    ClosedLayer(MapLayer layer, QString reason) : OwnLayer(std::move(layer)), reason_(std::move(reason)) {}

    void paint(Canvas& /*canvas*/) const override {}
    [[nodiscard]] QString problemOn(const MapGeometry& /*geometry*/) const override { return reason_; }

private:
    QString reason_;
};

class BackdropTiles : public TileSource {
public:
    explicit BackdropTiles(const QString& path) : backdrop_(path) {}

    void fetch(TileId id, const std::function<void(Result)>& done) override { done(render(id)); }
    void stop() override { stop_.request_stop(); }

private:
    [[nodiscard]] Result render(TileId id) const {
        const auto longitude = [&](int x) { return std::ldexp(360.0 * x, -id.zoom) - 180; };
        const auto latitude = [&](int y) {
            return qRadiansToDegrees(std::atan(std::sinh(M_PI * (1 - std::ldexp(2.0 * y, -id.zoom)))));
        };
        const geo::Extent tile{longitude(id.x), latitude(id.y + 1), longitude(id.x + 1), latitude(id.y)};
        const geo::Extent whole = backdrop_.extent();
        const bool isBeside = whole.west <= whole.east && (tile.east < whole.west || tile.west > whole.east);
        if (isBeside || tile.north < whole.south || tile.south > whole.north) return {};
        try {
            const std::vector<std::uint32_t> pixels = backdrop_.render(
                tile, TileId::side, TileId::side, geo::Backdrop::Rows::Mercator, stop_.get_token());
            const QImage image(reinterpret_cast<const uchar*>(pixels.data()), TileId::side, TileId::side,
                               QImage::Format_ARGB32);
            return {image.convertToFormat(QImage::Format_ARGB32_Premultiplied)};
        } catch (const std::exception& error) {
            return {.error = QString::fromUtf8(error.what())};
        }
    }

    geo::Backdrop backdrop_;
    std::stop_source stop_;
};

/// The one that something still holds under this key, or else a new one.
template <class Source>
std::shared_ptr<Source> sharedSource(const QString& key,
                                     const std::function<std::shared_ptr<Source>()>& open) {
    static std::mutex mutex;
    static std::map<QString, std::weak_ptr<Source>> sources;
    std::unique_lock lock(mutex);
    std::erase_if(sources, [](const auto& entry) { return entry.second.expired(); });
    if (std::shared_ptr<Source> held = sources[key].lock()) return held;
    lock.unlock();
    std::shared_ptr<Source> opened = open();
    lock.lock();
    sources[key] = opened;
    return opened;
}

std::shared_ptr<const OwnLayer> openServer(const MapLayer& layer) {
    const QString address = QString::fromStdString(layer.source);
    if (const QString fault = faultOfTileAddress(address); !fault.isEmpty())
        return std::make_shared<ClosedLayer>(layer, fault);
    if (!isTileServerAllowed(address)) {
        return std::make_shared<ClosedLayer>(
            layer, ClosedLayer::tr("Waypost does not contact %1 until you allow it under View ▸ Map Layers.")
                       .arg(hostOfTileAddress(address)));
    }
    return std::make_shared<TileLayer>(layer, sharedSource<TileStore>(address, [&] {
                                           return std::make_shared<TileStore>(makeTileServer(address));
                                       }));
}

std::shared_ptr<const OwnLayer> openFile(const MapLayer& layer, int number, const std::stop_token& stop) {
    const QString source = QString::fromStdString(layer.source);
    const QFileInfo file(io::reachablePath(source));
    if (!file.isFile()) {
        return std::make_shared<ClosedLayer>(
            layer, ClosedLayer::tr("The file %1 is missing.").arg(QFileInfo(source).fileName()));
    }
    const QString path = file.absoluteFilePath();
    const QString key = QStringList{path, QString::fromStdString(layer.part), QString::number(file.size()),
                                    QString::number(file.lastModified().toMSecsSinceEpoch())}
                            .join('\n');
    if (layer.kind == MapLayer::Kind::Backdrop) {
        const auto open = [&] { return std::make_shared<TileStore>(std::make_unique<BackdropTiles>(path)); };
        return std::make_shared<TileLayer>(layer, sharedSource<TileStore>(key, open));
    }
    const auto open = [&] {
        return std::make_shared<ShapeSet>(geo::readShapes(path, layer.part, stop), stop);
    };
    return std::make_shared<ShapeLayer>(layer, sharedSource<ShapeSet>(key, open), number);
}

}  // namespace

std::vector<SharedLayer> openLayers(std::span<const MapLayer> layers, const MapScene& scene,
                                    const std::stop_token& stop) {
    std::vector<SharedLayer> opened;
    int shapeCount = 0;
    for (const MapLayer& layer : layers) {
        if (stop.stop_requested()) throw Stopped();
        // Hidden layers count too, so that the others keep their colours.
        const int number = layer.kind == MapLayer::Kind::Shapes ? shapeCount++ : 0;
        if (!layer.visible) continue;
        try {
            const auto own =
                layer.kind == MapLayer::Kind::TileServer ? openServer(layer) : openFile(layer, number, stop);
            own->prepareFor(*scene.data().geometry);
            opened.push_back(own);
        } catch (const InputError& error) {
            opened.push_back(std::make_shared<ClosedLayer>(layer, QString::fromUtf8(error.what())));
        } catch (const std::bad_alloc&) {
            opened.push_back(std::make_shared<ClosedLayer>(
                layer, ClosedLayer::tr("It is too large for this computer’s memory.")));
        }
    }
    return opened;
}

std::vector<MapLayer> layersInFile(const QString& path) {
    const QFileInfo file(path);
    const std::string source = file.absoluteFilePath().toStdString();
    const std::string name = file.completeBaseName().toStdString();
    if (geo::isBackdropFile(path))
        return {{MapLayer::Kind::Backdrop, name, source, {}, geo::Backdrop(path).attribution()}};

    const std::vector<std::string> parts = geo::shapeLayersOf(path);
    if (parts.size() == 1) return {{MapLayer::Kind::Shapes, name, source, {}, {}}};
    std::vector<MapLayer> layers;
    layers.reserve(parts.size());
    for (const std::string& part : parts) layers.push_back({MapLayer::Kind::Shapes, part, source, part, {}});
    return layers;
}

}  // namespace waypost::ui
