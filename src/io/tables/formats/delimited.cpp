#include "io/tables/formats/delimited.h"

#include "io/tables/cells/text.h"
#include "io/tables/formats/comments.h"
#include "io/tables/formats/text_stream.h"
#include "io/tables/limits.h"
#include "model/message.h"

#include <algorithm>

namespace waypost::io {
namespace {

/// Undoes what exports do to keep a spreadsheet from taking text for a number or a formula.
std::string_view unguarded(std::string_view text) {
    if (text.size() >= 3 && text.starts_with("=\"") && text.find('"', 2) == text.size() - 1) {
        return trimmed(text.substr(2, text.size() - 3));
    }
    const std::size_t guards = text.find_first_not_of('\'');
    const bool guarded = guards > 0 && guards != std::string_view::npos &&
                         std::string_view("=+-@").find(text[guards]) != std::string_view::npos;
    return guarded ? text.substr(1) : text;
}

inline std::string_view cellText(std::string_view text) {
    // Signed, so that the bytes of wide characters fail the test too.
    const auto isPlain = [](char c) { return static_cast<signed char>(c) > '\'' && c != '='; };
    if (text.empty() || (isPlain(text.front()) && isPlain(text.back()))) return text;
    return unguarded(trimmed(text));
}

class DelimitedReader : public RowReader {
public:
    DelimitedReader(std::unique_ptr<TextStream> stream, std::string head, char delimiter,
                    Splitter::Quotes quotes = Splitter::Quotes::Enclose, char commentSign = 0)
        : stream_(std::move(stream)),
          delimiter_(delimiter),
          splitter_(delimiter, quotes),
          commentSign_(commentSign) {
        splitter_.buffer() = std::move(head);
    }

    bool next(Row& row) override {
        row.afterGap = false;
        for (;;) {
            if (splitter_.split(row, atEnd_)) {
                if (commentSign_ != 0 && isComment(row.text(0), commentSign_)) continue;
                if (row.firstFilled() < row.width()) return true;
                row.afterGap = true;
            } else if (atEnd_) {
                return false;
            } else {
                atEnd_ = !stream_->appendTo(splitter_.buffer());
            }
        }
    }

