#pragma once

#include "io/tables/cells/rows.h"

#include <memory>

namespace waypost::io {

class TextStream;

/// For the modellers' formats that are lines of words: gives their entries as a list under a header.
class EntryReader : public RowReader {
public:
    /// `head` has been taken from the stream already.
    EntryReader(std::unique_ptr<TextStream> stream, std::string head);
    ~EntryReader() override;

    bool next(Row& row) final;

    [[nodiscard]] double share() const final;
    [[nodiscard]] Dialect dialect() const final;
    [[nodiscard]] Remarks remarks() const final;

protected:
    /// Gives the entries of a line that is not blank. False if no later line is wanted. Throws TableError.
    virtual bool readLine(const Row& words) = 0;

    /// Throws TableError if the file should have gone on.
    virtual void checkEnd() const {}

    /// The texts must last until the next line is read.
    void give(std::string_view origin, std::string_view destination, std::string_view value);

    void warn(Remark remark) { remarks_.push_back(std::move(remark)); }

private:
    std::unique_ptr<RowReader> lines_;
    Row words_;
    std::vector<Cell> entries_;  // Three cells for each.
    std::size_t next_ = 0;
    bool started_ = false;
    bool ended_ = false;
    Remarks remarks_;
};

/// The words from this one on, with a space between them.
[[nodiscard]] std::string wordsFrom(const Row& words, int first);

}  // namespace waypost::io
