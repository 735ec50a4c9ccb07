#include "geo/vector_file.h"

#include "geo/coordinate_system.h"
#include "geo/gdal_library.h"
#include "geo/layer_reader.h"
#include "model/message.h"

#include <QFile>
#include <QFileInfo>
#include <QStringDecoder>
#include <QtEndian>

#include <waypost/error.h>

namespace waypost::geo {
namespace {

constexpr qint64 mostHeldBytes = qint64{512} << 20;

enum class VectorFormat { Unknown, Shapefile, GeoPackage, Kml, Zip };

VectorFormat formatOfContent(std::string_view start) {
    using namespace std::string_view_literals;
    constexpr std::size_t applicationIdAt = 68;
    if (start.starts_with("\0\0\x27\x0A\0\0\0\0"sv)) return VectorFormat::Shapefile;
    if (start.starts_with("PK\x03\x04")) return VectorFormat::Zip;
    if (start.starts_with("SQLite format 3") && start.find("GP", applicationIdAt) == applicationIdAt) {
        return VectorFormat::GeoPackage;
    }
    const std::size_t first = start.find_first_not_of(" \t\r\n\xEF\xBB\xBF");
    const bool isXml = first != std::string_view::npos && start[first] == '<';
    return isXml && start.find("<kml") != std::string_view::npos ? VectorFormat::Kml : VectorFormat::Unknown;
}

VectorFormat formatOfBytes(const QByteArray& bytes) {
    return formatOfContent(bytes.left(VectorFile::signatureBytes).toStdString());
}

[[noreturn]] void refuseAsTooLarge() {
    throw InputError(Message::tr("This format is limited to %1 MB. Simplify the shapes, or save them as a "
                                 "GeoPackage that is not zipped.")
                         .arg(std::to_string(mostHeldBytes >> 20)));
}

/// Gives the part of a shapefile that has this ending, such as "dbf"; empty if there is none.
using ShapefileParts = std::function<QByteArray(const QString& ending)>;

struct Encoding {
    std::string name;  ///< Empty if GDAL can tell it from the file.
    bool guessed = false;
};

Encoding encodingOfShapefile(const QByteArray& table, const QByteArray& codePage,
                             const TextOptions& options) {
    constexpr int headerSizeAt = 8;
    constexpr int languageAt = 29;
    constexpr char systemLanguage = 87;  // "Whatever the computer uses", which says nothing.
    if (!options.encoding.empty() || table.size() <= languageAt) return {options.encoding};
    const QByteArray records = table.mid(qFromLittleEndian<quint16>(table.data() + headerSizeAt));
    QStringDecoder utf8(QStringDecoder::Utf8);
    static_cast<void>(QString(utf8(records)));
    const bool claimsUtf8 = codePage.toUpper().contains("UTF") || codePage.contains("65001");
    if (!codePage.isEmpty() && !claimsUtf8) return {};
    // A field's width can cut a character in two, so a claim of UTF-8 is believed despite some errors.
    if (!utf8.hasError() || claimsUtf8) return {"UTF-8"};
    if (table[languageAt] != 0 && table[languageAt] != systemLanguage) return {};
    return {options.guess ? options.guess(records.toStdString()) : "windows-1252", true};
}

/// Before GDAL parses any of them.
void checkCoordinateSystemsIn(GDALDatasetH geoPackage) {
    OGRLayerH const rows =
        GDAL(GDALDatasetExecuteSQL)(geoPackage, "SELECT * FROM gpkg_spatial_ref_sys", nullptr, nullptr);
    if (rows == nullptr) throw InputError(Message::tr("The GeoPackage is damaged%1.").arg(lastGdalError()));
    std::string definitions;
    while (const Owned<OGRFeatureH> row{GDAL(OGR_L_GetNextFeature)(rows), GDAL(OGR_F_Destroy)}) {
        for (int field = 0; field < GDAL(OGR_F_GetFieldCount)(row.get()); ++field) {
            definitions += textOrEmpty(GDAL(OGR_F_GetFieldAsString)(row.get(), field)) + '\n';
        }
        if (std::ssize(definitions) > mostHeldBytes / 8) break;
    }
    GDAL(GDALDatasetReleaseResultSet)(geoPackage, rows);
    if (std::ssize(definitions) > mostHeldBytes / 8)
        throw InputError(Message::tr("The GeoPackage is damaged."));
    refuseFileReferences(definitions);
}

}  // namespace

/// Except for a GeoPackage on disk, GDAL sees only copies in memory, under names of our choosing.
class VectorFile::Contents {
public:
    struct Layer {
        std::string name;
        std::function<OpenLayers()> open;
        std::optional<OpenLayers> opened{};
    };

    explicit Contents(TextOptions text) : text_(std::move(text)) {}

