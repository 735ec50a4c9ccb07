#include "geo/shapes.h"

#include "geo/coordinate_system.h"
#include "geo/gdal_library.h"
#include "geo/vector_file.h"
#include "model/message.h"

#include <QFile>
#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <waypost/error.h>

#include <algorithm>
#include <cmath>

namespace waypost::geo {
namespace {

constexpr QByteArrayView byteOrderMark = "\xEF\xBB\xBF";

bool isJsonFile(const QString& path) {
    QFile file(QString::fromStdString(plainFilePath(path)));
    if (!file.open(QIODevice::ReadOnly)) return false;
    const QByteArray start = file.read(VectorFile::signatureBytes);
    return start.sliced(start.startsWith(byteOrderMark) ? byteOrderMark.size() : 0).trimmed().startsWith('{');
}

/// Returns the coordinate system that the file declares.
std::string readJsonShapes(const QString& path, Geometry& shapes, const std::stop_token& stop) {
    QJsonParseError error;
    const QJsonValue document = QJsonDocument::fromJson(heldContentsOf(path), &error).object();
    if (error.error != QJsonParseError::NoError) {
        throw InputError(Message::tr("The JSON is damaged: %1.").arg(error.errorString().toStdString()));
    }
    addGeoJson(document, shapes);
    addGeoJson(document["geometry"], shapes);
    const QJsonArray features = document["features"].toArray();
    for (const QJsonValue feature : features) {
        if (stop.stop_requested()) throw Stopped();
        addGeoJson(feature["geometry"], shapes);
    }
    return document["crs"]["properties"]["name"].toString().toStdString();
}

std::string readLayerShapes(const QString& path, const std::string& layer, Geometry& shapes,
                            const std::stop_token& stop) {
    VectorFile file(path);
    const std::vector<std::string> names = file.layers();
    if (!layer.empty() && names.size() > 1 && std::ranges::count(names, layer) == 0) {
        throw InputError(Message::tr("The file has no layer \"%1\".").arg(layer));
    }
    for (std::size_t index = 0; index < names.size(); ++index) {
        if (!layer.empty() && names.size() > 1 && names[index] != layer) continue;
        const std::unique_ptr<FeatureReader> features = file.read(index);
        for (Feature feature; features->next(feature);) {
            if (stop.stop_requested()) throw Stopped();
            std::ranges::move(feature.geometry.points, std::back_inserter(shapes.points));
            std::ranges::move(feature.geometry.lines, std::back_inserter(shapes.lines));
            std::ranges::move(feature.geometry.polygons, std::back_inserter(shapes.polygons));
        }
        if (!shapes.empty()) return features->coordinateSystem();
    }
    return {};
}

std::vector<Outline*> outlinesIn(Geometry& shapes) {
    std::vector<Outline*> outlines{&shapes.points};
    for (Outline& line : shapes.lines) outlines.push_back(&line);
    for (std::vector<Outline>& rings : shapes.polygons) {
        for (Outline& ring : rings) outlines.push_back(&ring);
    }
    return outlines;
}

void convertShapes(Geometry& shapes, const CoordinateSystem& system, const std::stop_token& stop) {
    const std::vector<Outline*> outlines = outlinesIn(shapes);
    Outline all;
    for (const Outline* outline : outlines) all.insert(all.end(), outline->begin(), outline->end());
    constexpr std::size_t betweenLooks = 500'000;
    for (std::size_t done = 0; done < all.size(); done += betweenLooks) {
        if (stop.stop_requested()) throw Stopped();
        convertToDegrees(std::span(all).subspan(done, std::min(betweenLooks, all.size() - done)), system);
    }
    auto converted = all.begin();
    for (Outline* outline : outlines) {
        for (Position& point : *outline) point = *converted++;
        std::erase_if(*outline, [](Position point) { return std::isnan(point.x); });
    }
    std::erase(shapes.lines, Outline{});
    std::erase_if(shapes.polygons, [](const std::vector<Outline>& rings) { return rings.front().empty(); });
}

}  // namespace

std::vector<std::string> shapeLayersOf(const QString& path) {
    if (isJsonFile(path)) return {QFileInfo(path).completeBaseName().toStdString()};
    return VectorFile(path).layers();
}

Shapes readShapes(const QString& path, const std::string& layer, const std::stop_token& stop) {
    Shapes shapes;
    const std::string system =
        isJsonFile(path) ? readJsonShapes(path, shapes, stop) : readLayerShapes(path, layer, shapes, stop);
    if (system.empty()) {
        const auto isDegrees = [](Position point) {
            return std::abs(point.x) <= 360 && std::abs(point.y) <= 90.01;
        };
        for (const Outline* outline : outlinesIn(shapes)) {
            if (!std::ranges::all_of(*outline, isDegrees)) shapes.coordinates = Coordinates::Planar;
        }
    } else if (!namesPlainDegrees(system)) {
        convertShapes(shapes, coordinateSystemOf(system), stop);
    }
    if (shapes.empty()) throw InputError(Message::tr("The file holds no shapes."));
    return shapes;
}

}  // namespace waypost::geo
