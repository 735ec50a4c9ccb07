#include "geo/backdrop.h"

#include "geo/coordinate_system.h"
#include "geo/gdal_library.h"
#include "model/message.h"

#include <QDataStream>
#include <QFile>
#include <QFileInfo>
#include <QRegularExpression>

#include <waypost/error.h>

#include <algorithm>
#include <cmath>
#include <mutex>
#include <numbers>

namespace waypost::geo {
namespace {

/// GDAL's name for the file's format; null if it is neither.
const char* rasterDriverFor(const QString& path) {
    constexpr int applicationIdAt = 68;
    QFile file(path);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly)) return nullptr;
    const QByteArray start = file.read(100);
    for (const char* tiff : {"49492a00", "49492b00", "4d4d002a", "4d4d002b"}) {
        if (start.startsWith(QByteArray::fromHex(tiff))) return "GTiff";
    }
    return start.startsWith("SQLite format 3") && start.mid(applicationIdAt, 2) != "GP" ? "MBTiles" : nullptr;
}

/// The text among a GeoTIFF's keys, which can hold a whole coordinate system. It is read here so that it can
/// be checked before GDAL parses it.
std::string geoTiffKeyText(const QString& path) {
    constexpr quint16 bigTiff = 43;
    constexpr quint16 keyTextTag = 34737;
    constexpr quint64 mostBytes = 1 << 20;
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) return {};
    QDataStream in(&file);
    in.setByteOrder(file.read(2) == "II" ? QDataStream::LittleEndian : QDataStream::BigEndian);
    const auto next = [&]<class Number>(Number number) -> quint64 {
        in >> number;
        return number;
    };
    const bool big = next(quint16{}) == bigTiff;
    const auto nextWord = [&] { return big ? next(quint64{}) : next(quint32{}); };
    if (big) file.skip(4);
    if (!file.seek(static_cast<qint64>(nextWord()))) return {};
    for (quint64 left = big ? next(quint64{}) : next(quint16{}); left > 0 && !file.atEnd(); --left) {
        const quint64 tag = next(quint16{});
        file.skip(2);
        const quint64 size = nextWord();
        const quint64 offset = nextWord();
        if (tag != keyTextTag) continue;
        if (size > mostBytes) throw InputError(Message::tr("The GeoTIFF is damaged."));
        file.seek(static_cast<qint64>(offset));
        return file.read(static_cast<qint64>(size)).toStdString();
    }
    return {};
}

/// MBTiles has no coordinate systems and no virtual tables, either of which could name another file.
void refuseForeignTables(const std::string& path) {
    const Dataset database = openDataset(path, GDAL_OF_VECTOR, "SQLite");
    if (!database) return;
    OGRLayerH const rows = GDAL(GDALDatasetExecuteSQL)(
        database.get(),
        "SELECT name FROM sqlite_master WHERE name LIKE 'spatial_ref_sys' OR sql LIKE '%VIRTUAL%USING%'",
        nullptr, nullptr);
    if (rows == nullptr) return;
    const bool hasAny = GDAL(OGR_L_GetFeatureCount)(rows, TRUE) > 0;
    GDAL(GDALDatasetReleaseResultSet)(database.get(), rows);
    if (hasAny) throw InputError(Message::tr("This database is not an MBTiles file."));
}

Extent extentOfRaster(GDALDatasetH raster) {
    std::array<double, 6> placing{};
    const std::string definition = textOrEmpty(GDAL(GDALGetProjectionRef)(raster));
    if (GDAL(GDALGetGeoTransform)(raster, placing.data()) != CE_None || definition.empty()) {
        throw InputError(
            Message::tr("The picture does not say where on Earth it lies. Save it as a GeoTIFF with a "
                        "coordinate system."));
    }
    constexpr int steps = 16;
    Outline samples;
    for (int row = 0; row <= steps; ++row) {
        for (int column = 0; column <= steps; ++column) {
            const double across = GDAL(GDALGetRasterXSize)(raster) * (column / double{steps});
            const double down = GDAL(GDALGetRasterYSize)(raster) * (row / double{steps});
            samples.push_back({placing[0] + across * placing[1] + down * placing[2],
                               placing[3] + across * placing[4] + down * placing[5]});
        }
    }
    convertToDegrees(samples, coordinateSystemOf(definition));
    std::erase_if(samples, [](Position sample) { return std::isnan(sample.x); });
    if (samples.empty()) throw InputError(Message::tr("The picture lies outside its coordinate system."));
    const auto [west, east] = std::ranges::minmax(samples, {}, &Position::x);
    const auto [south, north] = std::ranges::minmax(samples, {}, &Position::y);
    return {west.x, south.y, east.x, north.y};
}

