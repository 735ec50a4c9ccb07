#include "geo/layer_reader.h"

#include "geo/gdal_library.h"
#include "model/message.h"

#include <waypost/error.h>

#include <algorithm>
#include <cmath>

namespace waypost::geo {
namespace {

Outline outlineOfCurve(OGRGeometryH curve) {
    Outline outline(GDAL(OGR_G_GetPointCount)(curve));
    if (outline.empty()) return outline;
    GDAL(OGR_G_GetPoints)
    (curve, &outline[0].x, sizeof(Position), &outline[0].y, sizeof(Position), nullptr, 0);
    std::erase_if(outline, [](Position point) { return !std::isfinite(point.x) || !std::isfinite(point.y); });
    return outline;
}

void addShape(OGRGeometryH shape, Geometry& geometry) {
    if (shape == nullptr || GDAL(OGR_G_IsEmpty)(shape)) return;
    const OGRwkbGeometryType type = GDAL(OGR_GT_Flatten)(GDAL(OGR_G_GetGeometryType)(shape));
    const int parts = GDAL(OGR_G_GetGeometryCount)(shape);
    if (type == wkbPoint) {
        std::ranges::copy(outlineOfCurve(shape), std::back_inserter(geometry.points));
    } else if (type == wkbLineString) {
        if (Outline line = outlineOfCurve(shape); !line.empty()) geometry.lines.push_back(std::move(line));
    } else if (type == wkbPolygon || type == wkbTriangle) {
        std::vector<Outline>& rings = geometry.polygons.emplace_back();
        for (int ring = 0; ring < parts; ++ring) {
            rings.push_back(outlineOfCurve(GDAL(OGR_G_GetGeometryRef)(shape, ring)));
        }
    } else if (type == wkbCircularString || type == wkbCompoundCurve || type == wkbCurvePolygon) {
        const Owned<OGRGeometryH> straightened(GDAL(OGR_G_GetLinearGeometry)(shape, 0, nullptr),
                                               GDAL(OGR_G_DestroyGeometry));
        addShape(straightened.get(), geometry);
    } else {
        for (int part = 0; part < parts; ++part) addShape(GDAL(OGR_G_GetGeometryRef)(shape, part), geometry);
    }
}

FieldValue valueOfField(OGRFeatureH feature, int field) {
    if (!GDAL(OGR_F_IsFieldSetAndNotNull)(feature, field)) return {};
    OGRFieldDefnH const definition = GDAL(OGR_F_GetFieldDefnRef)(feature, field);
    switch (GDAL(OGR_Fld_GetType)(definition)) {
        case OFTInteger:
        case OFTInteger64: {
            const std::int64_t number = GDAL(OGR_F_GetFieldAsInteger64)(feature, field);
            if (GDAL(OGR_Fld_GetSubType)(definition) == OFSTBoolean) return number != 0;
            return number;
        }
        case OFTReal: return GDAL(OGR_F_GetFieldAsDouble)(feature, field);
        case OFTBinary: return {};
        default: return QString::fromUtf8(GDAL(OGR_F_GetFieldAsString)(feature, field)).toStdString();
    }
}

/// The fields that GDAL gives every placemark, for how it is drawn.
bool isKmlStyleField(const std::string& name) {
    static const QStringList names{"timestamp", "begin",      "end",       "altitudeMode", "tessellate",
                                   "extrude",   "visibility", "drawOrder", "icon",         "snippet"};
    return names.contains(QString::fromStdString(name));
}

std::string definitionOf(OGRSpatialReferenceH declared) {
    if (declared == nullptr || (!GDAL(OSRIsGeographic)(declared) && !GDAL(OSRIsProjected)(declared)))
        return {};
    // What a GeoPackage holds in place of no system.
    if (textOrEmpty(GDAL(OSRGetName)(declared)).starts_with("Undefined")) return {};
    if (textOrEmpty(GDAL(OSRGetAuthorityName)(declared, nullptr)) == "EPSG") {
        return "EPSG:" + textOrEmpty(GDAL(OSRGetAuthorityCode)(declared, nullptr));
    }
    char* text = nullptr;
    const std::array<const char*, 3> options{"FORMAT=WKT2_2019", "MULTILINE=NO", nullptr};
    GDAL(OSRExportToWktEx)(declared, &text, options.data());
    const Owned<void*> owned(text, GDAL(VSIFree));
    return textOrEmpty(text);
}

class LayerReader final : public FeatureReader {
public:
    explicit LayerReader(OpenLayers layers) : layers_(std::move(layers)) {
        for (OGRLayerH layer : layers_.handles) {
            std::vector<int>& columns = columnsOfFields_.emplace_back();
            OGRFeatureDefnH const definition = GDAL(OGR_L_GetLayerDefn)(layer);
            for (int field = 0; field < GDAL(OGR_FD_GetFieldCount)(definition); ++field) {
                const std::string name =
                    QString::fromUtf8(GDAL(OGR_Fld_GetNameRef)(GDAL(OGR_FD_GetFieldDefn)(definition, field)))
                        .toStdString();
                columns.push_back(layers_.isKml && isKmlStyleField(name) ? -1 : columnOf(name));
            }
        }
        OGRLayerH const first = layers_.handles.at(0);
        // A GeoPackage's key is a column like any other if it has a name of the planner's choosing.
        const QString key = QString::fromUtf8(GDAL(OGR_L_GetFIDColumn)(first));
        if (!QStringList{"", "fid", "ogc_fid", "objectid"}.contains(key, Qt::CaseInsensitive)) {
            keyColumn_ = columnOf(key.toStdString());
        }
        if (layers_.handles.size() > 1) folderColumn_ = columnOf("folder");
        coordinateSystem_ = definitionOf(GDAL(OGR_L_GetSpatialRef)(first));
        rewind();
    }

