#include "io/tables/formats/entry_reader.h"

#include "io/tables/formats/delimited.h"
#include "io/tables/formats/text_stream.h"

#include <utility>

namespace waypost::io {

EntryReader::EntryReader(std::unique_ptr<TextStream> stream, std::string head)
    : lines_(readWords(std::move(stream), std::move(head))) {}

EntryReader::~EntryReader() = default;

bool EntryReader::next(Row& row) {
    row.afterGap = false;
    if (!std::exchange(started_, true)) {
        row.line = 1;
        row.cells.assign({{"origin"}, {"destination"}, {"value"}});
        return true;
    }
    while (next_ == entries_.size()) {
        entries_.clear();
        next_ = 0;
        if (ended_) return false;
        ended_ = !lines_->next(words_);
        if (!ended_) {
            words_.cells.resize(words_.filledWidth());
            ended_ = !readLine(words_);
        }
        if (ended_) checkEnd();
    }
    row.line = words_.line;
    row.cells.assign({entries_[next_], entries_[next_ + 1], entries_[next_ + 2]});
    next_ += 3;
    return true;
}

double EntryReader::share() const {
    return lines_->share();
}

Dialect EntryReader::dialect() const {
    return {lines_->dialect().encoding, 0, Unit::Line};
}

Remarks EntryReader::remarks() const {
    Remarks all = lines_->remarks();
    all.insert(all.end(), remarks_.begin(), remarks_.end());
    return all;
}

void EntryReader::give(std::string_view origin, std::string_view destination, std::string_view value) {
    entries_.insert(entries_.end(), {{origin}, {destination}, {value, true}});
}

std::string wordsFrom(const Row& words, int first) {
    std::string text;
    for (int word = first; word < words.width(); ++word)
        text.append(word > first ? " " : "").append(words.text(word));
    return text;
}

}  // namespace waypost::io
