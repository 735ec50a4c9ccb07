#include "io/tables/formats/xls_book.h"

#include "io/tables/formats/bytes.h"
#include "io/tables/formats/code_page.h"
#include "io/tables/formats/compound_file.h"
#include "io/tables/limits.h"
#include "model/message.h"

#include <map>

namespace waypost::io {

unsigned XlsRecord::byteAt(std::size_t at) const {
    return numberAt<std::uint8_t>(body, at);
}

unsigned XlsRecord::wordAt(std::size_t at) const {
    return numberAt<std::uint16_t>(body, at);
}

/// Reads on from a record into those that continue it.
class XlsBook::TextCursor {
public:
    TextCursor(const XlsBook& book, const XlsRecord& record, std::size_t at)
        : book_(book), rest_(record.body), next_(record.end()) {
        skip(at);
    }

    [[nodiscard]] bool atEnd() const {
        return rest_.empty() && book_.recordAt(next_).type != XlsRecord::Continuation;
    }

    std::string readText(int lengthBytes) {
        const std::size_t length = readNumber(lengthBytes);
        if (!book_.isModern_) {
            std::string bytes;
            while (bytes.size() < length) bytes += take(length - bytes.size());
            book_.decoder_.resetState();
            return QString(book_.decoder_.decode(QByteArrayView(bytes))).remove(QChar()).toStdString();
        }
        // Some programs write no flags for an empty text.
        if (length == 0 && atEnd()) return {};
        const std::size_t flags = readNumber(1);
        const std::size_t runBytes = (flags & 8) != 0 ? 4 * readNumber(2) : 0;
        const std::size_t phoneticBytes = (flags & 4) != 0 ? readNumber(4) : 0;
        QString text;
        for (bool wide = (flags & 1) != 0; static_cast<std::size_t>(text.size()) < length;) {
            // Each record says anew how wide its characters are.
            if (rest_.empty()) wide = (readNumber(1) & 1) != 0;
            if (rest_.empty()) continue;
            const std::string_view part = take((length - text.size()) * (wide ? 2 : 1));
            if (!wide) text += QLatin1String(part.data(), std::ssize(part));
            for (std::size_t i = 0; wide && i < part.size(); i += 2)
                text += QChar(numberAt<std::uint16_t>(part, i));
        }
        skip(runBytes + phoneticBytes);
        return text.remove(QChar()).remove('\r').toStdString();
    }

private:
    /// At least one byte, and all from one record.
    std::string_view take(std::size_t most) {
        while (rest_.empty()) {
            const XlsRecord record = book_.recordAt(next_);
            if (record.type != XlsRecord::Continuation) refuseDamagedXls();
            rest_ = record.body;
            next_ = record.end();
        }
        const std::string_view part = rest_.substr(0, most);
        rest_.remove_prefix(part.size());
        return part;
    }

    void skip(std::size_t count) {
        while (count > 0) count -= take(count).size();
    }

    std::size_t readNumber(int bytes) {
        std::size_t number = 0;
        for (int byte = 0; byte < bytes; ++byte) {
            number |= std::size_t{static_cast<unsigned char>(take(1).front())} << (8 * byte);
        }
        return number;
    }

