#pragma once

#include "io/tables/formats/bytes.h"

#include <vector>

struct zip;

namespace waypost::io {

/// Streams the files of a zip archive, within the limits on unpacking.
class ZipArchive {
public:
    /// Throws TableError if the archive is damaged or claims to unpack to too much.
    explicit ZipArchive(ByteSource source);
    ZipArchive(const ZipArchive&) = delete;
    ZipArchive& operator=(const ZipArchive&) = delete;
    ~ZipArchive();

    [[nodiscard]] std::vector<std::string> names() const;
    [[nodiscard]] bool has(const std::string& name) const;

    /// The stream must not outlive the archive.
    [[nodiscard]] std::unique_ptr<ByteStream> open(const std::string& name) const;

private:
    ByteSource source_;
    std::unique_ptr<QIODevice> device_;
    std::unique_ptr<zip, void (*)(zip*)> zip_;
};

}  // namespace waypost::io
