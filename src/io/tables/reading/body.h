#pragma once

#include "io/tables/cells/numbers.h"
#include "io/tables/layout/layout.h"

// What the readers of lists, matrices and site tables share below the header.
namespace waypost::io {

/// Whether the row reads as a footnote, a source or a heading rather than as data.
[[nodiscard]] bool looksLikeNote(const Row& row);

/// Throws TableError if a row of text has a cell past the header's last, as an unquoted comma causes.
void refuseExtraCells(const Row& row, const Layout& layout, char delimiter);

[[noreturn]] void refuseNumber(const Row& row, int column, const Layout& layout);

/// The rows that were skipped as notes. Those after the last data are expected; others get a warning.
class Notes {
public:
    void add(const Row& row);

    /// Whether the row before was a note.
    [[nodiscard]] bool isRunning() const { return !pending_.empty(); }

    void dataFollows() {
        if (!pending_.empty()) confirm();
    }

    void report(Remarks& remarks) const;

private:
    void confirm();

    Lines pending_;
    std::string pendingText_;
    Lines amongData_;
    std::string example_;
};

/// Reads the volumes of a list or a matrix, and keeps count of the cells that hold none.
class Volumes {
public:
    Volumes(const TableRequest& request, TableKind kind, char mark)
        : blankTexts_(request.blankTexts), kind_(kind), numbers_(mark) {}

    /// Then zero is a figure like any other, and a cell without one is a pair that is missing.
    [[nodiscard]] bool areDistances() const { return kind_ == TableKind::Distances; }

    /// Empty if the cell holds no number.
    [[nodiscard]] std::optional<double> read(const Row& row, int column) {
        const Cell cell = row.cell(column);
        if (cell.merged && !areDistances()) return 0;
        if (!blankTexts_.empty() && isBlankText(cell.text)) return std::nullopt;
        if (const std::optional<double> number = numbers_.read(cell, row.line)) return *number;
        if (cell.text.size() < 3) return std::nullopt;
        return readFlagged(cell.text, row.line);
    }

    /// For a cell that holds no number: whether it stands for no flow.
    [[nodiscard]] bool meansNoFlow(std::string_view text, int line);

    /// Throws TableError past the limit.
    void countCell(int line);

    void report(Remarks& remarks) const;

    [[nodiscard]] const NumberReader& numbers() const { return numbers_; }

private:
    [[nodiscard]] bool isBlankText(std::string_view text) const;
    [[nodiscard]] std::optional<double> readFlagged(std::string_view text, int line);

    std::vector<std::string> blankTexts_;
    TableKind kind_;
    NumberReader numbers_;
    Lines withheld_;
    std::string withheldText_;
    Lines flagged_;
    std::string flaggedText_;
    std::size_t cells_ = 0;
};

}  // namespace waypost::io
