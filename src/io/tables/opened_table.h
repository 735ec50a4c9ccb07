#pragma once

#include "io/tables/attempt.h"
#include "io/tables/formats/table_file.h"
#include "io/tables/layout/flow_layout.h"

namespace waypost::io {

/// A file with one of its sheets chosen.
class OpenedTable {
public:
    /// Fills the preview's place, sheets, dialect and rows as it goes. Throws TableError and Stopped.
    OpenedTable(const TableRequest& request, TableKind kind, const std::stop_token& stop,
                TablePreview& preview, Remarks& remarks);

    /// From the first row. The reader reports its share and throws Stopped as it goes.
    [[nodiscard]] std::unique_ptr<RowReader> read(ReadProgress progress) const;

private:
    std::unique_ptr<TableFile> file_;
    std::size_t sheet_ = 0;
    std::stop_token stop_;
};

/// How likely each of the file's sheets, or the file itself, is to hold sites and to hold flows.
struct SheetGuess {
    std::string name;
    Likelihood sites = Likelihood::No;
    Likelihood flows = Likelihood::No;

    [[nodiscard]] Likelihood of(TableKind kind) const { return kind == TableKind::Sites ? sites : flows; }
};

[[nodiscard]] std::vector<SheetGuess> guessSheets(TableFile& file);

}  // namespace waypost::io
