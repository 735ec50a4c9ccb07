#include "io/tables/formats/bytes.h"

#include "io/file_names.h"
#include "io/tables/cells/text.h"
#include "io/tables/limits.h"
#include "io/tables/remarks.h"
#include "model/message.h"

#include <QBuffer>
#include <QFile>
#include <QFileInfo>

#include <zlib.h>

#include <algorithm>

namespace waypost::io {
namespace {

std::string inMegabytes(std::uint64_t bytes) {
    return readable(static_cast<double>((bytes + limits::megabyte - 1) >> 20)) + " MB";
}

class DeviceStream : public ByteStream {
public:
    explicit DeviceStream(const ByteSource& source) : source_(source), device_(source.openDevice()) {}

    std::size_t read(char* buffer, std::size_t size) override {
        throwIfStopped(source_.stop());
        std::size_t filled = 0;
        while (filled < size) {
            const qint64 count = device_->read(buffer + filled, static_cast<qint64>(size - filled));
            if (count < 0)
                throw TableError(
                    Message::tr("Reading failed: %1.").arg(device_->errorString().toStdString()));
            if (count == 0) break;
            filled += count;
        }
        done_ += filled;
        return filled;
    }

    [[nodiscard]] double share() const override {
        return static_cast<double>(done_) /
               static_cast<double>(std::max({done_, source_.size(), std::uint64_t{1}}));
    }

private:
    ByteSource source_;
    std::unique_ptr<QIODevice> device_;
    std::uint64_t done_ = 0;
};

class GzipStream : public ByteStream {
public:
    explicit GzipStream(const ByteSource& source) : source_(source), packed_(source.open()) {
        constexpr int gzipHeader = 16;
        if (inflateInit2(&zlib_, MAX_WBITS + gzipHeader) != Z_OK) throw std::bad_alloc();
    }
    GzipStream(const GzipStream&) = delete;
    GzipStream& operator=(const GzipStream&) = delete;
    ~GzipStream() override { inflateEnd(&zlib_); }

    std::size_t read(char* buffer, std::size_t size) override {
        throwIfStopped(source_.stop());
        zlib_.next_out = reinterpret_cast<Bytef*>(buffer);
        zlib_.avail_out = static_cast<uInt>(size);
        while (zlib_.avail_out > 0) {
            if (zlib_.avail_in == 0) {
                input_ = packed_->readUpTo(1 << 16);
                zlib_.next_in = reinterpret_cast<Bytef*>(input_.data());
                zlib_.avail_in = static_cast<uInt>(input_.size());
            }
            // Members may follow each other, and the last may be padded with zeros.
            if (memberEnded_ && (zlib_.avail_in == 0 || *zlib_.next_in == 0)) break;
            const int status = inflate(&zlib_, Z_NO_FLUSH);
            if (status != Z_OK && status != Z_STREAM_END) {
                throw TableError(
                    Message::tr("The gzip file is damaged or cut short. Fetch or pack it again."));
            }
            memberEnded_ = status == Z_STREAM_END;
            if (memberEnded_) inflateReset(&zlib_);
        }
        unpacked_ += size - zlib_.avail_out;
        checkUnpackedSize(unpacked_, source_.size());
        return size - zlib_.avail_out;
    }

    [[nodiscard]] double share() const override { return packed_->share(); }

private:
    ByteSource source_;
    std::unique_ptr<ByteStream> packed_;
    std::string input_;
    z_stream zlib_{};
    std::uint64_t unpacked_ = 0;
    bool memberEnded_ = false;
};

}  // namespace

std::string ByteStream::readUpTo(std::size_t size) {
    std::string bytes(size, '\0');
    bytes.resize(read(bytes.data(), size));
    return bytes;
}

std::string ByteStream::readAll() {
    std::string bytes;
    for (std::string part; !(part = readUpTo(1 << 16)).empty(); bytes += part) {
        if (bytes.size() + part.size() > limits::heldBytes) {
            throw TableError(Message::tr("This kind of input is limited to %1. Save the table as a CSV file.")
                                 .arg(inMegabytes(limits::heldBytes)));
        }
    }
    return bytes;
}

ByteSource::ByteSource(std::string bytes, std::stop_token stop)
    : held_(std::make_shared<const std::string>(std::move(bytes))),
      size_(held_->size()),
      stop_(std::move(stop)) {}

ByteSource::ByteSource(const TableRequest& request, std::stop_token stop)
    : path_(reachablePath(request.path)), stop_(std::move(stop)) {
    if (!request.text.empty() || path_.isEmpty()) {
        held_ = std::make_shared<const std::string>(request.text);
    } else if (const QFileInfo file(path_); !file.exists()) {
        throw TableError(Message::tr("There is no such file."));
    } else if (file.isDir()) {
        throw TableError(Message::tr("This is a folder. Choose a file in it."));
    } else if (file.isFile()) {
        size_ = file.size();
    } else {
        held_ = std::make_shared<const std::string>(open()->readAll());  // A pipe can be read only once.
    }
    if (held_) size_ = held_->size();
    if (size_ > limits::fileBytes) {
        throw TableError(Message::tr("The file has %1, and the limit is %2.")
                             .arg(inMegabytes(size_), inMegabytes(limits::fileBytes)));
    }
}

std::unique_ptr<QIODevice> ByteSource::openDevice() const {
    std::unique_ptr<QIODevice> device;
    if (held_) {
        auto buffer = std::make_unique<QBuffer>();
        buffer->setData(QByteArray::fromRawData(held_->data(), std::ssize(*held_)));
        device = std::move(buffer);
    } else {
        device = std::make_unique<QFile>(path_);
    }
    if (!device->open(QIODevice::ReadOnly)) {
        throw TableError(
            Message::tr("The file cannot be opened: %1.").arg(device->errorString().toStdString()));
    }
    return device;
}

std::unique_ptr<ByteStream> ByteSource::open() const {
    return std::make_unique<DeviceStream>(*this);
}

void throwIfStopped(const std::stop_token& stop) {
    if (stop.stop_requested()) throw Stopped();
}

void checkUnpackedSize(std::uint64_t unpacked, std::uint64_t packed) {
    const std::uint64_t limit =
        std::clamp(packed * limits::packingRatio, limits::unpackedBytes, limits::fileBytes);
    if (unpacked > limit) {
        throw TableError(Message::tr("The file unpacks to more than %1, which is the limit for one of its "
                                     "size. If it is sound, unpack it or save it as CSV.")
                             .arg(inMegabytes(limit)));
    }
}

std::unique_ptr<ByteStream> gunzip(const ByteSource& source) {
    return std::make_unique<GzipStream>(source);
}

}  // namespace waypost::io
