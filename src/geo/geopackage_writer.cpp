#include "geo/geopackage_writer.h"

#include "geo/gdal_library.h"
#include "model/message.h"

#include <QStringList>

#include <waypost/error.h>

namespace waypost::geo {
namespace {

void requireWritten(bool succeeded) {
    if (!succeeded) throw InputError(Message::tr("The GeoPackage could not be made%1.").arg(lastGdalError()));
}

/// The caller owns it.
OGRGeometryH newCurve(OGRwkbGeometryType type, std::span<const Position> points) {
    OGRGeometryH const curve = GDAL(OGR_G_CreateGeometry)(type);
    for (const Position point : points) GDAL(OGR_G_AddPoint_2D)(curve, point.x, point.y);
    return curve;
}

void setFieldValue(OGRFeatureH feature, int field, const FieldValue& value) {
    if (const auto* text = std::get_if<std::string>(&value)) {
        GDAL(OGR_F_SetFieldString)(feature, field, text->c_str());
    } else if (const auto* number = std::get_if<double>(&value)) {
        GDAL(OGR_F_SetFieldDouble)(feature, field, *number);
    } else if (const auto* whole = std::get_if<std::int64_t>(&value)) {
        GDAL(OGR_F_SetFieldInteger64)(feature, field, *whole);
    } else if (const auto* yes = std::get_if<bool>(&value)) {
        GDAL(OGR_F_SetFieldInteger)(feature, field, *yes ? 1 : 0);
    }
}

OGRFieldType fieldTypeOf(GeoPackageWriter::Type type) {
    switch (type) {
        case GeoPackageWriter::Type::Text: return OFTString;
        case GeoPackageWriter::Type::Whole: return OFTInteger64;
        case GeoPackageWriter::Type::Number: return OFTReal;
        case GeoPackageWriter::Type::YesNo: return OFTInteger;
    }
    return OFTString;
}

}  // namespace

struct GeoPackageWriter::State {
    MemoryFolder folder;
    std::string path = folder.pathOf("export.gpkg");
    SpatialReference system{GDAL(OSRNewSpatialReference)(nullptr), GDAL(OSRRelease)};
    Dataset dataset = ownDataset(nullptr);
    OGRLayerH layer = nullptr;
    Shape shape = Shape::Point;
};

GeoPackageWriter::GeoPackageWriter(Coordinates coordinates) : state_(std::make_unique<State>()) {
    OGRSpatialReferenceH const system = state_->system.get();
    GDAL(OSRSetAxisMappingStrategy)(system, OAMS_TRADITIONAL_GIS_ORDER);
    requireWritten((coordinates == Coordinates::Geographic
                        ? GDAL(OSRImportFromEPSG)(system, 4326)
                        : GDAL(OSRSetLocalCS)(system, "Undefined Cartesian SRS")) == OGRERR_NONE);
    state_->dataset.reset(GDAL(GDALCreate)(GDAL(GDALGetDriverByName)("GPKG"), state_->path.c_str(), 0, 0, 0,
                                           GDT_Unknown, nullptr));
    requireWritten(state_->dataset &&
                   GDAL(GDALDatasetStartTransaction)(state_->dataset.get(), FALSE) == OGRERR_NONE);
}

GeoPackageWriter::~GeoPackageWriter() = default;

void GeoPackageWriter::startLayer(const std::string& name, Shape shape, std::span<const Field> fields,
                                  const std::string& description) {
    const std::string option = "DESCRIPTION=" + description;
    std::array<const char*, 2> options{option.c_str(), nullptr};
    state_->shape = shape;
    state_->layer = GDAL(GDALDatasetCreateLayer)(state_->dataset.get(), name.c_str(), state_->system.get(),
                                                 shape == Shape::Point ? wkbPoint : wkbMultiLineString,
                                                 const_cast<char**>(options.data()));
    requireWritten(state_->layer != nullptr);
    QStringList taken{"fid", "geom"};
    for (const Field& field : fields) {
        QString unique = QString::fromStdString(field.name);
        for (int number = 2; taken.contains(unique, Qt::CaseInsensitive); ++number) {
            unique = QString::fromStdString(field.name + '_' + std::to_string(number));
        }
        taken << unique;
        const Owned<OGRFieldDefnH> definition(
            GDAL(OGR_Fld_Create)(unique.toUtf8().constData(), fieldTypeOf(field.type)),
            GDAL(OGR_Fld_Destroy));
        if (field.type == Type::YesNo) GDAL(OGR_Fld_SetSubType)(definition.get(), OFSTBoolean);
        requireWritten(GDAL(OGR_L_CreateField)(state_->layer, definition.get(), FALSE) == OGRERR_NONE);
    }
}

void GeoPackageWriter::add(const Feature& feature) {
    const Owned<OGRFeatureH> made(GDAL(OGR_F_Create)(GDAL(OGR_L_GetLayerDefn)(state_->layer)),
                                  GDAL(OGR_F_Destroy));
    for (int field = 0; field < std::ssize(feature.values); ++field) {
        setFieldValue(made.get(), field, feature.values[field]);
    }
    const Geometry& geometry = feature.geometry;
    if (state_->shape == Shape::Point && !geometry.points.empty()) {
        GDAL(OGR_F_SetGeometryDirectly)(made.get(), newCurve(wkbPoint, std::span(geometry.points).first(1)));
    } else if (state_->shape == Shape::Lines && !geometry.lines.empty()) {
        OGRGeometryH const lines = GDAL(OGR_G_CreateGeometry)(wkbMultiLineString);
        for (const Outline& line : geometry.lines)
            GDAL(OGR_G_AddGeometryDirectly)(lines, newCurve(wkbLineString, line));
        GDAL(OGR_F_SetGeometryDirectly)(made.get(), lines);
    }
    requireWritten(GDAL(OGR_L_CreateFeature)(state_->layer, made.get()) == OGRERR_NONE);
}

QByteArray GeoPackageWriter::finish() {
    requireWritten(GDAL(GDALDatasetCommitTransaction)(state_->dataset.get()) == OGRERR_NONE);
    GDAL(CPLErrorReset)();
    state_->dataset.reset();
    requireWritten(GDAL(CPLGetLastErrorType)() < CE_Failure);
    vsi_l_offset size = 0;
    const GByte* const bytes = GDAL(VSIGetMemFileBuffer)(state_->path.c_str(), &size, FALSE);
    requireWritten(bytes != nullptr);
    return {reinterpret_cast<const char*>(bytes), static_cast<qsizetype>(size)};
}

}  // namespace waypost::geo
