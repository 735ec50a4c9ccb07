#include "io/tables/formats/geojson.h"

#include "io/tables/cells/text.h"
#include "io/tables/cells/vocabulary.h"
#include "io/tables/formats/text_stream.h"
#include "io/tables/limits.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <waypost/study.h>

#include <algorithm>
#include <cmath>
#include <set>

namespace waypost::io {
namespace {

std::optional<Position> pointOf(const QJsonValue& coordinates) {
    if (!coordinates[0].isDouble() || !coordinates[1].isDouble()) return std::nullopt;
    return Position{coordinates[0].toDouble(), coordinates[1].toDouble()};
}

/// The centre of area of a geometry's polygons, or the mean of its points if it has no area.
class Centre {
public:
    explicit Centre(bool inDegrees) : inDegrees_(inDegrees) {}

    void add(const QJsonValue& geometry) {
        const QString type = geometry["type"].toString();
        const QJsonArray parts = geometry["coordinates"].toArray();
        if (type == u"Point") addRing(QJsonArray{parts}, 0);
        if (type == u"MultiPoint") addRing(parts, 0);
        if (type == u"Polygon") addPolygon(parts);
        if (type == u"MultiPolygon") {
            for (const QJsonValue polygon : parts) addPolygon(polygon.toArray());
        }
        const QJsonArray members = geometry["geometries"].toArray();
        for (const QJsonValue member : members) add(member);
    }

    [[nodiscard]] std::optional<Position> position() const {
        if (!first_) return std::nullopt;
        Position centre = area_ > 0 ? Position{moment_.x / area_, moment_.y / area_}
                                    : Position{sum_.x / points_, sum_.y / points_};
        centre = {centre.x + first_->x, centre.y + first_->y};
        if (inDegrees_ && std::abs(centre.x) > 180 && std::abs(first_->x) <= 180) {
            centre.x = std::remainder(centre.x, 360);
        }
        return centre;
    }

private:
    void addPolygon(const QJsonArray& rings) {
        for (qsizetype ring = 0; ring < rings.size(); ++ring) {
            addRing(rings[ring].toArray(), ring == 0 ? 1 : -1);
        }
    }

    /// `weight` is 1 for an outline, -1 for a hole and 0 for loose points. Rings may run either way round.
    void addRing(const QJsonArray& coordinates, int weight) {
        std::vector<Position> ring;
        for (const QJsonValue value : coordinates) {
            const std::optional<Position> point = pointOf(value);
            if (!point) continue;
            if (!first_) first_ = point;
            // Measured from the first point, and the short way round, for shapes that cross the date line.
            const double x = point->x - first_->x;
            const double previous = ring.empty() ? 0 : ring.back().x;
            const bool wraps = inDegrees_ && std::abs(point->x) <= 180 && std::abs(x - previous) < 360 + 180;
            ring.push_back(
                {wraps && std::abs(x - previous) > 180 ? previous + std::remainder(x - previous, 360) : x,
                 point->y - first_->y});
            sum_ = {sum_.x + ring.back().x, sum_.y + ring.back().y};
            ++points_;
        }
        double area = 0;
        Position moment;
        for (std::size_t i = 0; i < ring.size(); ++i) {
            const Position a = ring[i];
            const Position b = ring[(i + 1) % ring.size()];
            const double cross = a.x * b.y - b.x * a.y;
            area += cross;
            moment = {moment.x + (a.x + b.x) * cross / 3, moment.y + (a.y + b.y) * cross / 3};
        }
        const double sign = area < 0 ? -weight : weight;
        area_ += sign * area;
        moment_ = {moment_.x + sign * moment.x, moment_.y + sign * moment.y};
    }

    bool inDegrees_;
    std::optional<Position> first_;
    Position sum_;
    double points_ = 0;
    Position moment_;
    double area_ = 0;
};

class GeoJsonReader : public RowReader {
public:
    GeoJsonReader(const QJsonObject& document, Remarks remarks)
        : features_(document["type"] == "Feature" ? QJsonArray{document} : document["features"].toArray()),
          remarks_(std::move(remarks)) {
        if (features_.isEmpty()) throw TableError("This is JSON, but it has no GeoJSON features.");
        const QString system = document["crs"]["properties"]["name"].toString();
        inDegrees_ =
            system.isEmpty() || std::ranges::any_of(std::array{"CRS84", "4326", "4258", "4269", "4283"},
                                                    [&](const char* code) { return system.endsWith(code); });
        std::set<QString> keys;
        bool hasPlaces = false;
        for (const QJsonValue feature : std::as_const(features_)) {
            for (const QString& key : feature["properties"].toObject().keys()) keys.insert(key);
            hasIds_ = hasIds_ || !feature["id"].isUndefined();
            const QString type = feature["geometry"]["type"].toString();
            hasLines_ = hasLines_ || type == u"LineString";
            hasPlaces = hasPlaces || type.endsWith(u"Point") || type.endsWith(u"Polygon");
        }
        // A network's export has both sites and links, and the sites are what it can give back.
        skipsLines_ = hasPlaces;
        hasLines_ = hasLines_ && !hasPlaces;
        for (const QString& key : keys) {
            const auto is = [&](Role role) { return fitOf(key.toStdString(), role) == Fit::Exact; };
            if (!hasPlaces || !(is(Role::Latitude) || is(Role::Longitude) || is(Role::X) || is(Role::Y))) {
                keys_.push_back(key);
            }
        }
        builder_.expectCells(30 * keys_.size() * features_.size());
    }