    std::vector<Layer>& layers() { return layers_; }

    void addFile(const QString& path) {
        const std::string plainPath = plainFilePath(path);
        QFile file(path);
        const VectorFormat format =
            file.open(QIODevice::ReadOnly) ? formatOfBytes(file.read(signatureBytes)) : VectorFormat::Unknown;
        const QFileInfo info(path);
        if (format == VectorFormat::GeoPackage) {
            addGeoPackage(plainPath);
        } else if (format == VectorFormat::Shapefile) {
            addShapefile(info.completeBaseName(), [info](const QString& ending) {
                for (const QString& spelt : {ending, ending.toUpper()}) {
                    const QString part = info.path() + '/' + info.completeBaseName() + '.' + spelt;
                    if (QFileInfo(part).isFile()) return heldContentsOf(part);
                }
                return QByteArray();
            });
        } else {
            addBytes(info.completeBaseName(), heldContentsOf(path), true);
        }
    }

    void addBytes(const QString& name, QByteArray bytes, bool mayBeArchive) {
        const VectorFormat format = formatOfBytes(bytes);
        if (format == VectorFormat::GeoPackage) {
            addGeoPackage(folder_.add(freshName() + ".gpkg", std::move(bytes)));
        } else if (format == VectorFormat::Kml) {
            addKml(name, folder_.add(freshName() + ".kml", std::move(bytes)));
        } else if (format == VectorFormat::Zip && mayBeArchive) {
            addArchive("/vsizip/{" + folder_.add(freshName() + ".zip", std::move(bytes)) + '}');
        } else if (format == VectorFormat::Shapefile) {
            throw InputError(Message::tr(
                "A shapefile is several files. Give the path of its .shp file, or zip them all."));
        } else {
            throw InputError(Message::tr("This is not a shapefile, a GeoPackage, KML or GeoJSON."));
        }
    }

private:
    std::string freshName() { return "part" + std::to_string(++names_); }

    GDALDatasetH open(const std::string& path, const char* driver, const std::string& format,
                      std::vector<const char*> options = {}) {
        Dataset dataset = openDataset(path, GDAL_OF_VECTOR, driver, std::move(options));
        if (!dataset) {
            throw InputError(
                Message::tr("The %1 is damaged, or holds no features%2.").arg(format, lastGdalError()));
        }
        return datasets_.emplace_back(std::move(dataset)).get();
    }

    QByteArray unpack(const std::string& member) {
        VSIStatBufL status{};
        GDAL(VSIStatL)(member.c_str(), &status);
        if (status.st_size < 0 || status.st_size > mostHeldBytes - unpacked_) refuseAsTooLarge();
        unpacked_ += status.st_size;
        const std::unique_ptr<VSILFILE, int (*)(VSILFILE*)> file(GDAL(VSIFOpenL)(member.c_str(), "rb"),
                                                                 GDAL(VSIFCloseL));
        QByteArray bytes(status.st_size, Qt::Uninitialized);
        const auto size = static_cast<std::size_t>(bytes.size());
        if (!file || GDAL(VSIFReadL)(bytes.data(), 1, size, file.get()) != size) {
            throw InputError(Message::tr("The archive is damaged, or needs a password."));
        }
        return bytes;
    }

    void addArchive(const std::string& root) {
        const Owned<char**> listing(GDAL(VSIReadDirRecursive)(root.c_str()), GDAL(CSLDestroy));
        std::vector<std::string> members;
        for (char** name = listing.get(); name != nullptr && *name != nullptr; ++name)
            members.emplace_back(*name);
        for (const std::string& member : members) {
            if (!recognisesMember(member)) continue;
            const QString name = QString::fromStdString(member);
            const QString stem = name.left(name.lastIndexOf(u'.'));
            if (!name.endsWith(u".shp", Qt::CaseInsensitive)) {
                addBytes(stem, unpack(root + '/' + member), false);
                continue;
            }
            addShapefile(stem, [this, root, members, stem](const QString& ending) {
                for (const std::string& part : members) {
                    if (QString::fromStdString(part).compare(stem + '.' + ending, Qt::CaseInsensitive) == 0) {
                        return unpack(root + '/' + part);
                    }
                }
                return QByteArray();
            });
        }
    }

    void addShapefile(const QString& name, ShapefileParts parts) {
        layers_.push_back(
            {name.toStdString(), [this, partOf = std::move(parts)] { return openShapefile(partOf); }});
    }

