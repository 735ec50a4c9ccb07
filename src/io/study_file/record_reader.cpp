#include "io/study_file/record_reader.h"

#include "io/exports/csv.h"
#include "model/message.h"

#include <QByteArrayView>

#include <fast_float/fast_float.h>

#include <algorithm>
#include <cmath>
#include <cstring>

namespace waypost::io {

RecordReader::RecordReader(PartReader part) : part_(std::move(part)), buffer_(mostBytesInRecord, '\0') {
    if (!next()) refuse(Message::tr("the header is missing"));
    if (fields_[0].starts_with(byteOrderMark)) fields_[0].remove_prefix(byteOrderMark.size());
    header_.assign(fields_.begin(), fields_.end());
}

bool RecordReader::next() {
    ++row_;
    if (start_ == filled_ && !refill()) return false;
    const std::size_t end = findRecordEnd();
    const bool returns = end > start_ && buffer_[end - 1] == '\r';
    split(buffer_.data() + start_, buffer_.data() + end - returns);
    start_ = std::min(end + 1, filled_);
    if (!header_.empty() && fields_.size() != header_.size()) {
        refuse(Message::tr("it has %n cell(s), and the header %1", nullptr, fields_.size())
                   .arg(std::to_string(header_.size())));
    }
    return true;
}

std::size_t RecordReader::findRecordEnd() {
    bool quoted = false;
    std::size_t length = 0;
    do {
        const char* record = buffer_.data() + start_;
        for (; start_ + length < filled_; ++length) {
            if (record[length] == '\n' && !quoted) return start_ + length;
            quoted ^= record[length] == '"';
        }
        if (length == buffer_.size()) refuse(Message::tr("it is longer than the limit of 1 MB"));
    } while (refill());
    if (quoted) refuse(Message::tr("a quote is not closed"));
    return filled_;
}

bool RecordReader::refill() {
    std::memmove(buffer_.data(), buffer_.data() + start_, filled_ - start_);
    filled_ -= start_;
    start_ = 0;
    const std::size_t count = part_.read(std::span(buffer_).subspan(filled_));
    filled_ += count;
    return count > 0;
}

void RecordReader::split(char* first, char* last) {
    fields_.clear();
    for (char* at = first;; ++at) {
        char* const field = at;
        char* end = nullptr;
        if (at < last && *at == '"') {
            // Unquoted in place, since the text can only shrink.
            end = field;
            for (++at; at < last && (*at != '"' || (++at < last && *at == '"')); ++at) *end++ = *at;
            if (at < last && *at != ',') refuse(Message::tr("text follows a closing quote"));
        } else {
            end = at = std::find(at, last, ',');
        }
        fields_.emplace_back(field, end - field);
        if (at == last) return;
    }
}

std::optional<int> RecordReader::findColumn(std::string_view key) const {
    const auto found = std::ranges::find(header_, key);
    if (found == header_.end()) return std::nullopt;
    return static_cast<int>(found - header_.begin());
}

int RecordReader::column(std::string_view key) const {
    const std::optional<int> found = findColumn(key);
    if (!found) refuse(Message::tr("the column %1 is missing").arg(key));
    return *found;
}

std::string_view RecordReader::text(int column) const {
    return withoutFormulaGuard(fields_[column]);
}

void RecordReader::requireUtf8() const {
    const auto isUtf8 = [](std::string_view field) { return QByteArrayView(field).isValidUtf8(); };
    if (!std::ranges::all_of(fields_, isUtf8)) refuse(Message::tr("its text is not in UTF-8"));
}

bool RecordReader::flag(int column) const {
    if (fields_[column] != "true" && fields_[column] != "false") {
        refuse(Message::tr("its %1 is neither true nor false").arg(header_[column]));
    }
    return fields_[column] == "true";
}

double RecordReader::number(int column) const {
    const std::string_view field = fields_[column];
    double value = 0;
    const auto [end, error] = fast_float::from_chars(field.data(), field.data() + field.size(), value);
    if (error != std::errc() || end != field.data() + field.size() || !std::isfinite(value)) {
        refuse(Message::tr("its %1 is not a number").arg(header_[column]));
    }
    return value;
}

std::optional<double> RecordReader::numberOrEmpty(int column) const {
    return fields_[column].empty() ? std::nullopt : std::optional(number(column));
}

void RecordReader::refuse(const std::string& cause) const {
    throw FormatFault(Message::tr("%1, row %2: %3").arg(part_.name(), std::to_string(row_), cause));
}

}  // namespace waypost::io
