#pragma once

#include "io/study_file/study_zip.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace waypost::io {

/// Reads a study file's CSV, a record at a time. Unlike an import it guesses, trims and forgives nothing.
/// Throws FormatFault.
class RecordReader {
public:
    /// Reads the header.
    explicit RecordReader(PartReader part);

    /// Moves on to the next record, if there is one.
    [[nodiscard]] bool next();

    [[nodiscard]] const std::vector<std::string>& header() const { return header_; }
    [[nodiscard]] std::optional<int> findColumn(std::string_view key) const;
    [[nodiscard]] int column(std::string_view key) const;

    [[nodiscard]] std::string_view text(int column) const;
    [[nodiscard]] bool flag(int column) const;
    [[nodiscard]] double number(int column) const;
    [[nodiscard]] std::optional<double> numberOrEmpty(int column) const;

    /// Refuses the current record, or the header before the first, if it holds other bytes.
    void requireUtf8() const;

    /// Names the part and the current row.
    [[noreturn]] void refuse(const std::string& cause) const;

    [[nodiscard]] double shareDone() const { return part_.shareDone(); }

private:
    /// Where the record that begins at start_ ends, after reading as much as that takes.
    [[nodiscard]] std::size_t findRecordEnd();
    [[nodiscard]] bool refill();
    void split(char* first, char* last);

    PartReader part_;
    std::string buffer_;
    std::size_t start_ = 0;
    std::size_t filled_ = 0;
    std::size_t row_ = 0;
    std::vector<std::string> header_;
    std::vector<std::string_view> fields_;
};

}  // namespace waypost::io
