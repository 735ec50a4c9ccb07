#pragma once

#include "geo/geometry.h"

#include <QByteArray>
#include <QString>

#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <variant>

// Shapefiles, GeoPackages and KML, each loose or in a zip archive. Everything here throws InputError, with a
// message that leaves it to the caller to name the file.
namespace waypost::geo {

using FieldValue = std::variant<std::monostate, std::string, std::int64_t, double, bool>;

struct Feature {
    std::vector<FieldValue> values;  ///< One for each of the layer's fields.
    Geometry geometry;
};

/// Goes once through a layer. It must not outlive its file.
class FeatureReader {
public:
    virtual ~FeatureReader() = default;

    [[nodiscard]] virtual const std::vector<std::string>& fields() const = 0;

    /// For coordinateSystemOf; empty if the file declares none.
    [[nodiscard]] virtual std::string coordinateSystem() const = 0;

    /// The code page that had to be guessed for a shapefile's text; otherwise empty.
    [[nodiscard]] virtual std::string guessedEncoding() const { return {}; }

    virtual bool next(Feature& feature) = 0;
    virtual void rewind() = 0;
};

/// How to read a shapefile's text, which is in any code page and often does not say which.
struct TextOptions {
    std::string encoding;                                ///< Overrides what the file says.
    std::function<std::string(std::string_view)> guess;  ///< Without it, Western European is assumed.
};

class VectorFile {
public:
    /// How many of a file's first bytes `recognises` needs.
    static constexpr int signatureBytes = 2048;

    /// These two do not load GDAL.
    [[nodiscard]] static bool recognises(std::string_view firstBytes);
    [[nodiscard]] static bool recognisesMember(std::string_view nameInArchive);

    /// A shapefile's other parts are taken from beside it.
    explicit VectorFile(const QString& path, TextOptions text = {});
    explicit VectorFile(QByteArray bytes, TextOptions text = {});
    ~VectorFile();

    /// Never empty. All the folders of a KML document are one layer.
    [[nodiscard]] std::vector<std::string> layers() const;
    [[nodiscard]] std::unique_ptr<FeatureReader> read(std::size_t layer);

private:
    class Contents;

    VectorFile(TextOptions text, const std::function<void(Contents&)>& fill);

    std::unique_ptr<Contents> contents_;
};

/// The whole of a file that is small enough to hold.
[[nodiscard]] QByteArray heldContentsOf(const QString& path);

}  // namespace waypost::geo
