#include "io/tables/formats/table_file.h"

#include "io/tables/cells/text.h"
#include "io/tables/formats/delimited.h"
#include "io/tables/formats/geojson.h"
#include "io/tables/formats/text_stream.h"
#include "io/tables/formats/tntp.h"
#include "io/tables/formats/workbooks.h"
#include "io/tables/formats/zip_archive.h"

#include <QtEndian>

#include <algorithm>

namespace waypost::io {
namespace {

constexpr std::string_view gzipSignature = "\x1F\x8B";
constexpr std::string_view zipSignature = "PK\x03\x04";
constexpr std::string_view compoundSignature = "\xD0\xCF\x11\xE0";

std::unique_ptr<RowReader> readText(std::unique_ptr<ByteStream> bytes, const TableRequest& request) {
    auto stream = std::make_unique<TextStream>(std::move(bytes), request.encoding);
    std::string head;
    stream->appendTo(head);
    const std::string_view start = trimmed(head);
    if (start.starts_with('{') && trimmed(start.substr(1)).starts_with('"')) {
        return readGeoJson(*stream, std::move(head));
    }
    if (start.starts_with("[{") || start.starts_with("[\n")) {
        throw TableError("This is JSON, but not GeoJSON. Save the table as CSV.");
    }
    const std::string opening = caseFolded(start.substr(0, 9));
    for (const std::string_view markup : {"<?xml", "<html", "<!doctype", "<table"}) {
        if (opening.starts_with(markup)) {
            throw TableError(
                "This is a web page or XML. Open it in a spreadsheet, and save it as .xlsx or CSV.");
        }
    }
    if (isTntpTrips(head)) return readTntpTrips(std::move(stream), std::move(head));
    return readDelimited(std::move(stream), std::move(head), request.delimiter);
}

class TextFile : public TableFile {
public:
    TextFile(ByteSource source, bool packed, TableRequest options)
        : source_(std::move(source)), packed_(packed), options_(std::move(options)) {}

    std::unique_ptr<RowReader> open(std::size_t) override {
        return readText(packed_ ? gunzip(source_) : source_.open(), options_);
    }

private:
    ByteSource source_;
    bool packed_;
    TableRequest options_;
};

class TextArchive : public TableFile {
public:
    TextArchive(std::unique_ptr<ZipArchive> archive, TableRequest options)
        : archive_(std::move(archive)), options_(std::move(options)), names_(archive_->names()) {
        std::erase_if(names_, [](const std::string& name) {
            const std::string_view ending = std::string_view(name).substr(name.rfind('.') + 1);
            constexpr std::array<std::string_view, 8> endings{"csv", "tsv",  "txt",     "tab",
                                                              "dat", "tntp", "geojson", "json"};
            return name.starts_with("__MACOSX/") || std::ranges::count(endings, caseFolded(ending)) == 0;
        });
        if (names_.empty()) {
            throw TableError(
                "This is neither an .xlsx or .ods workbook nor an archive of CSV files. Unpack it, or save "
                "it as one of those.");
        }
    }

    [[nodiscard]] std::vector<std::string> sheets() const override { return names_; }

    std::unique_ptr<RowReader> open(std::size_t sheet) override {
        return readText(archive_->open(names_.at(sheet)), options_);
    }

private:
    std::unique_ptr<ZipArchive> archive_;
    TableRequest options_;
    std::vector<std::string> names_;
};

void refuseOtherFormats(std::string_view signature) {
    constexpr std::array<std::pair<std::string_view, std::string_view>, 7> others{
        {{"%PDF", "a PDF document"},
         {"PAR1", "a Parquet file"},
         {"SQLite f", "a database"},
         {"7z\xBC\xAF", "a 7z archive"},
         {"Rar!\x1A", "a RAR archive"},
         {"\xFD"
          "7zXZ",
          "an xz archive"},
         {"BZh91AY", "a bzip2 archive"}}};
    for (const auto& [start, format] : others) {
        if (signature.starts_with(start)) {
            throw TableError("This is " + std::string(format) + ". Save its table as CSV or .xlsx.");
        }
    }
}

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
    std::string signature = source.open()->readUpTo(8);
    const TableRequest options{.encoding = request.encoding, .delimiter = request.delimiter};
    if (signature.starts_with(gzipSignature)) {
        checkStatedSize(source);
        signature = gunzip(source)->readUpTo(8);
        if (!signature.starts_with(zipSignature) && !signature.starts_with(compoundSignature)) {
            return std::make_unique<TextFile>(source, true, options);
        }
        source = ByteSource(gunzip(source)->readAll(), stop);
    }
    refuseOtherFormats(signature);
    if (signature.starts_with(compoundSignature)) return openXls(source);
    if (!signature.starts_with(zipSignature)) return std::make_unique<TextFile>(source, false, options);

    auto archive = std::make_unique<ZipArchive>(source);
    if (archive->has("xl/workbook.xml")) return openXlsx(std::move(archive));
    if (archive->has("content.xml")) return openOds(std::move(archive));
    return std::make_unique<TextArchive>(std::move(archive), options);
}

}  // namespace waypost::io
