#pragma once

#include <QByteArray>
#include <QString>

#include <cpl_conv.h>
#include <cpl_http.h>
#include <gdal.h>
#include <gdal_utils.h>
#include <ogr_api.h>
#include <ogr_srs_api.h>

#include <memory>
#include <string>
#include <vector>

// The one door to GDAL, and through it to PROJ. No header includes it.
//
// GDAL brings over a hundred libraries with it, so it is not linked: it is loaded at the first call.
// It then has only the drivers for the formats that Waypost reads, and no way to the network.
namespace waypost::geo {

/// Throws InputError if GDAL is not installed.
[[nodiscard]] QFunctionPointer resolveInGdal(const char* name);

/// A function of GDAL's C interface, with the type that its header declares: `GDAL(OGR_F_Destroy)(feature)`.
#define GDAL(function)                                                                                  \
    ([] {                                                                                               \
        static const auto resolved = reinterpret_cast<decltype(&(function))>(resolveInGdal(#function)); \
        return resolved;                                                                                \
    }())

/// One of GDAL's handles, with the function that frees it.
template <class Handle>
using Owned = std::unique_ptr<std::remove_pointer_t<Handle>, void (*)(Handle)>;

using Dataset = Owned<GDALDatasetH>;
using SpatialReference = Owned<OGRSpatialReferenceH>;

[[nodiscard]] inline std::string textOrEmpty(const char* text) {
    return text != nullptr ? text : "";
}

[[nodiscard]] Dataset ownDataset(GDALDatasetH dataset);

/// Null if this driver cannot open it; lastGdalError then says why. No file beside it is looked for.
[[nodiscard]] Dataset openDataset(const std::string& path, unsigned kind, const char* driver,
                                  std::vector<const char*> options = {});

/// What went wrong last on this thread, as " (cause)" to end a sentence with; empty if GDAL gave no cause.
[[nodiscard]] std::string lastGdalError();

/// The path under which GDAL may open this file on disk. Throws InputError for anything but a plain file,
/// since GDAL would take some names for URLs, archives or connections.
[[nodiscard]] std::string plainFilePath(const QString& path);

/// A folder in GDAL's file system in memory, which is gone with this object.
class MemoryFolder {
public:
    MemoryFolder();
    MemoryFolder(const MemoryFolder&) = delete;
    MemoryFolder& operator=(const MemoryFolder&) = delete;
    ~MemoryFolder();

    [[nodiscard]] std::string pathOf(const std::string& name) const { return path_ + '/' + name; }

    /// Returns the file's path.
    std::string add(const std::string& name, QByteArray bytes);

private:
    std::string path_;
    std::vector<QByteArray> contents_;
};

}  // namespace waypost::geo
