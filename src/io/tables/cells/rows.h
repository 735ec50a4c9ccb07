#pragma once

#include "io/tables/remarks.h"

#include <deque>
#include <string>
#include <string_view>
#include <vector>

// The grid of cells that every file format is turned into, a row at a time.
namespace waypost::io {

struct Cell {
    std::string_view text;  ///< Trimmed UTF-8.
    bool typed = false;     ///< The file stores a number, so the text has a decimal point and no separators.
    bool merged = false;    ///< Repeats the cell above, which spans this row too.
};

/// The text of a cell whose formula has no saved result.
inline constexpr std::string_view uncalculatedFormula = "=(a formula that was never calculated)";

[[noreturn]] void refuseUncalculatedFormula(const Lines& lines);

struct Row {
    int line = 0;  ///< From 1.
    bool afterGap = false;
    std::vector<Cell> cells;

    [[nodiscard]] int width() const { return static_cast<int>(cells.size()); }

    /// Empty outside the row.
    [[nodiscard]] Cell cell(int column) const {
        return column >= 0 && column < width() ? cells[column] : Cell{};
    }
    [[nodiscard]] std::string_view text(int column) const { return cell(column).text; }

    [[nodiscard]] int filledCount() const;
    [[nodiscard]] int firstFilled() const;
    [[nodiscard]] int filledWidth() const;  ///< Up to the last cell that is not empty.
    [[nodiscard]] bool sameTexts(const Row& other) const;
};

/// How a table was saved. Only text has an encoding and a delimiter.
struct Dialect {
    std::string encoding;
    char delimiter = 0;
    Unit unit = Unit::Row;
    std::string crs{};              ///< The coordinate system that the file declares.
    bool crsIsOnlyOffered = false;  ///< It is used only if the request gives it too.
};

class RowReader {
public:
    virtual ~RowReader() = default;

    /// Moves to the next row that is not blank. Its texts last until the next call. Throws TableError.
    virtual bool next(Row& row) = 0;

    /// How much has been read, from 0 to 1.
    [[nodiscard]] virtual double share() const = 0;

    [[nodiscard]] virtual Dialect dialect() const { return {}; }

    /// Warnings about what has been read so far.
    [[nodiscard]] virtual Remarks remarks() const { return {}; }

    /// Ids with their names, from a format that lists these apart from the rows.
    [[nodiscard]] virtual std::vector<std::pair<std::string, std::string>> names() const { return {}; }
};

/// Rows that own their text.
class Grid {
public:
    Grid() = default;
    Grid(Grid&&) = default;
    Grid& operator=(Grid&&) = default;

    /// The first rows: enough to tell a table's layout, and to show it.
    [[nodiscard]] static Grid sampleOf(RowReader& reader);

    void add(const Row& row);

    [[nodiscard]] int size() const { return static_cast<int>(rows_.size()); }
    [[nodiscard]] int width() const { return width_; }
    [[nodiscard]] std::size_t cellCount() const { return cellCount_; }
    [[nodiscard]] std::size_t byteCount() const { return byteCount_; }
    [[nodiscard]] const Row& operator[](int row) const { return rows_[row]; }
    [[nodiscard]] auto begin() const { return rows_.begin(); }
    [[nodiscard]] auto end() const { return rows_.end(); }

    /// The index of the first row on or after this line.
    [[nodiscard]] int rowFrom(int line) const;

    /// Whether the table has no more rows than these.
    [[nodiscard]] bool isWhole() const { return whole_; }

private:
    std::vector<Row> rows_;
    std::deque<std::string> texts_;  // One for each row.
    int width_ = 0;
    std::size_t cellCount_ = 0;
    std::size_t byteCount_ = 0;
    bool whole_ = true;
};

/// Builds a row from texts that do not last, for the formats that have no buffer to point into.
class RowBuilder {
public:
    void clear();

    /// Columns may come in any order. Throws TableError past the limits.
    void set(std::size_t column, std::string_view text, bool typed = false);

    [[nodiscard]] bool empty() const { return entries_.empty(); }
    [[nodiscard]] std::size_t width() const;

    /// Throws TableError if so many more cells, empty ones included, would take the sheet past its limit.
    void expectCells(std::size_t count) const;

    /// The row's texts last until this builder changes.
    void finish(Row& row, int line);

private:
    struct Entry {
        std::size_t column;
        std::size_t start;
        std::size_t length;
        bool typed;
    };

    std::vector<Entry> entries_;
    std::string text_;
    int lastLine_ = 0;
    std::size_t cellsSoFar_ = 0;
};

}  // namespace waypost::io