    [[nodiscard]] const std::vector<std::string>& fields() const override { return fields_; }
    [[nodiscard]] std::string coordinateSystem() const override { return coordinateSystem_; }
    [[nodiscard]] std::string guessedEncoding() const override { return layers_.guessedEncoding; }

    bool next(Feature& feature) override {
        for (; current_ < layers_.handles.size(); ++current_) {
            GDAL(CPLErrorReset)();
            const Owned<OGRFeatureH> read(GDAL(OGR_L_GetNextFeature)(layers_.handles[current_]),
                                          GDAL(OGR_F_Destroy));
            if (GDAL(CPLGetLastErrorType)() >= CE_Failure) {
                throw InputError(Message::tr("The file is damaged or cut short%1.").arg(lastGdalError()));
            }
            if (!read) continue;
            take(read.get(), feature);
            return true;
        }
        return false;
    }

    void rewind() override {
        for (OGRLayerH layer : layers_.handles) GDAL(OGR_L_ResetReading)(layer);
        current_ = 0;
    }

private:
    int columnOf(const std::string& name) {
        const auto column = static_cast<int>(std::ranges::find(fields_, name) - fields_.begin());
        if (column == std::ssize(fields_)) fields_.push_back(name);
        return column;
    }

    void take(OGRFeatureH read, Feature& feature) const {
        feature = {std::vector<FieldValue>(fields_.size()), {}};
        if (keyColumn_ >= 0) feature.values[keyColumn_] = std::int64_t{GDAL(OGR_F_GetFID)(read)};
        if (folderColumn_ >= 0) {
            feature.values[folderColumn_] = textOrEmpty(GDAL(OGR_L_GetName)(layers_.handles[current_]));
        }
        const std::vector<int>& columns = columnsOfFields_[current_];
        for (int field = 0; field < std::ssize(columns); ++field) {
            if (columns[field] >= 0) feature.values[columns[field]] = valueOfField(read, field);
        }
        addShape(GDAL(OGR_F_GetGeometryRef)(read), feature.geometry);
    }

    OpenLayers layers_;
    std::vector<std::string> fields_;
    std::vector<std::vector<int>> columnsOfFields_;  // For each layer; -1 for a field that is left out.
    int keyColumn_ = -1;
    int folderColumn_ = -1;
    std::string coordinateSystem_;
    std::size_t current_ = 0;
};

}  // namespace

std::unique_ptr<FeatureReader> readLayers(OpenLayers layers) {
    return std::make_unique<LayerReader>(std::move(layers));
}

}  // namespace waypost::geo
