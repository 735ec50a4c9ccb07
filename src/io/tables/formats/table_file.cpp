#include "io/tables/formats/table_file.h"

#include "io/tables/cells/text.h"
#include "io/tables/formats/delimited.h"
#include "io/tables/formats/emme.h"
#include "io/tables/formats/eurostat.h"
#include "io/tables/formats/geojson.h"
#include "io/tables/formats/gis_file.h"
#include "io/tables/formats/omx.h"
#include "io/tables/formats/other_formats.h"
#include "io/tables/formats/text_stream.h"
#include "io/tables/formats/tntp.h"
#include "io/tables/formats/visum.h"
#include "io/tables/formats/workbooks.h"
#include "io/tables/formats/xlsx_book.h"
#include "io/tables/formats/zip_archive.h"
#include "model/message.h"

#include <QtEndian>

#include <algorithm>
#include <utility>

namespace waypost::io {
namespace {

constexpr std::string_view gzipSignature = "\x1F\x8B";
constexpr std::string_view zipSignature = "PK\x03\x04";

/// The start of a text, decoded, and the stream that gives the rest.
struct StartedText {
    StartedText(std::unique_ptr<ByteStream> bytes, const std::string& encoding)
        : stream(std::make_unique<TextStream>(std::move(bytes), encoding)) {
        stream->appendTo(head);
    }

    std::unique_ptr<TextStream> stream;
    std::string head;
};

/// `part` chooses among the matrices of an Emme batch file.
std::unique_ptr<RowReader> readText(StartedText text, const TableRequest& request, std::size_t part = 0) {
    auto& [stream, head] = text;
    const std::string_view start = trimmed(head);
    refuseOtherText(start);
    if (start.starts_with('{') && trimmed(start.substr(1)).starts_with('"')) {
        return readGeoJson(*stream, std::move(head));
    }
    if (isTntpTrips(head)) return readTntpTrips(std::move(stream), std::move(head));
    if (isVisumMatrix(head)) return readVisumMatrix(std::move(stream), std::move(head));
    if (isEmmeBatch(head)) return readEmmeMatrix(std::move(stream), std::move(head), part);
    if (request.delimiter.value_or(' ') == ' ' && isTntpNodes(head)) {
        return readTntpNodes(std::move(stream), std::move(head));
    }
    if (request.delimiter.value_or('\t') == '\t' && isEurostatTable(head)) {
        return unpackEurostatTable(readDelimited(std::move(stream), std::move(head), '\t'));
    }
    return readDelimited(std::move(stream), std::move(head), request.delimiter);
}

class TextFile : public TableFile {
public:
    TextFile(ByteSource source, bool packed, TableRequest options)
        : source_(std::move(source)), packed_(packed), options_(std::move(options)), unread_(start()) {
        if (!isEmmeBatch(unread_->head)) return;
        StartedText text = start();
        parts_ = emmeMatrices(std::move(text.stream), std::move(text.head));
    }

    [[nodiscard]] std::vector<std::string> sheets() const override { return parts_; }

    std::unique_ptr<RowReader> open(std::size_t sheet) override {
        std::optional<StartedText> text = std::exchange(unread_, std::nullopt);
        if (!text) text = start();
        std::unique_ptr<RowReader> rows = readText(std::move(*text), options_, sheet);
        // Guessing takes longer than reading a small table, so it is done once.
        if (const char delimiter = rows->dialect().delimiter) options_.delimiter = delimiter;
        return rows;
    }

private:
    [[nodiscard]] StartedText start() const {
        return {packed_ ? gunzip(source_) : source_.open(), options_.encoding};
    }

    ByteSource source_;
    bool packed_;
    TableRequest options_;
    std::optional<StartedText> unread_;
    std::vector<std::string> parts_;
};

class TextArchive : public TableFile {
public:
    TextArchive(std::unique_ptr<ZipArchive> archive, TableRequest options)
        : archive_(std::move(archive)), options_(std::move(options)), names_(archive_->names()) {
        std::erase_if(names_, [](const std::string& name) {
            const std::string_view ending = std::string_view(name).substr(name.rfind('.') + 1);
            constexpr auto endings = std::to_array<std::string_view>(
                {"csv", "tsv", "txt", "tab", "dat", "tntp", "geojson", "json", "fma", "mtx"});
            return name.starts_with("__MACOSX/") || std::ranges::count(endings, caseFolded(ending)) == 0;
        });
        if (names_.empty()) {
            throw TableError(
                Message::tr("This is neither an .xlsx or .ods workbook nor an archive of CSV files. Unpack "
                            "it, or save it as one of those."));
        }
    }

    [[nodiscard]] std::vector<std::string> sheets() const override { return names_; }

    std::unique_ptr<RowReader> open(std::size_t sheet) override {
        StartedText text(archive_->open(names_.at(sheet)), options_.encoding);
        if (isEmmeBatch(text.head))
            throw TableError(Message::tr("This is an Emme batch file. Unpack it first."));
        return readText(std::move(text), options_);
    }

private:
    std::unique_ptr<ZipArchive> archive_;
    TableRequest options_;
    std::vector<std::string> names_;
};

/// A gzip file ends with its unpacked size, modulo 4 GB, which lets most bombs be refused without unpacking.
void checkStatedSize(const ByteSource& source) {
    const std::unique_ptr<QIODevice> device = source.openDevice();
    std::array<char, 4> size{};
    if (device->size() < 4 || !device->seek(device->size() - 4) || device->read(size.data(), 4) != 4) return;
    try {
        checkUnpackedSize(qFromLittleEndian<quint32>(size.data()), source.size());
    } catch (const TableError&) {
        // A file that was cut short ends in any bytes, and deflate cannot pack better than this.
        constexpr std::uint64_t bestRatio = 1032;
        if (qFromLittleEndian<quint32>(size.data()) <= bestRatio * source.size()) throw;
    }
}

}  // namespace

std::unique_ptr<TableFile> openTableFile(const TableRequest& request, const std::stop_token& stop) {
    ByteSource source(request, stop);
    constexpr std::size_t signatureBytes = 300;
    std::string signature = source.open()->readUpTo(signatureBytes);
    const TableRequest options{.encoding = request.encoding, .delimiter = request.delimiter};
    if (signature.starts_with(gzipSignature)) {
        checkStatedSize(source);
        signature = gunzip(source)->readUpTo(signatureBytes);
        refuseOtherBinary(signature);
        if (!signature.starts_with(zipSignature) && !isXls(signature) && !isHdf5(signature)) {
            return std::make_unique<TextFile>(source, true, options);
        }
        source = ByteSource(gunzip(source)->readAll(), stop);
    }
    if (isGisFile(source)) return openGisFile(source, request);
    refuseOtherBinary(signature);
    if (isXls(signature)) return openXls(source, request.encoding);
    if (isHdf5(signature)) return openOmx(source);
    if (!signature.starts_with(zipSignature)) return std::make_unique<TextFile>(source, false, options);

    auto archive = std::make_unique<ZipArchive>(source);
    const std::string mainPart = mainPartOf(*archive);
    refuseOtherArchive(mainPart.empty() ? archive->names() : std::vector{mainPart});
    if (!mainPart.empty()) return openXlsx(std::move(archive), mainPart);
    if (archive->has("content.xml")) return openOds(std::move(archive));
    if (isGisArchive(archive->names(), request)) return openGisFile(source, request);
    return std::make_unique<TextArchive>(std::move(archive), options);
}

}  // namespace waypost::io