    bool next(Row& row) override {
        for (builder_.clear(); builder_.empty() && next_ < features_.size(); ++next_) {
            if (next_ < 0) {
                putHeader();
            } else {
                putFeature(features_.at(next_));
            }
        }
        if (builder_.empty()) return false;
        builder_.finish(row, static_cast<int>(next_) + 1);
        return true;
    }

    [[nodiscard]] double share() const override {
        return static_cast<double>(next_) / static_cast<double>(features_.size());
    }
    [[nodiscard]] Dialect dialect() const override { return {.unit = Unit::Feature}; }
    [[nodiscard]] Remarks remarks() const override { return remarks_; }

private:
    void putHeader() {
        std::size_t column = 0;
        if (hasIds_) builder_.set(column++, std::ranges::count(keys_, "id") > 0 ? "feature" : "id");
        for (const QString& key : keys_) builder_.set(column++, key.toStdString());
        for (const std::string& end :
             hasLines_ ? std::vector<std::string>{"origin ", "destination "} : std::vector<std::string>{""}) {
            builder_.set(column++, end + (inDegrees_ ? "lat" : "y"));
            builder_.set(column++, end + (inDegrees_ ? "lon" : "x"));
        }
    }

    void putFeature(const QJsonValue& feature) {
        const QJsonValue geometry = feature["geometry"];
        if (skipsLines_ && geometry["type"].toString().endsWith(u"LineString")) return;
        std::size_t column = 0;
        if (hasIds_) putValue(column++, feature["id"]);
        const QJsonObject properties = feature["properties"].toObject();
        for (const QString& key : keys_) putValue(column++, properties[key]);
        if (hasLines_) {
            const QJsonArray points = geometry["coordinates"].toArray();
            putPosition(column, pointOf(points.at(0)));
            putPosition(column + 2, pointOf(points.at(points.size() - 1)));
        } else {
            Centre centre(inDegrees_);
            centre.add(geometry);
            putPosition(column, centre.position());
        }
    }

    void putValue(std::size_t column, const QJsonValue& value) {
        if (value.isString()) builder_.set(column, value.toString().toStdString());
        if (value.isBool()) builder_.set(column, value.toBool() ? "TRUE" : "FALSE");
        if (value.isDouble()) {
            builder_.set(
                column,
                value.toInteger() != 0 ? std::to_string(value.toInteger()) : exactText(value.toDouble()),
                true);
        }
    }

    void putPosition(std::size_t column, std::optional<Position> position) {
        if (!position) return;
        builder_.set(column, exactText(position->y), true);
        builder_.set(column + 1, exactText(position->x), true);
    }

    QJsonArray features_;
    Remarks remarks_;
    std::vector<QString> keys_;
    bool inDegrees_ = true;
    bool hasIds_ = false;
    bool hasLines_ = false;
    bool skipsLines_ = false;
    qsizetype next_ = -1;  // The header comes first.
    RowBuilder builder_;
};

}  // namespace

std::unique_ptr<RowReader> readGeoJson(TextStream& stream, std::string head) {
    while (stream.appendTo(head)) {
        if (head.size() > limits::heldBytes / 2) {
            throw TableError("GeoJSON is limited to " +
                             std::to_string(limits::heldBytes / 2 / limits::megabyte) +
                             " MB. Simplify the shapes, or export their centres.");
        }
    }
    QJsonParseError error;
    const QJsonDocument document =
        QJsonDocument::fromJson(QByteArray::fromRawData(head.data(), std::ssize(head)), &error);
    if (error.error != QJsonParseError::NoError) {
        const auto line =
            std::count(head.begin(),
                       head.begin() + std::clamp<std::ptrdiff_t>(error.offset, 0, std::ssize(head)), '\n') +
            1;
        throw TableError("The JSON is damaged: " + error.errorString().toStdString() + ".",
                         {static_cast<int>(line)});
    }
    return std::make_unique<GeoJsonReader>(document.object(), stream.remarks());
}

}  // namespace waypost::io
