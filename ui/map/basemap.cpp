#include "ui/map/basemap.h"

#include <QFile>

namespace waypost::ui {
namespace {

constexpr int rankCount = 8;
constexpr double stepsPerDegree = 1000;
constexpr float finestFeatureKm = 1.11F;

class BasemapReader {
public:
    BasemapReader() {
        QFile file(QStringLiteral(":/basemap/world.bin"));
        if (file.open(QIODevice::ReadOnly)) bytes_ = file.readAll();
    }

    Outlines outlines(const Projection& projection) {
        Outlines layer(projection);
        QPoint at;
        std::vector<SizedPosition> points;
        for (int count = number(); count > 0; --count) {
            const int coarsestMetres = number();
            points.resize(number());
            for (SizedPosition& point : points) {
                const int first = number();
                const int rank = first % rankCount;
                at += QPoint(signedFrom(first / rankCount), signedFrom(number()));
                // The file does not tell the sizes within a rank, so each point has the largest.
                point = {{at.x() / stepsPerDegree, at.y() / stepsPerDegree},
                         rank == rankCount - 1 ? Outlines::always
                                               : finestFeatureKm * static_cast<float>(2 << rank)};
            }
            layer.add(points,
                      coarsestMetres == 0 ? Outlines::always : static_cast<float>(coarsestMetres) / 1000);
        }
        return layer;
    }

    std::vector<Basemap::Town> towns(const Projection& projection) {
        std::vector<Basemap::Town> list(number());
        for (Basemap::Town& town : list) {
            town.place = projection.project(
                Position{signedFrom(number()) / stepsPerDegree, signedFrom(number()) / stepsPerDegree});
            town.thousands = number();
            const int length = number();
            town.name = QString::fromUtf8(QByteArrayView(bytes_).sliced(next_, length));
            next_ += length;
        }
        return list;
    }

private:
    static int signedFrom(int zigzag) { return zigzag % 2 == 0 ? zigzag / 2 : -(zigzag + 1) / 2; }

    int number() {
        int value = 0;
        for (int shift = 0; next_ < bytes_.size(); shift += 7) {
            const auto byte = static_cast<std::uint8_t>(bytes_.at(next_++));
            value |= (byte & 127) << shift;
            if (byte < 128) break;
        }
        return value;
    }

    QByteArray bytes_;
    qsizetype next_ = 0;
};

}  // namespace

Basemap::Basemap(const Projection& projection) {
    BasemapReader reader;
    for (Outlines* layer : {&land, &lakes, &countries, &provinces, &rivers})
        *layer = reader.outlines(projection);
    towns = reader.towns(projection);
}

}  // namespace waypost::ui
