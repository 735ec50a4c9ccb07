#include "io/exports/workbook_check.h"

#include <QFile>
#include <QXmlStreamReader>

#include <waypost/error.h>
#include <zip.h>

#include <memory>
#include <optional>

namespace waypost::io {
namespace {

/// Empty unless the part is whole and well-formed.
std::optional<qint64> cellsInPart(zip_t* archive, zip_uint64_t index, const std::stop_token& stop) {
    const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> part(zip_fopen_index(archive, index, 0),
                                                                  &zip_fclose);
    if (!part) return std::nullopt;
    QXmlStreamReader xml;
    QByteArray piece(1 << 16, Qt::Uninitialized);
    qint64 cells = 0;
    int depth = 0;
    bool closed = false;
    while (const zip_int64_t count = zip_fread(part.get(), piece.data(), piece.size())) {
        if (stop.stop_requested()) throw Stopped();
        if (count < 0) return std::nullopt;
        xml.addData(piece.first(count));
        while (xml.readNext() != QXmlStreamReader::Invalid && !xml.isEndDocument()) {
            if (xml.isStartElement()) {
                ++depth;
                cells += xml.name() == u"c" ? 1 : 0;
            } else if (xml.isEndElement()) {
                closed = --depth == 0;
            }
        }
        if (closed) return cells;
        if (xml.error() != QXmlStreamReader::PrematureEndOfDocumentError) return std::nullopt;
    }
    return std::nullopt;
}

}  // namespace

bool isWholeWorkbook(const QString& path, qint64 cellCount, const std::stop_token& stop) {
    const std::unique_ptr<zip_t, decltype(&zip_discard)> archive(
        zip_open(QFile::encodeName(path).constData(), ZIP_RDONLY, nullptr), &zip_discard);
    if (!archive) return false;
    qint64 found = 0;
    for (zip_int64_t index = 0; index < zip_get_num_entries(archive.get(), 0); ++index) {
        const std::optional<qint64> cells = cellsInPart(archive.get(), index, stop);
        if (!cells) return false;
        found += *cells;
    }
    return found == cellCount;
}

}  // namespace waypost::io
