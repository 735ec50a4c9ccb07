#pragma once

#include "io/tables/cells/rows.h"
#include "io/tables/formats/bytes.h"

namespace waypost::io {

/// A file of one table or several. To add a format, implement this and teach `openTableFile` its signature.
class TableFile {
public:
    virtual ~TableFile() = default;

    /// A workbook's sheets or an archive's files; empty for a file that is one table.
    [[nodiscard]] virtual std::vector<std::string> sheets() const { return {}; }

    /// Starts at the first row. The reader must not outlive this file.
    [[nodiscard]] virtual std::unique_ptr<RowReader> open(std::size_t sheet) = 0;

    /// For a first look at a sheet: may leave out what takes a pass over all of it.
    [[nodiscard]] virtual std::unique_ptr<RowReader> skim(std::size_t sheet) { return open(sheet); }
};

/// Tells the format by the content, never by the name. Throws TableError and Stopped.
[[nodiscard]] std::unique_ptr<TableFile> openTableFile(const TableRequest& request,
                                                       const std::stop_token& stop);

}  // namespace waypost::io
