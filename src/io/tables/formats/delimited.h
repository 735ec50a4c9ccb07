#pragma once

#include "io/tables/cells/rows.h"

#include <array>
#include <memory>

// CSV and its relatives.
namespace waypost::io {

class TextStream;

/// Cuts text into rows and cells where it lies, without copying.
class Splitter {
public:
    enum class Quotes { Enclose, AreText };

    /// A space stands for any run of spaces and tabs.
    explicit Splitter(char delimiter, Quotes quotes = Quotes::Enclose);

    /// The text that has not been split yet, to append to. Earlier rows lose their texts.
    [[nodiscard]] std::string& buffer();

    /// Gives the next row, blank or not. False if the buffer holds no whole row; `atEnd` says that no more
    /// text will come. Throws TableError for a quote that is never closed, and past the limits.
    bool split(Row& row, bool atEnd);

private:
    struct Scan;

    [[nodiscard]] bool scanQuoted(Scan& scan, Row& row);
    [[nodiscard]] bool needMore() const;

    char delimiter_;
    Quotes quotes_;
    std::array<bool, 256> endsCell_{};
    std::string buffer_;
    std::size_t position_ = 0;
    int line_ = 1;
    std::vector<std::size_t> escapedCells_;
};

/// The delimiter that makes the best table of the start of this text.
[[nodiscard]] char guessDelimiter(std::string_view text);

/// `head` is the text that has been taken from the stream already.
[[nodiscard]] std::unique_ptr<RowReader> readDelimited(std::unique_ptr<TextStream> stream, std::string head,
                                                       std::optional<char> delimiter);

/// Lines of words, in which quotes mean nothing.
[[nodiscard]] std::unique_ptr<RowReader> readWords(std::unique_ptr<TextStream> stream, std::string head);

}  // namespace waypost::io