Position inWebMercator(double longitude, double latitude) {
    constexpr double radius = 6'378'137;
    constexpr double radians = std::numbers::pi / 180;
    return {radius * longitude * radians,
            radius * std::asinh(std::tan(std::clamp(latitude, -89., 89.) * radians))};
}

}  // namespace

/// How the numbers in a raster's bands become colours.
class Colouring {
public:
    explicit Colouring(GDALDatasetH raster) {
        GDALRasterBandH const first = GDAL(GDALGetRasterBand)(raster, 1);
        grey_ = GDAL(GDALGetRasterCount)(raster) < 3;
        if (GDALColorTableH const table = GDAL(GDALGetRasterColorTable)(first)) {
            for (int index = 0; index < GDAL(GDALGetColorEntryCount)(table); ++index) {
                const GDALColorEntry& entry = *GDAL(GDALGetColorEntry)(table, index);
                palette_.push_back(packed(entry.c4, entry.c1, entry.c2, entry.c3));
            }
        } else if (GDAL(GDALGetRasterDataType)(first) != GDT_Byte) {
            GDAL(GDALComputeRasterMinMax)(first, TRUE, range_.data());
        }
    }

    [[nodiscard]] bool hasPalette() const { return !palette_.empty(); }

    /// From a warped raster, whose last band is its opacity.
    [[nodiscard]] std::vector<std::uint32_t> pixelsOf(GDALDatasetH warped, int width, int height) const {
        const int green = grey_ ? 1 : 2;
        const int blue = grey_ ? 1 : 3;
        std::array bands{GDAL(GDALGetRasterCount)(warped), 1, green, blue};
        std::vector<std::array<float, 4>> values(static_cast<std::size_t>(width) * height);
        if (GDAL(GDALDatasetRasterIO)(warped, GF_Read, 0, 0, width, height, values.data(), width, height,
                                      GDT_Float32, 4, bands.data(), sizeof(values[0]), 0,
                                      sizeof(float)) != CE_None) {
            throw InputError(Message::tr("The picture is damaged%1.").arg(lastGdalError()));
        }
        std::vector<std::uint32_t> pixels(values.size());
        std::ranges::transform(values, pixels.begin(), [&](const std::array<float, 4>& value) {
            if (!(value[0] > 0) || std::isnan(value[1])) return std::uint32_t{0};
            if (hasPalette())
                return value[1] < static_cast<float>(palette_.size())
                           ? palette_[std::lround(std::max(value[1], 0.F))]
                           : 0;
            return packed(value[0], stretched(value[1]), stretched(value[2]), stretched(value[3]));
        });
        return pixels;
    }

private:
    static std::uint32_t packed(double alpha, double red, double green, double blue) {
        const auto byte = [](double level) {
            return static_cast<std::uint32_t>(std::lround(std::clamp(level, 0., 255.))) & 255U;
        };
        return byte(alpha) << 24U | byte(red) << 16U | byte(green) << 8U | byte(blue);
    }

    [[nodiscard]] double stretched(double value) const {
        return range_[1] > range_[0] ? 255 * (value - range_[0]) / (range_[1] - range_[0]) : 128;
    }

    bool grey_ = false;
    std::vector<std::uint32_t> palette_;
    std::array<double, 2> range_{0, 255};
};

struct Backdrop::Source {
    Dataset raster;
    Extent extent;
    Colouring colouring;
    std::string attribution;
    std::mutex inUse{};
};

bool isBackdropFile(const QString& path) {
    return rasterDriverFor(path) != nullptr;
}

