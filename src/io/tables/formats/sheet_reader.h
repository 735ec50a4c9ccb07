#pragma once

#include "io/tables/cells/rows.h"

#include <map>

namespace waypost::io {

/// Cells that are merged from one line down to another. Their content belongs to their first column.
struct MergedCells {
    int firstLine = 0;
    int lastLine = 0;
    std::size_t column = 0;
};

/// What the sheets of every workbook format share. A merged cell counts for each row that it spans, and a
/// hidden row is read like any other; both get a warning.
class SheetReader : public RowReader {
public:
    bool next(Row& row) final;
    [[nodiscard]] Remarks remarks() const final;

protected:
    struct StoredRow {
        int line = 0;
        bool hidden = false;
    };

    /// Leaves the next row's cells in the builder, which still holds those of the last. Empty at the end.
    virtual std::optional<StoredRow> readRow(RowBuilder& cells) = 0;

    /// No later than while their first row is read. Throws TableError past the limit.
    void merge(const MergedCells& cells);

    /// A formula's zero that may never have been calculated.
    void doubt(int line) { doubted_.add(line); }

private:
    struct Span {
        int lastLine = 0;
        std::string text;
        bool typed = false;
    };

    void fillMerged(Row& row);

    RowBuilder builder_;
    std::multimap<int, MergedCells> ahead_;  // By first line.
    std::map<std::size_t, Span> spans_;      // By column.
    Lines hidden_;
    Lines merged_;
    Lines doubted_;
};

}  // namespace waypost::io