    OpenLayers openShapefile(const ShapefileParts& partOf) {
        const std::string stem = freshName();
        std::map<std::string, QByteArray> parts;
        for (const char* ending : {"shp", "shx", "dbf", "prj", "cpg"}) parts[ending] = partOf(ending);
        refuseFileReferences(parts["prj"].toStdString());
        const Encoding encoding = encodingOfShapefile(parts["dbf"], parts["cpg"], text_);
        const bool hasTable = !parts["dbf"].isEmpty();
        for (auto& [ending, bytes] : parts) {
            if (!bytes.isEmpty()) folder_.add(stem + '.' + ending, std::move(bytes));
        }
        const std::string option = "ENCODING=" + encoding.name;
        GDALDatasetH const dataset =
            open(folder_.pathOf(stem + ".shp"), "ESRI Shapefile", Message::tr("shapefile"),
                 encoding.name.empty() ? std::vector<const char*>{} : std::vector{option.c_str()});
        OGRLayerH const layer = GDAL(GDALDatasetGetLayer)(dataset, 0);
        if (layer == nullptr ||
            (hasTable && GDAL(OGR_FD_GetFieldCount)(GDAL(OGR_L_GetLayerDefn)(layer)) == 0)) {
            throw InputError(Message::tr("The shapefile is damaged%1.").arg(lastGdalError()));
        }
        return {{layer}, false, encoding.guessed ? encoding.name : std::string()};
    }

    void addGeoPackage(const std::string& path) {
        GDALDatasetH const dataset = open(path, "GPKG", "GeoPackage", {"LIST_ALL_TABLES=NO"});
        checkCoordinateSystemsIn(dataset);
        for (int index = 0; index < GDAL(GDALDatasetGetLayerCount)(dataset); ++index) {
            OGRLayerH const layer = GDAL(GDALDatasetGetLayer)(dataset, index);
            const std::string name = textOrEmpty(GDAL(OGR_L_GetName)(layer));
            // QGIS keeps its styles in a table of this name.
            if (name != "layer_styles") layers_.push_back({name, [layer] { return OpenLayers{{layer}}; }});
        }
    }

    void addKml(const QString& name, const std::string& path) {
        GDALDatasetH const dataset = open(path, "LIBKML", "KML");
        OpenLayers folders{{}, true};
        for (int index = 0; index < GDAL(GDALDatasetGetLayerCount)(dataset); ++index) {
            OGRLayerH const layer = GDAL(GDALDatasetGetLayer)(dataset, index);
            if (GDAL(OGR_L_GetFeatureCount)(layer, TRUE) > 0) folders.handles.push_back(layer);
        }
        if (!folders.handles.empty()) layers_.push_back({name.toStdString(), [folders] { return folders; }});
    }

    TextOptions text_;
    MemoryFolder folder_;
    std::vector<Dataset> datasets_;
    std::vector<Layer> layers_;
    int names_ = 0;
    qint64 unpacked_ = 0;
};

bool VectorFile::recognises(std::string_view firstBytes) {
    const VectorFormat format = formatOfContent(firstBytes);
    return format != VectorFormat::Unknown && format != VectorFormat::Zip;
}

bool VectorFile::recognisesMember(std::string_view nameInArchive) {
    const QString name = QString::fromUtf8(nameInArchive).toLower();
    return !name.startsWith(u"__macosx/") &&
           (name.endsWith(u".shp") || name.endsWith(u".gpkg") || name.endsWith(u".kml"));
}

VectorFile::VectorFile(TextOptions text, const std::function<void(Contents&)>& fill)
    : contents_(std::make_unique<Contents>(std::move(text))) {
    fill(*contents_);
    if (contents_->layers().empty()) {
        throw InputError(
            Message::tr("The file holds no features. Links to other files or to the web are not followed."));
    }
}

VectorFile::VectorFile(const QString& path, TextOptions text)
    : VectorFile(std::move(text), [&](Contents& contents) { contents.addFile(path); }) {}

VectorFile::VectorFile(QByteArray bytes, TextOptions text)
    : VectorFile(std::move(text),
                 [&](Contents& contents) { contents.addBytes("features", std::move(bytes), true); }) {}

VectorFile::~VectorFile() = default;

std::vector<std::string> VectorFile::layers() const {
    std::vector<std::string> names;
    for (const Contents::Layer& layer : contents_->layers()) names.push_back(layer.name);
    return names;
}

std::unique_ptr<FeatureReader> VectorFile::read(std::size_t layer) {
    Contents::Layer& chosen = contents_->layers().at(layer);
    if (!chosen.opened) chosen.opened = chosen.open();
    return readLayers(*chosen.opened);
}

QByteArray heldContentsOf(const QString& path) {
    QFile file(QString::fromStdString(plainFilePath(path)));
    if (!file.open(QIODevice::ReadOnly)) throw InputError(file.errorString().toStdString() + '.');
    if (file.size() > mostHeldBytes) refuseAsTooLarge();
    return file.readAll();
}

}  // namespace waypost::geo
