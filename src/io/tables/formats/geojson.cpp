#include "io/tables/formats/geojson.h"

#include "io/tables/formats/feature_rows.h"
#include "io/tables/formats/text_stream.h"
#include "io/tables/limits.h"
#include "model/message.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <algorithm>
#include <set>

namespace waypost::io {
namespace {

geo::FieldValue fieldValueOf(const QJsonValue& value) {
    if (value.isString()) return value.toString().toStdString();
    if (value.isBool()) return value.toBool();
    if (!value.isDouble()) return {};
    return value.toInteger() != 0 ? geo::FieldValue(std::int64_t{value.toInteger()}) : value.toDouble();
}

class GeoJsonFeatures final : public geo::FeatureReader {
public:
    explicit GeoJsonFeatures(const QJsonObject& document)
        : features_(document["type"] == "Feature" ? QJsonArray{document} : document["features"].toArray()),
          system_(document["crs"]["properties"]["name"].toString().toStdString()) {
        if (features_.isEmpty())
            throw TableError(Message::tr("This is JSON, but it has no GeoJSON features."));
        for (const QJsonValue feature : std::as_const(features_)) {
            for (const QString& key : feature["properties"].toObject().keys()) keys_.insert(key);
            hasIds_ = hasIds_ || !feature["id"].isUndefined();
        }
        RowBuilder().expectCells(30 * keys_.size() * features_.size());
        if (hasIds_) fields_.emplace_back(keys_.contains("id") ? "feature" : "id");
        for (const QString& key : keys_) fields_.push_back(key.toStdString());
    }

    [[nodiscard]] const std::vector<std::string>& fields() const override { return fields_; }
    [[nodiscard]] std::string coordinateSystem() const override { return system_; }

    bool next(geo::Feature& feature) override {
        if (next_ == features_.size()) return false;
        const QJsonValue read = features_.at(next_++);
        feature = {};
        if (hasIds_) feature.values.push_back(fieldValueOf(read["id"]));
        const QJsonObject properties = read["properties"].toObject();
        for (const QString& key : keys_) feature.values.push_back(fieldValueOf(properties[key]));
        geo::addGeoJson(read["geometry"], feature.geometry);
        return true;
    }

    void rewind() override { next_ = 0; }

private:
    QJsonArray features_;
    std::string system_;
    std::set<QString> keys_;
    std::vector<std::string> fields_;
    bool hasIds_ = false;
    qsizetype next_ = 0;
};

}  // namespace

std::unique_ptr<RowReader> readGeoJson(TextStream& stream, std::string head) {
    while (stream.appendTo(head)) {
        if (head.size() > limits::heldBytes / 2) {
            throw TableError(
                Message::tr("GeoJSON is limited to %1 MB. Simplify the shapes, or export their centres.")
                    .arg(std::to_string(limits::heldBytes / 2 / limits::megabyte)));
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
        throw TableError(Message::tr("The JSON is damaged: %1.").arg(error.errorString().toStdString()),
                         {static_cast<int>(line)});
    }
    return rowsOfFeatures(std::make_unique<GeoJsonFeatures>(document.object()), FeatureFormat::GeoJson,
                          stream.remarks());
}

}  // namespace waypost::io