    const XlsBook& book_;
    std::string_view rest_;
    std::size_t next_;
};

XlsBook::XlsBook(std::string stream, const std::string& encoding, std::stop_token stop)
    : stream_(std::move(stream)), stop_(std::move(stop)) {
    constexpr unsigned worksheet = 0x10;
    constexpr unsigned western = 1252;
    const XlsRecord begin = recordAt(0);
    isModern_ = begin.wordAt(0) >= 0x0600;
    useCodePage(western);
    if (!encoding.empty()) decoder_ = decoderFor(encoding);
    // Simple exports write one sheet, with no book around it.
    if (begin.wordAt(2) == worksheet) sheets_.push_back({"Sheet1", 0});

    std::map<unsigned, NumberFormat> custom;
    std::vector<unsigned> formatIds;
    bool from1904 = false;
    visitPart(0, [&](const XlsRecord& record) {
        switch (record.type) {
            case XlsRecord::Password:
                throw TableError(Message::tr("The workbook is locked. Save it without a password."));
            case XlsRecord::Epoch: from1904 = record.wordAt(0) != 0; break;
            case XlsRecord::Style: formatIds.push_back(record.wordAt(2)); break;
            case XlsRecord::SharedTexts: readSharedTexts(record); break;
            case XlsRecord::CodePage:
                if (encoding.empty() && !isModern_) useCodePage(record.wordAt(0));
                break;
            case XlsRecord::Format:
                custom[record.wordAt(0)] =
                    NumberFormat::ofCode(QString::fromStdString(textAt(record, 2, isModern_ ? 2 : 1)));
                break;
            case XlsRecord::Sheet:
                // Charts and macros are sheets too.
                if (record.byteAt(5) == 0) {
                    sheets_.push_back({textAt(record, 6, 1), numberAt<std::uint32_t>(record.body, 0)});
                }
                break;
            default: break;
        }
    });
    for (const unsigned id : formatIds) {
        formats_.push_back(custom.contains(id) ? custom[id] : NumberFormat::builtIn(static_cast<int>(id)));
        formats_.back().from1904 = from1904;
    }
    if (sheets_.empty()) throw TableError(Message::tr("The workbook has no sheets of cells."));
}

void XlsBook::useCodePage(unsigned number) {
    const bool isMac = number == 10000 || number == 32768;
    for (const std::string& name :
         {isMac ? "macintosh" : "windows-" + std::to_string(number), "cp" + std::to_string(number),
          std::string("windows-1252"), std::string("latin1")}) {
        decoder_ = QStringDecoder(name.c_str());
        if (decoder_.isValid()) return;
    }
}

void XlsBook::readSharedTexts(const XlsRecord& record) {
    const std::size_t count = numberAt<std::uint32_t>(record.body, 4);
    // The count is sometimes too high.
    for (TextCursor cursor(*this, record, 8); sharedTexts_.size() < count && !cursor.atEnd();) {
        if (sharedTexts_.size() % 4096 == 0) throwIfStopped(stop_);
        if (sharedTexts_.size() * sizeof(std::string) > limits::heldBytes) {
            throw TableError(
                Message::tr("The workbook holds more text than the limit allows. Save the sheet as CSV."));
        }
        sharedTexts_.push_back(cursor.readText(2));
    }
}

const std::string& XlsBook::sharedText(std::size_t index) const {
    if (index >= sharedTexts_.size()) refuseDamagedXls();
    return sharedTexts_[index];
}

NumberFormat XlsBook::formatOf(std::size_t style) const {
    return style < formats_.size() ? formats_[style] : NumberFormat{};
}

XlsRecord XlsBook::recordAt(std::size_t offset) const {
    const std::size_t size = numberAt<std::uint16_t>(stream_, offset + 2);
    if (offset + 4 + size > stream_.size()) refuseDamagedXls();
    return {numberAt<std::uint16_t>(stream_, offset), offset,
            std::string_view(stream_).substr(offset + 4, size)};
}

void XlsBook::visitPart(std::size_t offset, const std::function<void(const XlsRecord&)>& visit) const {
    if (recordAt(offset).type != XlsRecord::Begin) refuseDamagedXls();
    int depth = 0;
    std::size_t count = 0;
    do {
        if (++count % 4096 == 0) throwIfStopped(stop_);
        const XlsRecord record = recordAt(offset);
        depth += record.type == XlsRecord::Begin ? 1 : record.type == XlsRecord::End ? -1 : 0;
        // The lowest types are Excel 2's. Here they mean that the records are out of step.
        if (depth == 1 && record.type < XlsRecord::Formula && !record.body.empty()) refuseDamagedXls();
        if (depth == 1) visit(record);
        offset = record.end();
    } while (depth > 0);
}

std::string XlsBook::textAt(const XlsRecord& record, std::size_t at, int lengthBytes) const {
    return TextCursor(*this, record, at).readText(lengthBytes);
}

}  // namespace waypost::io
