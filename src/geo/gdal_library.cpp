#include "geo/gdal_library.h"

#include "model/message.h"

#include <QFileInfo>
#include <QLibrary>
#include <QRegularExpression>

#include <waypost/error.h>

#include <array>
#include <atomic>

namespace waypost::geo {
namespace {

CPLHTTPResult* refuseFetch(const char*, CSLConstList, GDALProgressFunc, void*, CPLHTTPFetchWriteFunc, void*,
                           void*) {
    auto* refusal = static_cast<CPLHTTPResult*>(GDAL(CPLCalloc)(1, sizeof(CPLHTTPResult)));
    refusal->nStatus = 1;
    return refusal;
}

class GdalLibrary {
public:
    GdalLibrary() {
        if (!library_.load()) {
            throw InputError(Message::tr("GIS files and coordinate systems need the GDAL library, which "
                                         "could not be loaded (%1). Install it, or reinstall Waypost.")
                                 .arg(library_.errorString().toStdString()));
        }
        // Messages are read with CPLGetLastErrorMsg, rather than printed.
        find<decltype(CPLSetErrorHandler)>("CPLSetErrorHandler")(
            find<decltype(CPLQuietErrorHandler)>("CPLQuietErrorHandler"));
        confine();
        find<decltype(CPLSetConfigOption)>("CPLSetConfigOption")("SHAPE_RESTORE_SHX", "YES");
        // The last five only serve MBTiles, which is a database of pictures, and warping in memory.
        for (const char* driver :
             {"RegisterOGRShape", "RegisterOGRGeoPackage", "RegisterOGRLIBKML", "GDALRegister_GTiff",
              "GDALRegister_MBTiles", "RegisterOGRSQLite", "GDALRegister_PNG", "GDALRegister_JPEG",
              "GDALRegister_WEBP", "GDALRegister_MEM"}) {
            if (const QFunctionPointer enrol = library_.resolve(driver)) enrol();
        }
    }

    template <class Function>
    Function* find(const char* name) {
        const QFunctionPointer function = library_.resolve(name);
        if (function == nullptr)
            throw InputError(Message::tr("The installed GDAL library lacks %1.").arg(name));
        return reinterpret_cast<Function*>(function);
    }

private:
    /// Shuts the ways in which a file's content can name another file or a URL.
    void confine() {
        const auto set = find<decltype(CPLSetConfigOption)>("CPLSetConfigOption");
        set("GDAL_DISABLE_READDIR_ON_OPEN", "EMPTY_DIR");
        set("GDAL_PAM_ENABLED", "NO");
        // A GeoPackage's schema can declare virtual tables that read any file.
        set("SPATIALITE_LOAD", "NO");
        set("OGR_SQLITE_STATIC_VIRTUAL_OGR", "NO");
        set("LIBKML_RESOLVE_STYLE", "NO");
        set("LIBKML_EXTERNAL_STYLE", "NO");
        set("CPL_VSIL_CURL_ALLOWED_FILENAME", "none");
        find<decltype(CPLHTTPSetFetchCallback)>("CPLHTTPSetFetchCallback")(refuseFetch, nullptr);
        find<decltype(OSRSetPROJEnableNetwork)>("OSRSetPROJEnableNetwork")(FALSE);
    }

    QLibrary library_{QStringLiteral(WAYPOST_GDAL_LIBRARY)};
};

}  // namespace

QFunctionPointer resolveInGdal(const char* name) {
    static GdalLibrary library;
    return library.find<void()>(name);
}

Dataset ownDataset(GDALDatasetH dataset) {
    return {dataset, [](GDALDatasetH handle) { GDAL(GDALClose)(handle); }};
}

Dataset openDataset(const std::string& path, unsigned kind, const char* driver,
                    std::vector<const char*> options) {
    const std::array<const char*, 2> drivers{driver, nullptr};
    options.push_back(nullptr);
    GDAL(CPLErrorReset)();
    return ownDataset(
        GDAL(GDALOpenEx)(path.c_str(), kind | GDAL_OF_READONLY, drivers.data(), options.data(), nullptr));
}

std::string lastGdalError() {
    static const QRegularExpression memoryPath(R"((/vsizip/\{)?/vsimem/waypost-\d+/)");
    QString cause = QString::fromUtf8(GDAL(CPLGetLastErrorMsg)()).remove(memoryPath).simplified().left(200);
    if (cause.endsWith(u'.')) cause.chop(1);
    return cause.isEmpty() ? std::string() : " (" + cause.toStdString() + ')';
}

std::string plainFilePath(const QString& path) {
    const QFileInfo file(path);
    const QString canonical = file.canonicalFilePath();
    if (!file.isFile() || canonical.startsWith(u"/vsi") || canonical.startsWith(u':')) {
        throw InputError(Message::tr("There is no such file. It may have been moved or renamed."));
    }
    if (!file.isReadable()) throw InputError(Message::tr("You do not have permission to read the file."));
    return canonical.toStdString();
}

MemoryFolder::MemoryFolder() {
    static std::atomic<int> made = 0;
    path_ = "/vsimem/waypost-" + std::to_string(++made);
    GDAL(VSIMkdir)(path_.c_str(), 0700);
}

MemoryFolder::~MemoryFolder() {
    const Owned<char**> names(GDAL(VSIReadDir)(path_.c_str()), GDAL(CSLDestroy));
    for (char** name = names.get(); name != nullptr && *name != nullptr; ++name) {
        GDAL(VSIUnlink)(pathOf(*name).c_str());
    }
    GDAL(VSIRmdir)(path_.c_str());
}

std::string MemoryFolder::add(const std::string& name, QByteArray bytes) {
    std::string path = pathOf(name);
    QByteArray& kept = contents_.emplace_back(std::move(bytes));
    GDAL(VSIFCloseL)
    (GDAL(VSIFileFromMemBuffer)(path.c_str(), reinterpret_cast<GByte*>(kept.data()), kept.size(), FALSE));
    return path;
}

}  // namespace waypost::geo
