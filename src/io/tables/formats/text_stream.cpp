#include "io/tables/formats/text_stream.h"

#include "io/tables/cells/text.h"
#include "io/tables/formats/code_page.h"
#include "model/message.h"

#include <algorithm>
#include <array>

namespace waypost::io {
namespace {

/// The length of the UTF-8 character at the front, or 0 if there is no valid one.
std::size_t characterLength(std::string_view text) {
    const auto lead = static_cast<unsigned char>(text.front());
    if (lead < 0x80) return 1;
    const std::size_t length = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
    return length <= text.size() && QByteArrayView(text.substr(0, length)).isValidUtf8() ? length : 0;
}

/// How many bytes at the end may belong to a character that goes on.
std::size_t unfinishedLength(std::string_view text) {
    for (std::size_t back = 1; back <= std::min<std::size_t>(3, text.size()); ++back) {
        const auto byte = static_cast<unsigned char>(text[text.size() - back]);
        if (byte < 0x80) break;
        if (byte >= 0xC0) return back;
    }
    return 0;
}

/// The cell, roughly, around this byte.
std::string_view wordAround(std::string_view text, std::size_t position) {
    constexpr std::string_view ends = ",;|\t\r\n\"";
    const std::size_t start = text.find_last_of(ends, position) + 1;
    return text.substr(start, std::min<std::size_t>(200, text.find_first_of(ends, position) - start));
}

}  // namespace

TextStream::TextStream(std::unique_ptr<ByteStream> bytes, const std::string& encoding)
    : bytes_(std::move(bytes)) {
    if (!encoding.empty()) use(encoding);
}

void TextStream::use(const std::string& encoding) {
    decided_ = true;
    encoding_ = encoding;
    if (QStringConverter::encodingForName(encoding.c_str()) == QStringConverter::Utf8) return;
    decoder_ = decoderFor(encoding);
}

void TextStream::detectWideEncoding(std::string_view piece) {
    if (const auto marked = QStringConverter::encodingForData(QByteArrayView(piece))) {
        use(QStringConverter::nameForEncoding(*marked));
        return;
    }
    // Digits and delimiters make many of UTF-16's high bytes zero.
    std::array<std::size_t, 2> zeros{};
    const std::size_t length = std::min<std::size_t>(piece.size(), 4096);
    for (std::size_t i = 0; i < length; ++i) zeros[i % 2] += piece[i] == '\0' ? 1 : 0;
    if (zeros[1] > length / 8 && zeros[0] <= zeros[1] / 8) use("UTF-16LE");
    if (zeros[0] > length / 8 && zeros[1] <= zeros[0] / 8) use("UTF-16BE");
}

void TextStream::detectEncoding(std::string_view piece) {
    decided_ = true;
    piece.remove_suffix(piece.size() > 1 << 16 ? unfinishedLength(piece) : 0);
    std::size_t valid = 0;
    std::size_t invalid = 0;
    std::size_t firstInvalid = 0;
    for (std::size_t i = 0; i < piece.size();) {
        const std::size_t length = characterLength(piece.substr(i));
        valid += length > 1 ? 1 : 0;
        if (length == 0 && invalid++ == 0) firstInvalid = i;
        i += std::max<std::size_t>(length, 1);
    }
    if (valid >= invalid) return;
    use(guessCodePage(piece));
    const QString example =
        QStringDecoder(encoding_.c_str()).decode(QByteArrayView(wordAround(piece, firstInvalid)));
    remarks_.push_back({{},
                        Message::tr("The file is not in UTF-8. It was read as %1, which gives %2. If that is "
                                    "misspelt, set the encoding.")
                            .arg(encoding_, inQuotes(example.toStdString()))});
}

// Files that were joined or edited by hand hold a few Western characters among the UTF-8.
void TextStream::appendMended(std::string_view piece, std::string& text) {
    QStringDecoder western("windows-1252");
    if (!western.isValid()) western = QStringDecoder(QStringConverter::Latin1);
    std::size_t firstMended = std::string::npos;
    while (!piece.empty()) {
        const std::size_t length = characterLength(piece);
        if (length > 0) {
            text += piece.substr(0, length);
        } else {
            firstMended = std::min(firstMended, text.size());
            text += QString(western.decode(QByteArrayView(piece.substr(0, 1)))).toStdString();
        }
        piece.remove_prefix(std::max<std::size_t>(length, 1));
    }
    if (!remarks_.empty() || firstMended >= text.size()) return;
    remarks_.push_back({{},
                        Message::tr("Some characters are not UTF-8. They were read as windows-1252, which "
                                    "gives %1. If that is misspelt, set the encoding.")
                            .arg(inQuotes(wordAround(text, firstMended)))});
}

bool TextStream::appendTo(std::string& text) {
    constexpr std::size_t pieceSize = 1 << 18;
    constexpr std::size_t firstStep = 1 << 13;  // So that a small table does not pay for a whole piece.
    piece_.resize(std::max(piece_.size(), carried_.size() + firstStep));
    std::ranges::copy(carried_, piece_.begin());
    std::size_t count = bytes_->read(piece_.data() + carried_.size(), firstStep);
    if (count == firstStep) {
        piece_.resize(carried_.size() + pieceSize);
        count += bytes_->read(piece_.data() + carried_.size() + firstStep, pieceSize - firstStep);
    }
    std::string_view piece(piece_.data(), carried_.size() + count);
    carried_.clear();
    if (piece.empty()) return false;

    if (!started_ && !decided_) detectWideEncoding(piece);
    if (!started_ && !decoder_) dropPrefix(piece, "\uFEFF");
    started_ = true;
    // A lone last byte decides nothing, since the rest of its character may follow.
    const std::size_t unfinished = count == pieceSize && !decoder_ ? unfinishedLength(piece) : 0;
    if (!decided_ && !isAscii(piece.substr(0, piece.size() - unfinished))) detectEncoding(piece);

    const std::size_t start = text.size();
    if (decoder_) {
        const QByteArray decoded = QString(decoder_->decode(QByteArrayView(piece))).toUtf8();
        if (decoder_->hasError()) {
            throw TableError(Message::tr("The text is not valid %1. Set its encoding.").arg(encoding_));
        }
        text.append(decoded.constData(), decoded.size());
    } else {
        carried_ = piece.substr(piece.size() - unfinished);
        piece.remove_suffix(unfinished);
        if (QByteArrayView(piece).isValidUtf8()) {
            text += piece;
        } else {
            appendMended(piece, text);
        }
    }
    if (text.find('\0', start) != std::string::npos) {
        throw TableError(Message::tr(
            "The file holds binary data, so it is damaged or not a table. Save it as CSV or .xlsx."));
    }
    return true;
}

}  // namespace waypost::io
