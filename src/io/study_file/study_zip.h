#pragma once

#include "io/study_file/format.h"

#include <QByteArray>

#include <functional>
#include <memory>
#include <span>
#include <string_view>

struct zip;
struct zip_file;

// The study file's container, streamed through libzip. Everything here throws FormatFault.
namespace waypost::io {

struct PartSource {
    StudyPart part;
    std::function<std::string_view()> nextPiece;  ///< Empty at the end. It may throw.
};

[[nodiscard]] QByteArray zipParts(std::span<const PartSource> parts);

/// One part of a ZipReader, which must outlive it.
class PartReader {
public:
    /// Returns how many bytes it gave: none at the end, where the checksum is tested.
    [[nodiscard]] std::size_t read(std::span<char> buffer);
    [[nodiscard]] QByteArray readAll();

    [[nodiscard]] const char* name() const { return name_; }
    [[nodiscard]] double shareDone() const;

private:
    friend class ZipReader;
    PartReader(zip_file* file, const char* name, std::uint64_t size);

    std::unique_ptr<zip_file, int (*)(zip_file*)> file_;
    const char* name_;
    std::uint64_t size_;
    std::uint64_t done_ = 0;
};

class ZipReader {
public:
    explicit ZipReader(QByteArray bytes);

    [[nodiscard]] bool has(const StudyPart& part) const;
    [[nodiscard]] PartReader open(const StudyPart& part) const;

private:
    QByteArray bytes_;
    std::unique_ptr<zip, void (*)(zip*)> archive_;
};

}  // namespace waypost::io
