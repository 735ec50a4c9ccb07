#pragma once

#include "io/tables/request.h"

#include <QIODevice>

#include <cstdint>
#include <functional>
#include <memory>
#include <stop_token>
#include <string>

// The first stage of reading: a file, pasted text or an archive's content as a stream of bytes.
namespace waypost::io {

class ByteStream {
public:
    virtual ~ByteStream() = default;

    /// Fills the buffer unless the stream ends first. Throws TableError and Stopped.
    virtual std::size_t read(char* buffer, std::size_t size) = 0;

    /// How much has been read, from 0 to 1.
    [[nodiscard]] virtual double share() const = 0;

    [[nodiscard]] std::string readUpTo(std::size_t size);

    /// Throws TableError past limits::heldBytes.
    [[nodiscard]] std::string readAll();
};

/// Starts a stream from its beginning, as often as the stages need.
using ByteOpener = std::function<std::unique_ptr<ByteStream>()>;

/// The bytes that a request names. Cheap to copy.
class ByteSource {
public:
    /// Throws TableError if the file cannot be read.
    ByteSource(const TableRequest& request, std::stop_token stop);
    ByteSource(std::string bytes, std::stop_token stop);

    [[nodiscard]] std::unique_ptr<QIODevice> openDevice() const;
    [[nodiscard]] std::unique_ptr<ByteStream> open() const;

    /// Empty unless the bytes are a file that another program could open.
    [[nodiscard]] QString localPath() const { return held_ || path_.startsWith(':') ? QString() : path_; }

    [[nodiscard]] std::uint64_t size() const { return size_; }
    [[nodiscard]] const std::stop_token& stop() const { return stop_; }

private:
    QString path_;
    std::shared_ptr<const std::string> held_;
    std::uint64_t size_ = 0;
    std::stop_token stop_;
};

void throwIfStopped(const std::stop_token& stop);

/// Throws TableError if an archive of this size may not unpack to so much.
void checkUnpackedSize(std::uint64_t unpacked, std::uint64_t packed);

[[nodiscard]] std::unique_ptr<ByteStream> gunzip(const ByteSource& source);

}  // namespace waypost::io
