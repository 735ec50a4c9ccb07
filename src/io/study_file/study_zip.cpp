#include "io/study_file/study_zip.h"

#include "model/message.h"

#include <zip.h>

#include <algorithm>
#include <deque>
#include <exception>
#include <string>

namespace waypost::io {
namespace {

using ZipSourceHandle = std::unique_ptr<zip_source_t, decltype(&zip_source_free)>;

[[noreturn]] void refuseSize(const StudyPart& part) {
    throw FormatFault(Message::tr("%1 is larger than its limit of %2 MB")
                          .arg(part.name, std::to_string(part.mostBytes >> 20)));
}

/// Feeds one part to libzip. Exceptions must not pass through C, so they wait in `failure`.
struct PartFeed {
    const PartSource* source;
    std::string_view piece;
    std::uint64_t total = 0;
    std::exception_ptr failure;

    zip_int64_t read(char* buffer, std::size_t room) noexcept {
        try {
            if (piece.empty()) piece = source->nextPiece();
            const std::size_t count = piece.copy(buffer, room);
            piece.remove_prefix(count);
            total += count;
            if (total > source->part.mostBytes) refuseSize(source->part);
            return static_cast<zip_int64_t>(count);
        } catch (...) {
            failure = std::current_exception();
            return -1;
        }
    }

    static zip_int64_t serve(void* feed, void* data, zip_uint64_t length, zip_source_cmd_t command) {
        switch (command) {
            case ZIP_SOURCE_READ: return static_cast<PartFeed*>(feed)->read(static_cast<char*>(data), length);
            case ZIP_SOURCE_SUPPORTS: return ZIP_SOURCE_SUPPORTS_READABLE;
            case ZIP_SOURCE_STAT: zip_stat_init(static_cast<zip_stat_t*>(data)); return sizeof(zip_stat_t);
            case ZIP_SOURCE_ERROR: {
                const zip_error_t error{ZIP_ER_READ, 0, nullptr};
                return zip_error_to_data(&error, data, length);
            }
            default: return 0;
        }
    }
};

void addPart(zip_t* archive, PartFeed& feed) {
    zip_source_t* source = zip_source_function(archive, &PartFeed::serve, &feed);
    const zip_int64_t index = zip_file_add(archive, feed.source->part.name, source, 0);
    if (index < 0) {
        zip_source_free(source);
        throw FormatFault(zip_strerror(archive));
    }
    // The quickest level: the best one takes ten times as long, to save a tenth.
    zip_set_file_compression(archive, index, ZIP_CM_DEFLATE, 1);
}

QByteArray contentsOf(zip_source_t* memory) {
    zip_stat_t status;
    if (zip_source_stat(memory, &status) < 0 || zip_source_open(memory) < 0) throw std::bad_alloc();
    QByteArray bytes(static_cast<qsizetype>(status.size), Qt::Uninitialized);
    const zip_int64_t count = zip_source_read(memory, bytes.data(), status.size);
    zip_source_close(memory);
    if (count != bytes.size()) throw std::bad_alloc();
    return bytes;
}

}  // namespace

QByteArray zipParts(std::span<const PartSource> parts) {
    std::deque<PartFeed> feeds;
    const ZipSourceHandle memory(zip_source_buffer_create(nullptr, 0, 0, nullptr), &zip_source_free);
    std::unique_ptr<zip_t, decltype(&zip_discard)> archive(
        zip_open_from_source(memory.get(), ZIP_TRUNCATE, nullptr), &zip_discard);
    if (!archive) throw std::bad_alloc();
    zip_source_keep(memory.get());

    for (const PartSource& part : parts) addPart(archive.get(), feeds.emplace_back(PartFeed{&part}));

    zip_t* closing = archive.release();
    if (zip_close(closing) < 0) {
        archive.reset(closing);
        for (const PartFeed& feed : feeds) {
            if (feed.failure) std::rethrow_exception(feed.failure);
        }
        throw FormatFault(zip_strerror(archive.get()));
    }
    return contentsOf(memory.get());
}

PartReader::PartReader(zip_file* file, const char* name, std::uint64_t size)
    : file_(file, &zip_fclose), name_(name), size_(size) {}

std::size_t PartReader::read(std::span<char> buffer) {
    const zip_int64_t count = zip_fread(file_.get(), buffer.data(), buffer.size());
    if (count < 0) {
        throw FormatFault(
            Message::tr("%1 cannot be unpacked (%2)").arg(name_, zip_file_strerror(file_.get())));
    }
    done_ += count;
    if (done_ > size_ || (count == 0 && done_ < size_)) {
        throw FormatFault(Message::tr("%1 is not of the size that the archive states").arg(name_));
    }
    return count;
}

QByteArray PartReader::readAll() {
    QByteArray bytes;
    std::string buffer(1 << 16, '\0');
    while (const std::size_t count = read(buffer)) bytes.append(buffer.data(), static_cast<qsizetype>(count));
    return bytes;
}

double PartReader::shareDone() const {
    return static_cast<double>(done_) / std::max(1.0, static_cast<double>(size_));
}

ZipReader::ZipReader(QByteArray bytes) : bytes_(std::move(bytes)), archive_(nullptr, &zip_discard) {
    zip_source_t* memory = zip_source_buffer_create(bytes_.constData(), bytes_.size(), 0, nullptr);
    archive_.reset(zip_open_from_source(memory, ZIP_RDONLY, nullptr));
    if (!archive_) {
        zip_source_free(memory);
        throw FormatFault(
            Message::tr("its end is missing or unreadable, as after a copy that was cut short"));
    }
}

bool ZipReader::has(const StudyPart& part) const {
    return zip_name_locate(archive_.get(), part.name, 0) >= 0;
}

PartReader ZipReader::open(const StudyPart& part) const {
    zip_stat_t status;
    if (zip_stat(archive_.get(), part.name, 0, &status) < 0) {
        throw FormatFault(Message::tr("%1 is missing").arg(part.name));
    }
    if (status.size > part.mostBytes) refuseSize(part);
    zip_file_t* file = zip_fopen_index(archive_.get(), status.index, 0);
    if (file == nullptr) {
        throw FormatFault(
            Message::tr("%1 cannot be unpacked (%2)").arg(part.name, zip_strerror(archive_.get())));
    }
    return {file, part.name, status.size};
}

}  // namespace waypost::io