Backdrop::Backdrop(const QString& path) {
    const std::string plainPath = plainFilePath(path);
    const char* const driver = rasterDriverFor(path);
    if (driver == nullptr) throw InputError(Message::tr("This is neither an MBTiles nor a GeoTIFF file."));
    const bool isTiff = std::string_view(driver) == "GTiff";
    if (isTiff) {
        refuseFileReferences(geoTiffKeyText(path));
    } else {
        refuseForeignTables(plainPath);
    }
    Dataset raster =
        openDataset(plainPath, GDAL_OF_RASTER, driver,
                    isTiff ? std::vector{"GEOREF_SOURCES=INTERNAL"} : std::vector<const char*>{});
    if (!raster || GDAL(GDALGetRasterCount)(raster.get()) == 0) {
        throw InputError(isTiff ? Message::tr("The GeoTIFF is damaged%1.").arg(lastGdalError())
                                : Message::tr("The file is damaged, or holds vector tiles. Waypost draws "
                                              "MBTiles of pictures, in a file whose name ends in .mbtiles."));
    }
    const auto item = [&](const char* name, const char* domain) {
        return QString::fromUtf8(GDAL(GDALGetMetadataItem)(raster.get(), name, domain));
    };
    if (!item("OVERVIEW_FILE", "OVERVIEWS").isEmpty()) {
        throw InputError(Message::tr("The picture refers to another file, which Waypost does not open."));
    }
    static const QRegularExpression markup("<[^>]*>");
    const QString credit = item(isTiff ? "TIFFTAG_COPYRIGHT" : "attribution", nullptr)
                               .remove(markup)
                               .replace("&copy;", "©")
                               .replace("&amp;", "&")
                               .simplified();
    const Extent bounds = extentOfRaster(raster.get());
    Colouring colouring(raster.get());
    // NOLINTNEXTLINE(modernize-make-unique): Clang 14 cannot make an aggregate from parentheses.
    source_.reset(new Source{std::move(raster), bounds, std::move(colouring), credit.toStdString()});
}

Backdrop::~Backdrop() = default;

Extent Backdrop::extent() const {
    return source_->extent;
}

const std::string& Backdrop::attribution() const {
    return source_->attribution;
}

std::vector<std::uint32_t> Backdrop::render(const Extent& extent, int width, int height, Rows rows,
                                            const std::stop_token& stop) const {
    if (width <= 0 || height <= 0) return {};
    const bool mercator = rows == Rows::Mercator;
    const double east = extent.east + (extent.east < extent.west ? 360 : 0);
    const Position low =
        mercator ? inWebMercator(extent.west, extent.south) : Position{extent.west, extent.south};
    const Position high = mercator ? inWebMercator(east, extent.north) : Position{east, extent.north};
    const auto exact = [](double number) { return QString::number(number, 'g', 17); };
    const QString command =
        QString("-of MEM -dstalpha -wo DST_ALPHA_MAX=255 -t_srs EPSG:%1 -r %2 -ts %3 %4 -te %5 %6 %7 %8")
            .arg(mercator ? "3857" : "4326", source_->colouring.hasPalette() ? "near" : "bilinear",
                 exact(width), exact(height), exact(low.x), exact(low.y), exact(high.x), exact(high.y));
    const Owned<char**> words(GDAL(CSLTokenizeString)(command.toUtf8().constData()), GDAL(CSLDestroy));
    const Owned<GDALWarpAppOptions*> options(GDAL(GDALWarpAppOptionsNew)(words.get(), nullptr),
                                             GDAL(GDALWarpAppOptionsFree));
    std::stop_token watched = stop;
    GDAL(GDALWarpAppOptionsSetProgress)
    (
        options.get(),
        [](double, const char*, void* token) -> int {
            return !static_cast<const std::stop_token*>(token)->stop_requested();
        },
        &watched);

    const std::scoped_lock lock(source_->inUse);
    GDALDatasetH raster = source_->raster.get();
    GDAL(CPLErrorReset)();
    const Dataset warped = ownDataset(GDAL(GDALWarp)("", nullptr, 1, &raster, options.get(), nullptr));
    if (stop.stop_requested()) throw Stopped();
    if (!warped) throw InputError(Message::tr("The picture is damaged%1.").arg(lastGdalError()));
    return source_->colouring.pixelsOf(warped.get(), width, height);
}

}  // namespace waypost::geo
