#pragma once

#include <QFile>
#include <QImage>
#include <QProcess>
#include <QTemporaryDir>

#include <waypost/study.h>

#include <random>
#include <stdexcept>

namespace waypost::test {

/// A GeoTIFF of 3,000 by 1,500 pixels over the US, and over it 10,000 winding roads of 500,000 points in all.
inline std::vector<MapLayer> heavyLayers() {
    static const QTemporaryDir folder;
    const QString relief = folder.filePath("relief.tif");
    const QString roads = folder.filePath("roads.geojson");
    std::vector<MapLayer> layers{{MapLayer::Kind::Backdrop, "Relief", relief.toStdString()},
                                 {MapLayer::Kind::Shapes, "Roads", roads.toStdString()}};
    if (QFile::exists(roads)) return layers;

    QImage picture(3000, 1500, QImage::Format_RGB32);
    for (int y = 0; y < picture.height(); ++y) {
        for (int x = 0; x < picture.width(); ++x) picture.setPixel(x, y, qRgb(x / 12, y / 6, x ^ y));
    }
    picture.save(folder.filePath("relief.ppm"));
    if (QProcess::execute("gdal_translate", QString("-q -a_srs EPSG:4326 -a_ullr -150 65 -45 10").split(' ')
                                                << folder.filePath("relief.ppm") << relief) != 0) {
        throw std::runtime_error("This benchmark needs gdal_translate.");
    }

    std::mt19937 random(1);
    std::uniform_real_distribution share(0.0, 1.0);
    QByteArrayList lines;
    for (int road = 0; road < 10'000; ++road) {
        Position at{-122 + 47 * share(random), 31 + 16 * share(random)};
        double heading = 6.3 * share(random);
        QByteArrayList points;
        for (int step = 0; step < 50; ++step) {
            heading += share(random) - 0.5;
            at = {at.x + 0.02 * std::cos(heading), at.y + 0.02 * std::sin(heading)};
            points << '[' + QByteArray::number(at.x, 'f', 4) + ',' + QByteArray::number(at.y, 'f', 4) + ']';
        }
        lines << R"({"type":"Feature","properties":{},"geometry":{"type":"LineString","coordinates":[)" +
                     points.join(',') + "]}}";
    }
    QFile file(roads);
    file.open(QIODevice::WriteOnly);
    file.write(R"({"type":"FeatureCollection","features":[)" + lines.join(',') + "]}");
    return layers;
}

}  // namespace waypost::test
