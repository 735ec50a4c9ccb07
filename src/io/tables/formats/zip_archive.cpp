#include "io/tables/formats/zip_archive.h"

#include "io/tables/cells/text.h"
#include "io/tables/limits.h"
#include "io/tables/remarks.h"
#include "model/message.h"

#include <zip.h>

#include <algorithm>

namespace waypost::io {
namespace {

[[noreturn]] void refuseArchive(const std::string& cause) {
    throw TableError(
        Message::tr("The workbook or archive is damaged or locked (%1). Save it again.").arg(cause));
}

/// Lets libzip read through Qt, which knows resources and every platform's file names.
zip_int64_t serveDevice(void* state, void* data, zip_uint64_t length, zip_source_cmd_t command) {
    QIODevice& device = *static_cast<QIODevice*>(state);
    zip_error_t error{ZIP_ER_READ, 0, nullptr};
    switch (command) {
        case ZIP_SOURCE_OPEN: return device.seek(0) ? 0 : -1;
        case ZIP_SOURCE_READ: return device.read(static_cast<char*>(data), static_cast<qint64>(length));
        case ZIP_SOURCE_TELL: return device.pos();
        case ZIP_SOURCE_SEEK: {
            const zip_int64_t offset =
                zip_source_seek_compute_offset(device.pos(), device.size(), data, length, &error);
            return offset >= 0 && device.seek(offset) ? 0 : -1;
        }
        case ZIP_SOURCE_STAT: {
            auto* const stat = static_cast<zip_stat_t*>(data);
            zip_stat_init(stat);
            stat->valid = ZIP_STAT_SIZE;
            stat->size = device.size();
            return sizeof(zip_stat_t);
        }
        case ZIP_SOURCE_ERROR: return zip_error_to_data(&error, data, length);
        case ZIP_SOURCE_SUPPORTS: return ZIP_SOURCE_SUPPORTS_SEEKABLE;
        default: return 0;
    }
}

class MemberStream : public ByteStream {
public:
    MemberStream(zip_file_t* file, std::uint64_t size, std::stop_token stop)
        : file_(file, zip_fclose), size_(size), stop_(std::move(stop)) {}

    std::size_t read(char* buffer, std::size_t size) override {
        throwIfStopped(stop_);
        std::size_t filled = 0;
        while (filled < size) {
            const zip_int64_t count = zip_fread(file_.get(), buffer + filled, size - filled);
            if (count < 0) refuseArchive(zip_file_strerror(file_.get()));
            if (count == 0) break;
            filled += count;
        }
        done_ += filled;
        if (done_ > size_) refuseArchive(Message::tr("a part is longer than it says"));
        return filled;
    }

    [[nodiscard]] double share() const override {
        return static_cast<double>(done_) / static_cast<double>(std::max<std::uint64_t>(size_, 1));
    }

private:
    std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file_;
    std::uint64_t size_;
    std::uint64_t done_ = 0;
    std::stop_token stop_;
};

}  // namespace

ZipArchive::ZipArchive(ByteSource source)
    : source_(std::move(source)), device_(source_.openDevice()), zip_(nullptr, zip_discard) {
    zip_source_t* const bytes = zip_source_function_create(serveDevice, device_.get(), nullptr);
    if (bytes == nullptr) throw std::bad_alloc();
    zip_.reset(zip_open_from_source(bytes, ZIP_RDONLY, nullptr));
    if (!zip_) {
        zip_source_free(bytes);
        refuseArchive(Message::tr("its table of contents cannot be read"));
    }
    std::uint64_t unpacked = 0;
    for (zip_int64_t index = 0; index < zip_get_num_entries(zip_.get(), 0); ++index) {
        zip_stat_t stat;
        if (zip_stat_index(zip_.get(), index, 0, &stat) != 0) refuseArchive(zip_strerror(zip_.get()));
        unpacked += std::min<std::uint64_t>(stat.size, limits::fileBytes + 1);
        checkUnpackedSize(unpacked, source_.size());
    }
}

ZipArchive::~ZipArchive() = default;

std::vector<std::string> ZipArchive::names() const {
    std::vector<std::string> names;
    for (zip_int64_t index = 0; index < zip_get_num_entries(zip_.get(), 0); ++index) {
        if (const char* const name = zip_get_name(zip_.get(), index, 0)) names.emplace_back(name);
    }
    return names;
}

bool ZipArchive::has(const std::string& name) const {
    return zip_name_locate(zip_.get(), name.c_str(), ZIP_FL_NOCASE) >= 0;
}

std::unique_ptr<ByteStream> ZipArchive::open(const std::string& name) const {
    zip_stat_t stat;
    if (zip_stat(zip_.get(), name.c_str(), ZIP_FL_NOCASE, &stat) != 0) {
        refuseArchive(Message::tr("%1 is missing").arg(inQuotes(name)));
    }
    zip_file_t* const file = zip_fopen_index(zip_.get(), stat.index, 0);
    if (file == nullptr) refuseArchive(zip_strerror(zip_.get()));
    return std::make_unique<MemberStream>(file, stat.size, source_.stop());
}

}  // namespace waypost::io
