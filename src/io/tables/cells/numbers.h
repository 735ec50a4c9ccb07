#pragma once

#include "io/tables/cells/rows.h"

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

// Numbers as people write them.
//
// "1.234" is two different numbers in London and in Berlin, so a cell is never read alone. Each is parsed
// with both decimal marks; those that only one mark can read ("1,5", "1,050,000") decide for their whole
// column.
namespace waypost::io {

struct Number {
    std::optional<double> withPoint;
    std::optional<double> withComma;
    std::string_view currency;

    [[nodiscard]] bool isValid() const { return withPoint || withComma; }
};

/// Knows signs, brackets for a loss, currencies, exponents and every usual thousands separator.
[[nodiscard]] Number parseNumber(std::string_view text);

/// Reads what programs write: digits, a decimal point, an exponent.
[[nodiscard]] std::optional<double> parsePlainNumber(std::string_view text);

enum class Content {
    Empty,
    Nothing,   ///< A dash or N/A.
    Withheld,  ///< The dots or colon with which statistics offices mark a figure that they do not give.
    Number,
    Text,
};

[[nodiscard]] Content contentOf(std::string_view text);

/// The figure without the letters by which statistics offices mark it as provisional, estimated or the like:
/// "195" of "195 p", and ":" of ": c". Any other text stays whole.
[[nodiscard]] std::string_view withoutFlags(std::string_view text);

[[nodiscard]] Remark flagsRemark(const Lines& lines, std::string_view example);

/// What is known about the decimal mark from outside a column.
struct MarkHints {
    std::optional<char> given;      ///< By the planner.
    std::optional<char> elsewhere;  ///< Proven by the table's other columns.
    char delimiter = 0;
};

/// Reads the cells of one column, or of a whole matrix, and gathers what they show of the decimal mark.
class NumberReader {
public:
    /// Cells that either mark can read are read with this one.
    explicit NumberReader(char mark = '.') : mark_(mark) {}

    /// Empty if the cell holds no number.
    [[nodiscard]] std::optional<double> read(const Cell& cell, int line) {
        // Most cells of a large table are whole numbers, which take less time to read than a call does.
        constexpr std::size_t exactDigits = 15;
        if (cell.typed || cell.text.empty() || cell.text.size() > exactDigits) return readOther(cell, line);
        std::int64_t whole = 0;
        for (const char c : cell.text) {
            if (c < '0' || c > '9') return readOther(cell, line);
            whole = whole * 10 + (c - '0');
        }
        hasShortWholes_ |= whole > 0 && whole < 1000;
        hasLongWholes_ |= whole >= 1000;
        return static_cast<double>(whole);
    }

    /// The mark, if the cells so far prove one and not the other.
    [[nodiscard]] std::optional<char> provenMark() const;

    /// The mark that fits the cells so far best.
    [[nodiscard]] char bestMark(const MarkHints& hints) const;

    /// Whether reading with this mark would have given other numbers.
    [[nodiscard]] bool differsWith(char mark) const { return mark != mark_ && open_.line > 0; }

    /// Throws if the cells contradict each other or the given mark, and warns if the mark is a guess.
    void check(const MarkHints& hints, const std::string& where, Remarks& remarks) const;

private:
    struct Example {
        int line = 0;
        std::string text;

        void keepFirst(std::string_view cell, int cellLine);
    };

    [[nodiscard]] std::optional<double> readOther(const Cell& cell, int line);
    [[nodiscard]] std::optional<double> readDressed(std::string_view text, int line);
    [[nodiscard]] bool looksGrouped() const;

    char mark_;
    Example point_;  // Only a decimal point can read it.
    Example comma_;
    Example open_;  // Either mark can.
    Example otherCurrency_;
    std::string currency_;
    bool hasShortWholes_ = false;
    bool hasLongWholes_ = false;
    bool openEndsInZero_ = false;
};

}  // namespace waypost::io