    [[nodiscard]] double share() const override { return stream_->share(); }
    [[nodiscard]] Dialect dialect() const override { return {stream_->encoding(), delimiter_, Unit::Line}; }
    [[nodiscard]] Remarks remarks() const override { return stream_->remarks(); }

private:
    std::unique_ptr<TextStream> stream_;
    char delimiter_;
    Splitter splitter_;
    char commentSign_;
    bool atEnd_ = false;
};

}  // namespace

struct Splitter::Scan {
    const char* at;
    const char* end;  // Holds a zero, which ends every loop over a cell.
    bool atEnd;
    int innerLines = 0;
};

Splitter::Splitter(char delimiter, Quotes quotes) : delimiter_(delimiter), quotes_(quotes) {
    for (const char end : {delimiter, '\n', '\r', '\0'}) endsCell_[static_cast<unsigned char>(end)] = true;
    if (delimiter == ' ') endsCell_['\t'] = true;
}

std::string& Splitter::buffer() {
    buffer_.erase(0, position_);
    position_ = 0;
    return buffer_;
}

bool Splitter::needMore() const {
    if (buffer_.size() - position_ > limits::rowBytes) {
        throw TableError(
            Message::tr("The line is longer than %1 MB, which is the limit. A quote may be left open.")
                .arg(std::to_string(limits::rowBytes / limits::megabyte)),
            {line_});
    }
    return false;
}

// Leaves the scan where it was if the quote turns out to be part of the text, as in: "Big" Apple.
bool Splitter::scanQuoted(Scan& scan, Row& row) {
    const char* close = scan.at + 1;
    bool escaped = false;
    int lines = 0;
    for (; close < scan.end && (*close != '"' || close[1] == '"'); ++close) {
        lines += *close == '\n' || (*close == '\r' && close[1] != '\n') ? 1 : 0;
        if (*close == '"') {
            escaped = true;
            ++close;
        }
    }
    const char* after = std::min(close + 1, scan.end);
    while (*after == ' ' && delimiter_ != ' ') ++after;
    if (after == scan.end && !scan.atEnd) {
        scan.at = after;
        return true;
    }
    const bool closed = close < scan.end && endsCell_[static_cast<unsigned char>(*after)];
    if (!closed && close < scan.end && lines == 0) return false;
    if (!closed) {
        throw TableError(Message::tr("The quote that opens column %1 is never closed.")
                             .arg(std::to_string(row.width() + 1)),
                         {line_ + scan.innerLines});
    }
    if (escaped) escapedCells_.push_back(row.cells.size());
    const std::string_view text(scan.at + 1, close);
    row.cells.push_back({escaped ? text : cellText(text)});
    scan.innerLines += lines;
    scan.at = after;
    return true;
}

bool Splitter::split(Row& row, bool atEnd) {
    Scan scan{buffer_.data() + position_, buffer_.data() + buffer_.size(), atEnd};
    if (scan.at == scan.end) return false;
    row.cells.clear();
    escapedCells_.clear();
    for (;; ++scan.at) {
        while (*scan.at == ' ' || (*scan.at == '\t' && delimiter_ != '\t')) ++scan.at;
        if (*scan.at != '"' || quotes_ == Quotes::AreText || !scanQuoted(scan, row)) {
            const char* const start = scan.at;
            const char* stop = start;
            while (!endsCell_[static_cast<unsigned char>(*stop)]) ++stop;
            row.cells.emplace_back().text = cellText({start, stop});
            scan.at = stop;
        }
        if (*scan.at == '\n' || *scan.at == '\r' || scan.at == scan.end) break;
        if (row.cells.size() >= limits::columns) {
            throw TableError(Message::tr("The line has more than %Ln cell(s), which is the limit.", nullptr,
                                         limits::columns),
                             {line_});
        }
    }
    constexpr std::string_view longestLineEnd = "\r\r\n";
    std::string_view rest(scan.at, scan.end);
    if (rest.size() < longestLineEnd.size() && !atEnd) return needMore();
    if (!rest.empty() &&
        !(rest.front() == '\r' && (dropPrefix(rest, "\r\n") || dropPrefix(rest, longestLineEnd)))) {
        rest.remove_prefix(1);
    }

    // The row is whole, so it will not be scanned again and may be changed in place.
    for (const std::size_t cell : escapedCells_) {
        const std::string_view text = row.cells[cell].text;
        char* const start = buffer_.data() + (text.data() - buffer_.data());
        char* stop = start;
        for (std::size_t i = 0; i < text.size(); ++i) {
            if (text[i] == '"') ++i;
            *stop++ = text[i];
        }
        row.cells[cell].text = cellText({start, stop});
    }
    position_ = buffer_.size() - rest.size();
    row.line = line_;
    line_ += 1 + scan.innerLines;
    if (row.line > limits::lines) {
        throw TableError(
            Message::tr("The file has more than %Ln line(s), which is the limit.", nullptr, limits::lines));
    }
    return true;
}

std::unique_ptr<RowReader> readDelimited(std::unique_ptr<TextStream> stream, std::string head,
                                         std::optional<char> delimiter) {
    // Excel's hint, "sep=;", is blanked rather than removed, so that lines keep their numbers.
    const std::string_view firstLine = std::string_view(head).substr(0, head.find_first_of("\r\n"));
    const std::size_t hint = firstLine.starts_with('"') ? 1 : 0;
    if (firstLine.size() > hint + 4 && firstLine.size() < 100 &&
        caseFolded(firstLine.substr(hint, 4)) == "sep=") {
        if (!delimiter) delimiter = firstLine[hint + 4];
        head.erase(0, firstLine.size());
    }
    if (!delimiter) delimiter = guessDelimiter(afterComments(head));
    if (*delimiter == '"' || static_cast<signed char>(*delimiter) < '\t' || *delimiter == '\n' ||
        *delimiter == '\r') {
        throw TableError(
            Message::tr("That character cannot be a delimiter. Use a comma, semicolon, tab, bar or space."));
    }
    const char commentSign = blankComments(head, *delimiter);
    return std::make_unique<DelimitedReader>(std::move(stream), std::move(head), *delimiter,
                                             Splitter::Quotes::Enclose, commentSign);
}

std::unique_ptr<RowReader> readWords(std::unique_ptr<TextStream> stream, std::string head) {
    return std::make_unique<DelimitedReader>(std::move(stream), std::move(head), ' ',
                                             Splitter::Quotes::AreText);
}

}  // namespace waypost::io
