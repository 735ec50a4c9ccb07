#pragma once

#include "geo/geometry.h"

#include <QString>

#include <cstdint>
#include <memory>
#include <stop_token>
#include <string>

namespace waypost::geo {

/// By the file's content, without loading GDAL.
[[nodiscard]] bool isBackdropFile(const QString& path);

/// A picture of the ground, from an MBTiles or GeoTIFF file in any coordinate system. It may be used from
/// several threads. Errors are InputError, with a message that leaves it to the caller to name the file.
class Backdrop {
public:
    /// What is evenly spaced down a rendered picture. Longitude always is, across it.
    enum class Rows { Degrees, Mercator };

    explicit Backdrop(const QString& path);
    ~Backdrop();

    [[nodiscard]] Extent extent() const;

    /// The credit that the file asks for, as plain text.
    [[nodiscard]] const std::string& attribution() const;

    /// Pixels as in QImage::Format_ARGB32, the top row first, and clear where the file has nothing. With
    /// Mercator rows and a web tile's extent, this is that tile. Also throws Stopped.
    [[nodiscard]] std::vector<std::uint32_t> render(const Extent& extent, int width, int height, Rows rows,
                                                    const std::stop_token& stop = {}) const;

private:
    struct Source;

    std::unique_ptr<Source> source_;
};

}  // namespace waypost::geo
